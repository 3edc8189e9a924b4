package org.firstpassage.bessel.recurrence;

import org.firstpassage.bessel.debye.Debye;
import org.firstpassage.bessel.expansion.Hankel;
import org.firstpassage.bessel.expansion.LowOrders;
import org.firstpassage.bessel.expansion.PowerSeries;
import org.firstpassage.bessel.precision.Kind;
import org.firstpassage.bessel.precision.Rounding;
import org.firstpassage.bessel.precision.Trigonometry;

/**
 * Carries J across orders by y_(k-1) + y_(k+1) = (2k / x) y_k, from an order at which an expansion holds.
 *
 * <p>The state is a value and its difference from the neighbour, and the coefficient is 2k / x - 2: near the turning
 * point the plain form would magnify each rounding by cbrt(x). The factor 2 / x is held in two parts, as its rounding
 * would otherwise act like an error in x. A solution has the "derivative" y' = (k / x) y_k - y_(k+1).
 */
public final class RecurrenceJ {
    /** From here on, Debye's expansion just outside the turning region is a cheaper anchor than an order below 1. */
    private static final double DEBYE_ANCHOR_FROM = 128;

    private RecurrenceJ() {}

    /** Returns a J + b J', for an order that no expansion covers or that lies close to its anchor. */
    public static double combination(double nu, double x, double a, double b) {
        int whole = (int) nu;
        double part = nu - whole;
        if (x < Hankel.FROM && part != 0 && part != 0.5) {
            return normalisedBySum(whole, part, x, a, b);
        }
        return anchored(whole, part, anchor(x), x, a, b);
    }

    /** Returns the whole part of the order at which a recurrence meets an expansion. */
    static int anchor(double x) {
        return x < DEBYE_ANCHOR_FROM ? 0 : Math.max(0, (int) (x - Debye.TURNING_WIDTH * roughCbrt(x)) - 1);
    }

    /**
     * For x >= nu, y' J - y J' is the same at every order for any solution y, so one with y' = a and y = -b at nu gives
     * the weights at the anchor. For x < nu that is unstable, and Miller's solution is fitted to J at the anchor.
     */
    private static double anchored(int whole, double part, int anchor, double x, double a, double b) {
        double high = twoOverHigh(x);
        double low = twoOverLow(x, high);
        double inverse = 1 / x;
        double offset = 2 * part * inverse;
        double excess = (whole - x + part) * inverse;
        boolean miller = excess > 0;
        double y = miller ? 1 : -b;
        double difference = miller ? 1 : a + excess * b;
        double k = miller ? whole + millerLead(whole + part, x) : whole;
        for (; k > whole; k--) {
            double change = ((k * high - 2) + (k * low + offset)) * y;
            y = y + difference + change;
            difference += change;
        }
        double wanted = a * y + b * (excess * y + difference);
        for (; k > anchor; k--) {
            double change = ((k * high - 2) + (k * low + offset)) * y;
            y = y + difference + change;
            difference += change;
        }
        double order = anchor + part;
        double anchorExcess = (anchor - x + part) * inverse;
        double slope = anchorExcess * y + difference;
        if (!miller) {
            return atAnchor(order, x, slope, -y);
        }
        // Least squares, with the slope weighted by the local wavelength so that no phase is favoured.
        double weightedSlope = slope / (-anchorExcess * (2 + anchorExcess));
        return wanted / (y * y + slope * weightedSlope) * atAnchor(order, x, y, weightedSlope);
    }

    private static double atAnchor(double order, double x, double a, double b) {
        if (order == 0) {
            return a * LowOrders.j0(x) - b * LowOrders.j1(x);
        }
        if (order == 0.5) {
            // J_(1/2) = sqrt(2 / pi x) sin x
            return Hankel.ROOT_TWO_OVER_PI
                    / Math.sqrt(x)
                    * Trigonometry.wave(x, -Trigonometry.QUARTER / 2, a - 0.5 * b / x, -b);
        }
        return order < 1 ? Hankel.combination(Kind.FIRST, order, x, a, b) : Debye.above(Kind.FIRST, order, x, a, b);
    }

    /** Miller's solution, scaled by (x / 2)^m = sum of (m + 2i) Gamma(m + i) J_(m+2i) / i! (DLMF 10.23.15). */
    private static double normalisedBySum(int whole, double part, double x, double a, double b) {
        double high = twoOverHigh(x);
        double low = twoOverLow(x, high);
        double offset = part * (2 / x);
        // The sum needs J itself to be negligible at the start: xi >= 38, where a ratio needs 19.
        int top = (int) (x + 12 * roughCbrt(x)) + 4;
        if (whole > x) {
            top = Math.max(top, whole + millerLead(whole + part, x));
        }
        double y = 1;
        double difference = 1;
        double sum = 0;
        double wanted = 0;
        double k = top;
        for (int i = top; ; i--, k--) {
            if (i == whole) {
                wanted = a * y + b * ((whole - x + part) / x * y + difference);
            }
            if (i == 0) {
                return wanted / (y + sum) * PowerSeries.leading(part, x);
            }
            if ((i & 1) == 0) {
                sum = (part + k) * y + sum * ((2 * part + k) / (k + 2));
            }
            double change = ((k * high - 2) + (k * low + offset)) * y;
            y = y + difference + change;
            difference += change;
        }
    }

    /**
     * Returns how many orders above nu >= x a backward recurrence must start for its error to fall by exp(-38). The
     * error falls by exp(-2 acosh(k / x)) a step: the first bound integrates that from x, the second takes it at nu.
     */
    public static int millerLead(double nu, double x) {
        double fromTurningPoint = 7.5 * roughCbrt(x) + 3;
        double fromOrder = 19 * nu / Math.sqrt((nu - x) * (nu + x));
        return 1 + (int) (fromOrder < fromTurningPoint ? fromOrder : fromTurningPoint);
    }

    /** Returns the first 26 bits of 2 / x, whose product with a whole order is exact. */
    public static double twoOverHigh(double x) {
        return Rounding.leadingBits(2 * (1 / x));
    }

    /** Returns 2 / x - high. */
    public static double twoOverLow(double x, double high) {
        double xHigh = Rounding.leadingBits(x);
        return (2 - high * xHigh - high * (x - xHigh)) * (1 / x);
    }

    /** Returns 1 to 1.06 times the cube root, by dividing the exponent. */
    private static double roughCbrt(double x) {
        return Double.longBitsToDouble(Double.doubleToRawLongBits(x) / 3 + (682L << 52));
    }
}
