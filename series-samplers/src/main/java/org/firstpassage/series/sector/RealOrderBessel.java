package org.firstpassage.series.sector;

import org.apache.commons.numbers.gamma.Gamma;
import org.firstpassage.series.math.Complex;

/**
 * The modified Bessel functions of a real order ν in [0, 100] at a point z of the first quadrant, with |z| ≥ 2 and
 * arg z below 75°. K comes up from the order's fraction, and I follows from its ratio and the Wronskian.
 *
 * @param regular e^(−z)·I_ν(z)
 * @param singular e^z·K_ν(z)
 * @param regularRatio I_(ν+1)(z)/I_ν(z)
 * @param singularRatio K_(ν+1)(z)/K_ν(z)
 */
record RealOrderBessel(Complex regular, Complex singular, Complex regularRatio, Complex singularRatio) {
    /** Between orders m and n an error in the ratio of I falls by exp(−(m² − n²)·Re(1/z)). */
    private static final double FORGOTTEN = 38;

    /** From this real part I has no recessive wave, and Hankel's series reaches rounding if also ν² ≤ |z|. */
    private static final double HANKEL_FROM = 20;

    /** The square of a term that no longer counts. */
    private static final double NEGLIGIBLE_NORM = 0x1p-110;

    /** Term n of the sum for K falls like exp(−2·Re √(2nz)), which is e^(−40) at n = this over (Re √z)². */
    private static final double TERMS_OF_K = 200;

    static RealOrderBessel of(double order, Complex z) {
        double fraction = order - Math.rint(order);
        // Miller's method for u_n = U(fraction + 1/2 + n, 2·fraction + 1, 2z), by DLMF 10.39.6 and 13.3.7.
        Complex step = Complex.ZERO;
        Complex sum = Complex.ONE;
        for (int n = 14 + (int) (2 * TERMS_OF_K / (Math.sqrt(z.norm()) + z.re())); n > 0; n--) {
            step = z.plus(n)
                    .times(2)
                    .minus(step.times(product(n + 0.5, fraction)))
                    .reciprocal();
            sum = step.times(sum).times(product(n - 0.5, fraction) / n).plus(1);
        }
        Complex inverse = z.reciprocal();
        Complex singular = inverse.times(0.5 * Math.PI).sqrt().over(sum);
        Complex ratio =
                z.plus(fraction + 0.5).minus(step.times(product(0.5, fraction))).times(inverse);
        for (int n = 1; n <= Math.rint(order); n++) {
            singular = singular.times(ratio);
            ratio = ratio.reciprocal().plus(inverse.times(2 * (fraction + n)));
        }
        Complex regularRatio = regularRatio(order, z);
        // DLMF 10.28.2.
        Complex regular = inverse.over(singular).over(ratio.plus(regularRatio));
        return new RealOrderBessel(regular, singular, regularRatio, ratio);
    }

    /** e^(−z)·I_ν(z) alone, for which z may also be small. */
    static Complex regular(double order, Complex z) {
        if (z.norm() >= 4) {
            return of(order, z).regular();
        }
        Complex quarter = z.square().times(0.25);
        Complex term = Complex.ONE;
        Complex sum = term;
        for (int k = 1; term.norm() > NEGLIGIBLE_NORM; k++) {
            term = term.times(quarter).times(1 / (k * (k + order)));
            sum = sum.plus(term);
        }
        double size = Math.pow(0.5 * Math.hypot(z.re(), z.im()), order) / Gamma.value(order + 1);
        return new Complex(0, order * Math.atan2(z.im(), z.re()))
                .minus(z)
                .exp()
                .times(sum)
                .times(size);
    }

    private static double product(double middle, double fraction) {
        return (middle - fraction) * (middle + fraction);
    }

    private static Complex regularRatio(double order, Complex z) {
        if (z.re() >= HANKEL_FROM && (order + 1) * (order + 1) <= Math.sqrt(z.norm())) {
            return hankelSum(order + 1, z).over(hankelSum(order, z));
        }
        Complex ratio = Complex.ZERO;
        for (int n = 8 + (int) (Math.sqrt(order * order + FORGOTTEN * z.norm() / z.re()) - order); n > 0; n--) {
            ratio = z.over(z.times(ratio).plus(2 * (order + n)));
        }
        return ratio;
    }

    /** √(2πz)·e^(−z)·I_ν(z), by DLMF 10.40.1. */
    private static Complex hankelSum(double order, Complex z) {
        Complex inverse = z.reciprocal();
        Complex term = Complex.ONE;
        Complex sum = term;
        for (int k = 1; term.norm() > NEGLIGIBLE_NORM && k <= 2 * HANKEL_FROM; k++) {
            term = term.times(inverse).times(product(k - 0.5, order) / (2 * k));
            sum = sum.plus(term);
        }
        return sum;
    }
}
