package org.firstpassage.bessel.zeros;

/**
 * Estimates the k-th zero to a small part of the spacing, from the phase of the function. The phase counts the zeros,
 * so none can be skipped. The result is the same on every platform.
 */
public final class ZeroEstimate {
    /** The first maximum of J lies this many cbrt(nu) past a large order nu (DLMF 10.21.40). */
    private static final double FIRST_MAXIMUM = 0.8086165;

    /** Newton's method on the phase stops at a step this small; the phase formula itself is no better. */
    private static final double LAST_STEP = 0.01;

    private ZeroEstimate() {}

    /** Returns the estimate of the k-th positive zero. */
    public static double of(ZeroKind kind, double order, int k) {
        double nu = order + kind.orderShift();
        if (kind.isDerivative() && !kind.isSecondKind() && order > 0 && k == 1) {
            return nu < 1 ? Math.sqrt(nu * (nu + 2)) : nu + FIRST_MAXIMUM * StrictMath.cbrt(nu);
        }
        double lead = switch (kind) {
            case J, SPHERICAL_J, Y_DERIVATIVE -> 0.25;
            case Y -> 0.75;
            // At order 0 the first maximum is the origin, which is not counted.
            case J_DERIVATIVE, SPHERICAL_J_DERIVATIVE -> order > 0 ? 0.75 : -0.25;
        };
        double phase = Math.PI * (k - lead);
        double beta = phase + Math.PI / 2 * nu;
        double ratio = (nu / beta) * (nu / beta);
        // McMahon's first omitted term is about 0.35 nu^6 / beta^5.
        return ratio * ratio * ratio * beta < 0.03 ? mcMahon(kind, 4 * nu * nu, beta) : wherePhaseIs(phase, nu, beta);
    }

    /** DLMF 10.21.19 and 10.21.20, and their like for j'. */
    private static double mcMahon(ZeroKind kind, double mu, double beta) {
        double u = 1 / (8 * beta);
        double cubic = 4 * u * u * u / 3;
        return switch (kind) {
            case J, SPHERICAL_J, Y -> beta - (mu - 1) * (u + (7 * mu - 31) * cubic);
            case J_DERIVATIVE, Y_DERIVATIVE -> beta - (mu + 3) * u - ((7 * mu + 82) * mu - 9) * cubic;
            case SPHERICAL_J_DERIVATIVE -> beta - (mu + 7) * u - ((7 * mu + 154) * mu + 95) * cubic;
        };
    }

    /** Solves w - nu atan(w / nu) = phase, with w^2 = x^2 - nu^2. It is convex in x, so Newton falls steadily from beta. */
    private static double wherePhaseIs(double phase, double nu, double beta) {
        double x = beta;
        double step;
        do {
            double w = Math.sqrt((x - nu) * (x + nu));
            step = (w - nu * StrictMath.atan(w / nu) - phase) * x / w;
            x -= step;
        } while (step > LAST_STEP);
        return x;
    }
}
