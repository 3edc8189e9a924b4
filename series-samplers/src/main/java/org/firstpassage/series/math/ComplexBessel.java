package org.firstpassage.series.math;

import java.util.stream.IntStream;

/** The modified Bessel functions of orders ν = dimension/2 − 1 and ν + 1, for z in the first quadrant. */
public final class ComplexBessel {
    /** From this modulus the smallest term of Hankel's series, about e^(−2|z|), is below rounding. */
    private static final double HANKEL_FROM = 19;

    /** At half-integer orders Hankel's series ends, and only cancellation limits it. */
    private static final double CLOSED_FORM_FROM = 2;

    private static final int HANKEL_TERMS = 2 * (int) HANKEL_FROM;

    /** The square of a term that no longer counts. */
    private static final double NEGLIGIBLE_NORM = 0x1p-110;

    /** The integrand of K is analytic for (Im s)² &lt; |z| + Re z, so from 3.6 on this step leaves e^(−36). */
    private static final double STEP = 0.3;

    private static final int NODES = 23;

    private static final double[] WEIGHTS = IntStream.range(0, NODES)
            .mapToDouble(j -> Math.exp(-j * STEP * j * STEP))
            .toArray();

    /** Hankel's coefficients for the orders 0, 1/2, 1 and 3/2. */
    private static final double[][] HANKEL = {hankel(0), hankel(0.5), hankel(1), hankel(1.5)};

    private ComplexBessel() {}

    /** A scaled function of order ν, and a ratio that leads to order ν + 1. */
    public record Orders(Complex value, Complex ratio) {}

    /** Returns e^(−z)·I_ν(z)/z^ν and I_(ν+1)(z)/(z·I_ν(z)). */
    public static Orders regular(int dimension, Complex z) {
        double from = dimension == 2 ? HANKEL_FROM : CLOSED_FORM_FROM;
        if (z.norm() < from * from) {
            return powerSeries(dimension, z);
        }
        // DLMF 10.40.5. The recessive wave matters near the imaginary axis.
        Complex inverse = z.reciprocal();
        Complex negated = inverse.times(-1);
        Complex lower = hankelSum(dimension - 2, negated);
        Complex upper = hankelSum(dimension, negated);
        if (z.re() < HANKEL_FROM) {
            Complex wave = z.times(-2).exp().times(dimension == 2 ? new Complex(0, 1) : new Complex(-1, 0));
            lower = lower.plus(wave.times(hankelSum(dimension - 2, inverse)));
            upper = upper.minus(wave.times(hankelSum(dimension, inverse)));
        }
        Complex value = lower.times(power(dimension, inverse)).times(1 / Math.sqrt(2 * Math.PI));
        return new Orders(value, upper.over(lower).times(inverse));
    }

    /** Returns a fixed multiple of e^z·K_ν(z)/z^ν, and K_(ν+1)(z)/K_ν(z), for |z| + Re z ≥ 3.6. */
    public static Orders singular(int dimension, Complex z) {
        Complex inverse = z.reciprocal();
        if (dimension == 3 || z.norm() >= HANKEL_FROM * HANKEL_FROM) {
            Complex lower = hankelSum(dimension - 2, inverse);
            return new Orders(
                    lower.times(power(dimension, inverse)),
                    hankelSum(dimension, inverse).over(lower));
        }
        // Hankel's series is the expansion of a Gaussian integral of (1 + s²/2z)^(∓1/2): DLMF 10.32.8.
        double lowerRe = 0.5;
        double lowerIm = 0;
        double upperRe = 0;
        double upperIm = 0;
        for (int j = 1; j < NODES; j++) {
            double square = j * STEP * j * STEP;
            double re = 1 + 0.5 * square * inverse.re();
            double im = 0.5 * square * inverse.im();
            double modulus = Math.sqrt(re * re + im * im);
            double rootRe = Math.sqrt(0.5 * (modulus + re));
            double scale = WEIGHTS[j] / (modulus * rootRe);
            double realPart = scale * rootRe * rootRe;
            double imaginaryPart = scale * 0.5 * im;
            lowerRe += realPart;
            lowerIm -= imaginaryPart;
            upperRe += 2 * square * modulus * realPart;
            upperIm += 2 * square * modulus * imaginaryPart;
        }
        Complex lower = new Complex(lowerRe, lowerIm);
        Complex upper = new Complex(upperRe, upperIm);
        return new Orders(lower.times(inverse.sqrt()).times(2 * STEP / Math.sqrt(Math.PI)), upper.over(lower));
    }

    /** The coefficients a_k of DLMF 10.17.1. */
    public static double[] hankel(double order) {
        double[] a = new double[HANKEL_TERMS + 1];
        a[0] = 1;
        for (int k = 1; k <= HANKEL_TERMS; k++) {
            a[k] = a[k - 1] * (4 * order * order - (2.0 * k - 1) * (2 * k - 1)) / (8 * k);
        }
        return a;
    }

    /** z^(−ν − 1/2). */
    private static Complex power(int dimension, Complex inverse) {
        return dimension == 2 ? inverse.sqrt() : inverse;
    }

    private static Complex hankelSum(int twiceOrder, Complex w) {
        double[] a = HANKEL[twiceOrder];
        double sumRe = 1;
        double sumIm = 0;
        double re = w.re();
        double im = w.im();
        for (int k = 1; k <= HANKEL_TERMS && a[k] * a[k] * (re * re + im * im) > NEGLIGIBLE_NORM; k++) {
            sumRe += a[k] * re;
            sumIm += a[k] * im;
            double next = re * w.re() - im * w.im();
            im = re * w.im() + im * w.re();
            re = next;
        }
        return new Complex(sumRe, sumIm);
    }

    private static Orders powerSeries(int dimension, Complex z) {
        Complex step = z.square().times(0.25);
        double lowerRe = 0;
        double lowerIm = 0;
        double upperRe = 0;
        double upperIm = 0;
        double re = dimension == 2 ? 1 : Math.sqrt(2 / Math.PI);
        double im = 0;
        for (int k = 0; re * re + im * im > NEGLIGIBLE_NORM * (lowerRe * lowerRe + lowerIm * lowerIm); k++) {
            double share = 1 / (k + 0.5 * dimension);
            lowerRe += re;
            lowerIm += im;
            upperRe += re * share;
            upperIm += im * share;
            double shrink = share / (k + 1);
            double next = (re * step.re() - im * step.im()) * shrink;
            im = (re * step.im() + im * step.re()) * shrink;
            re = next;
        }
        Complex lower = new Complex(lowerRe, lowerIm);
        return new Orders(lower.times(z.times(-1).exp()), new Complex(0.5 * upperRe, 0.5 * upperIm).over(lower));
    }
}
