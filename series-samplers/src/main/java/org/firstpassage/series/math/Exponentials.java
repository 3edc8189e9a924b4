package org.firstpassage.series.math;

import org.apache.commons.numbers.gamma.Erfcx;

/** Differences of exponentials and of Gaussian tails, to full relative accuracy. */
public final class Exponentials {
    public static final double SQRT_PI = Math.sqrt(Math.PI);

    /** A term smaller than the leading one by this exponent (1e-21) is left out, whatever its prefactor. */
    public static final double NEGLIGIBLE_EXPONENT = 48;

    /** Past this exponent the other factors do not change a logarithm, and could overflow. */
    public static final double EXPONENT_ALONE_FROM = 1e20;

    /** A function is linear in a gap this small, so a smaller gap can be raised to it. Its cube is a normal double. */
    public static final double TINY_GAP = 0x1p-200;

    /** Above this exponent exp(−x) nears underflow, and a product with it is formed from logarithms. */
    public static final double UNDERFLOW_EXPONENT = 690;

    /** A difference whose ends are closer than this in exponent is summed as a Taylor series. */
    private static final double SERIES_BELOW = 0.25;

    /** Terms that leave a tail under 2^-56 there. */
    private static final int BAND_TERMS = 18;

    private Exponentials() {}

    /** 1 − exp(−x) for x ≥ 0, several times faster than {@link Math#expm1}. */
    public static double complement(double x) {
        if (x >= SERIES_BELOW) {
            return 1 - Math.exp(-x);
        }
        // The (5, 5) Padé approximant (e − o)/(e + o) of exp(−x), whose error is 1e-10·x^11.
        double square = x * x;
        double odd = x * (15120 + square * (420 + square));
        return 2 * odd / (30240 + square * (3360 + 30 * square) + odd);
    }

    /** log(exp a + exp b). */
    public static double logSum(double a, double b) {
        double larger = Math.max(a, b);
        return Double.isInfinite(larger) ? larger : larger + Math.log1p(Math.exp(-Math.abs(a - b)));
    }

    /** exp(z²)·(erfc z − erfc(z + width)) for z ≥ 0. */
    public static double band(double z, double width) {
        if (width * (2 * z + 1) >= SERIES_BELOW) {
            return Erfcx.value(z) - shiftedTail(z, width);
        }
        // The integrand exp(−2zh − h²) generates the Hermite polynomials (DLMF 18.12.15).
        double previous = 0;
        double term = 1;
        double sum = 1;
        for (int k = 1; k < BAND_TERMS; k++) {
            double next = -2 * width / k * (z * term + width * previous);
            previous = term;
            term = next;
            sum += term / (k + 1);
        }
        return 2 / SQRT_PI * width * sum;
    }

    /** exp(z²)·erfc(z + shift) for z, shift ≥ 0. */
    public static double shiftedTail(double z, double shift) {
        double exponent = shift * (2 * z + shift);
        return exponent > NEGLIGIBLE_EXPONENT ? 0 : Math.exp(-exponent) * Erfcx.value(z + shift);
    }
}
