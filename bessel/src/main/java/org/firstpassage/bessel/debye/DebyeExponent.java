package org.firstpassage.bessel.debye;

import org.firstpassage.bessel.precision.Rounding;
import org.firstpassage.bessel.stored.StoredTables;

/**
 * The exponent w - nu ln((nu + w) / x) of Debye's expansions, in double-double precision: its absolute error is the
 * relative error of the result, and its two terms can be far larger than their difference.
 */
public final class DebyeExponent {
    /** What to make of a factor and the exponent e. */
    public enum Form {
        /** factor exp(e). */
        PLAIN,
        /** factor exp(e - x). */
        SCALED,
        /** ln(factor) + e. */
        LOGARITHM
    }

    private static final int STEPS = StoredTables.LOGARITHM_STEPS;
    private static final double[] LOGARITHMS = StoredTables.read(StoredTables.LOGARITHMS);

    /** No factor that occurs lifts the exponential of less than this to the least double. */
    private static final double ZERO_BELOW = -800;

    /** Below this the exponential alone may be subnormal, so it is taken in two parts. */
    private static final double SPLIT_BELOW = -700;

    private static final double SPLIT = 128;

    private DebyeExponent() {}

    public static double apply(double nu, double x, double w, double wLow, double factor, Form form) {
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

        double shift = form == Form.SCALED ? x : 0;
        double gain = w - shift;
        double loss = nu * log;
        double high = gain - loss;
        double low = Rounding.ofSum(gain, -loss, high)
                + (Rounding.ofSum(w, -shift, gain) + wLow)
                - (Rounding.ofProduct(nu, log, loss) + nu * logLow);
        return form == Form.LOGARITHM ? high + (low + Math.log(factor)) : timesExp(factor, high, low);
    }

    /** Returns factor exp(high + low), for |low| <= |high| or both small. */
    public static double timesExp(double factor, double high, double low) {
        double exponent = high + low;
        if (exponent < ZERO_BELOW) {
            return 0;
        }
        double corrected = factor + factor * (low - (exponent - high));
        return exponent < SPLIT_BELOW
                ? corrected * Math.exp(exponent + SPLIT) * Math.exp(-SPLIT)
                : corrected * Math.exp(exponent);
    }
}
