package org.firstpassage.bessel.debye;

import org.firstpassage.bessel.precision.Rounding;
import org.firstpassage.bessel.stored.StoredTables;

/**
 * The exponent w - nu ln((nu + w) / x) of Debye's expansions, in double-double precision: its absolute error is the
 * relative error of the result, and its two terms can be far larger than their difference.
 */
public final class DebyeExponent {
    private static final int STEPS = StoredTables.LOGARITHM_STEPS;
    private static final double[] LOGARITHMS = StoredTables.read(StoredTables.LOGARITHMS);

    /** No factor that occurs brings the exponential of a larger size back among the doubles. */
    private static final double OUT_OF_RANGE = 828;

    /** Beyond this size the exponential alone may be subnormal or infinite, so it is taken in two parts. */
    private static final double SPLIT_BEYOND = 700;

    private static final double SPLIT = 128;

    private DebyeExponent() {}

    /** Returns a form of factor exp(sign e), where e is the exponent. */
    static double apply(double sign, double nu, double x, double w, double wLow, double factor, Form form) {
        double top = nu + w;
        double topLow = Rounding.ofSum(nu, w, top) + wLow;

        // top / x = 2^twos (1 + step / STEPS) (1 + s) / (1 - s), with |s| <= 2^-9. A tiny x is lifted first.
        int lift = x < 0x1p-500 ? 600 : 0;
        double bottom = lift == 0 ? x : x * 0x1p600;
        long bits = Double.doubleToRawLongBits(top / bottom) + (1L << 52) / (2 * STEPS);
        double node = Double.longBitsToDouble(bits & -((1L << 52) / STEPS));
        int step = (int) (bits / ((1L << 52) / STEPS)) & (STEPS - 1);
        int twos = Math.getExponent(node) + lift;
        double near = node * bottom;
        double nearLow = Rounding.ofProduct(node, bottom, near);
        double difference = top - near;
        double total = top + near;
        double totalLow = Rounding.ofSum(top, near, total) + topLow + nearLow;
        double s = difference / total;
        double sLow = Rounding.ofQuotient(difference, total, s) + (topLow - nearLow - s * totalLow) / total;

        double whole = s + sLow;
        double z = whole * whole;
        double atanhExcess = whole * z * (1.0 / 3 + z * (1.0 / 5 + z * (1.0 / 7 + z * (1.0 / 9))));
        double coarse = twos * LOGARITHMS[2 * STEPS] + LOGARITHMS[2 * step];
        double log = coarse + 2 * s;
        double logLow = Rounding.ofSum(coarse, 2 * s, log)
                + (twos * LOGARITHMS[2 * STEPS + 1] + LOGARITHMS[2 * step + 1])
                + 2 * (sLow + atanhExcess);

        double shift = -sign * form.powerOfExp() * x;
        double gain = w - shift;
        double loss = nu * log;
        double high = gain - loss;
        double low = Rounding.ofSum(gain, -loss, high)
                + (Rounding.ofSum(w, -shift, gain) + wLow)
                - (Rounding.ofProduct(nu, log, loss) + nu * logLow);
        return form == Form.LOGARITHM
                ? sign * high + (sign * low + Math.log(factor))
                : timesExp(factor, sign * high, sign * low);
    }

    /** Returns factor exp(high + low), for |low| <= |high| or both small. It overflows only if the product does. */
    public static double timesExp(double factor, double high, double low) {
        double exponent = high + low;
        if (Math.abs(exponent) > OUT_OF_RANGE || Double.isInfinite(factor)) {
            return exponent < 0 ? 0 : factor * Double.POSITIVE_INFINITY;
        }
        double corrected = factor + factor * (low - (exponent - high));
        if (Math.abs(exponent) > SPLIT_BEYOND) {
            double split = Math.copySign(SPLIT, exponent);
            return corrected * Math.exp(exponent - split) * Math.exp(split);
        }
        return corrected * Math.exp(exponent);
    }
}
