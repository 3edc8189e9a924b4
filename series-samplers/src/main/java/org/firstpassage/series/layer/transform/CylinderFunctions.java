package org.firstpassage.series.layer.transform;

import org.firstpassage.series.math.Complex;
import org.firstpassage.series.math.ComplexBessel;

/** e^(−z)·I₀, e^(−z)·I₁, e^z·K₀ and e^z·K₁ in the whole first quadrant, the imaginary axis included. */
public record CylinderFunctions(Complex i0, Complex i1, Complex k0, Complex k1) {
    /** Below this value of |z| + Re z the power series of K cancels by less than e^3.6. */
    private static final double SERIES_BELOW = 3.6;

    /** From this modulus Hankel's series reaches rounding. */
    private static final double HANKEL_FROM = 19;

    /** From this modulus its first term does. */
    private static final double LEADING_TERM_FROM = 0x1p60;

    private static final double EULER_GAMMA = 0.5772156649015329;
    private static final double ROOT_HALF_PI = Math.sqrt(0.5 * Math.PI);

    public static CylinderFunctions at(Complex z) {
        double modulus = z.abs();
        if (modulus + z.re() < SERIES_BELOW) {
            return series(z, modulus);
        }
        if (modulus > LEADING_TERM_FROM && z.re() > HANKEL_FROM) {
            Complex k = z.times(1 / modulus).sqrt().reciprocal().times(ROOT_HALF_PI / Math.sqrt(modulus));
            return new CylinderFunctions(k.times(1 / Math.PI), k.times(1 / Math.PI), k, k);
        }
        ComplexBessel.Orders singular = ComplexBessel.singular(2, z);
        Complex k0 = singular.value().times(ROOT_HALF_PI);
        Complex k1 = k0.times(singular.ratio());
        if (modulus >= HANKEL_FROM) {
            ComplexBessel.Orders regular = ComplexBessel.regular(2, z);
            return new CylinderFunctions(
                    regular.value(), regular.ratio().times(z).times(regular.value()), k0, k1);
        }
        // Miller's recurrence gives I up to a factor, which the Wronskian z·(I₀K₁ + I₁K₀) = 1 fixes.
        Complex twiceInverse = z.reciprocal().times(2);
        double lowerRe = 1;
        double lowerIm = 0;
        double upperRe = 0;
        double upperIm = 0;
        for (int n = 20 + (int) (1.6 * modulus); n > 0; n--) {
            double re = upperRe + n * (twiceInverse.re() * lowerRe - twiceInverse.im() * lowerIm);
            double im = upperIm + n * (twiceInverse.re() * lowerIm + twiceInverse.im() * lowerRe);
            upperRe = lowerRe;
            upperIm = lowerIm;
            lowerRe = re;
            lowerIm = im;
        }
        Complex lower = new Complex(lowerRe, lowerIm);
        Complex upper = new Complex(upperRe, upperIm);
        Complex scale = lower.times(k1).plus(upper.times(k0)).times(z).reciprocal();
        return new CylinderFunctions(lower.times(scale), upper.times(scale), k0, k1);
    }

    /** K₁(z)/K₀(z). */
    static Complex decayRatio(Complex z) {
        double modulus = z.abs();
        if (modulus + z.re() < SERIES_BELOW) {
            CylinderFunctions near = series(z, modulus);
            return near.k1.over(near.k0);
        }
        return modulus > LEADING_TERM_FROM
                ? Complex.ONE
                : ComplexBessel.singular(2, z).ratio();
    }

    /** DLMF 10.25.2, 10.31.1 and 10.31.2. */
    private static CylinderFunctions series(Complex z, double modulus) {
        Complex step = z.square().times(0.25);
        Complex term = Complex.ONE;
        Complex i0 = Complex.ZERO;
        Complex i1 = Complex.ZERO;
        Complex weighted0 = Complex.ZERO;
        Complex weighted1 = Complex.ZERO;
        double harmonic = 0;
        for (int k = 1; term.norm() > 0x1p-116; k++) {
            double inverse = 1.0 / k;
            i0 = i0.plus(term);
            i1 = i1.plus(term.times(inverse));
            weighted0 = weighted0.plus(term.times(harmonic));
            weighted1 = weighted1.plus(term.times((harmonic + 0.5 * inverse) * inverse));
            harmonic += inverse;
            term = term.times(step).times(inverse * inverse);
        }
        Complex log = new Complex(Math.log(0.5 * modulus) + EULER_GAMMA, Math.atan2(z.im(), z.re()));
        Complex half = z.times(0.5);
        Complex k0 = weighted0.minus(log.times(i0));
        Complex k1 = Complex.ONE.overAny(z).plus(log.times(i1).minus(weighted1).times(half));
        Complex rise = z.exp();
        Complex fall = rise.reciprocal();
        return new CylinderFunctions(i0.times(fall), i1.times(half).times(fall), k0.times(rise), k1.times(rise));
    }
}
