package org.firstpassage.bessel.zeros;

import org.apache.commons.numbers.core.DD;

/**
 * Y and Y' from J and J', in double-double precision. The Hankel function J + iY has the logarithmic derivative p + iq,
 * which is a continued fraction, so Y = (p J - J') / q and Y' = p Y + q J. A common factor of J and J' carries over.
 *
 * @param value Y
 * @param slope Y'
 */
public record PreciseY(DD value, DD slope) {
    /** The error of n terms falls like exp(-4 sqrt(n x)); this n x leaves 1e-26. */
    private static final double TERMS_TIMES_X = 230;

    private static final int LEAST_TERMS = 30;

    /** Returns Y and Y' at x >= nu, in a time that grows with nu and with 1 / x. */
    public static PreciseY from(double nu, double x, DD j, DD jSlope) {
        // r = a_1 / (2 (1 - ix) - a_2 / (2 (2 - ix) - ...)), with a_k = (k - 1/2)^2 - nu^2.
        DD real = DD.ZERO;
        DD imaginary = DD.ZERO;
        for (int k = LEAST_TERMS + (int) (nu + TERMS_TIMES_X / x); k > 0; k--) {
            DD belowReal = real.negate().add(2.0 * k);
            DD belowImaginary = imaginary.add(2 * x);
            DD factor = DD.ofSum(k - 0.5, nu)
                    .multiply(DD.ofDifference(k - 0.5, nu))
                    .divide(belowReal.square().add(belowImaginary.square()));
            real = factor.multiply(belowReal);
            imaginary = factor.multiply(belowImaginary);
        }
        DD p = real.subtract(0.5).divide(x);
        DD q = imaginary.divide(x).add(1.0);
        DD value = p.multiply(j).subtract(jSlope).divide(q);
        return new PreciseY(value, p.multiply(value).add(q.multiply(j)));
    }
}
