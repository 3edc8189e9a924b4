package org.firstpassage.bessel.dispatch;

import java.util.Arrays;
import org.firstpassage.bessel.debye.Debye;
import org.firstpassage.bessel.precision.Kind;
import org.firstpassage.bessel.recurrence.RecurrenceJ;

/** Fills out[from] to out[to - 1] with consecutive orders from nu, by the recurrences of {@link RecurrenceJ}. */
public final class Sequences {
    /** Below this x, neighbouring orders are in the ratio of their leading powers, for J and I alike. */
    private static final double LEADING_POWER_BELOW = 0x1p-28;

    /** A backward recurrence is scaled down when it passes this; one step gains 2^363 at most. */
    private static final double RESCALE_ABOVE = 0x1p500;

    /** Where x is so many times the order, the coefficient 2k / x - 2 would round the same way step after step. */
    private static final double FAR_ABOVE_ORDER = 1e4;

    /** Roundings add up like a random walk, so a long sequence starts afresh after so many orders. */
    private static final int BLOCK = 1024;

    /** The functions that come in sequences. */
    public enum Family {
        J,
        SPHERICAL_J,
        SCALED_I,
        Y,
        SPHERICAL_Y,
        SCALED_K
    }

    private Sequences() {}

    /** Fills the whole array. The arguments have been checked. */
    public static void fill(Family family, double nu, double x, double[] out) {
        int negative = (int) Math.min(out.length, Math.max(0, Math.ceil(-nu)));
        if (negative > 0) {
            fillNegativeOrders(family, nu, Math.abs(x), out, negative);
        }
        if (negative < out.length) {
            fillInBlocks(family, nu + negative, Math.abs(x), out, negative, out.length);
        }
        if (x < 0) {
            negateAlternately(out, Orders.isOdd(nu) == (family == Family.SPHERICAL_Y) ? 1 : 0, out.length);
        }
    }

    /** K is even in its order, and so is I at whole orders, where J and Y alternate. The rest are mixtures. */
    private static void fillNegativeOrders(Family family, double nu, double x, double[] out, int count) {
        if (family != Family.SCALED_K && Orders.isNegativeFraction(nu)) {
            for (int i = 0; i < count; i++) {
                out[i] = switch (family) {
                    case J -> NegativeOrders.j(-nu - i, x, false);
                    case Y -> NegativeOrders.y(-nu - i, x, false);
                    default -> NegativeOrders.scaledI(-nu - i, x);
                };
            }
            return;
        }
        fillInBlocks(family, -nu - (count - 1), x, out, 0, count);
        for (int i = 0, j = count - 1; i < j; i++, j--) {
            double swapped = out[i];
            out[i] = out[j];
            out[j] = swapped;
        }
        if (family == Family.J || family == Family.Y) {
            negateAlternately(out, Orders.isOdd(nu) ? 0 : 1, count);
        }
    }

    private static void negateAlternately(double[] out, int from, int to) {
        for (int i = from; i < to; i += 2) {
            out[i] = -out[i];
        }
    }

    private static void fillInBlocks(Family family, double nu, double x, double[] out, int from, int to) {
        int start = from;
        double order = nu;
        // A fresh start needs its order as a double; a rounded order would do more harm than the long recurrence.
        while (to - start > BLOCK && order + BLOCK - BLOCK == order && order < 0x1p52) {
            fillBlock(family, order, x, out, start, start + BLOCK);
            start += BLOCK;
            order += BLOCK;
        }
        fillBlock(family, order, x, out, start, to);
    }

    private static void fillBlock(Family family, double nu, double x, double[] out, int from, int to) {
        switch (family) {
            case J -> ofJ(nu, x, 1, FunctionJ.value(nu, x), out, from, to);
            case SPHERICAL_J -> ofJ(nu + 0.5, x, Spherical.scale(x), Spherical.j((int) nu, x), out, from, to);
            case SCALED_I -> ofScaledI(nu, x, FunctionI.scaled(nu, x), out, from, to);
            case Y -> ofY(nu, x, 1, out, from, to);
            case SPHERICAL_Y -> ofY(nu + 0.5, x, Spherical.scale(x), out, from, to);
            case SCALED_K -> ofScaledK(nu, x, out, from, to);
        }
    }

    /** Fills in scale J, given the first value: forwards while the order is below x, backwards beyond. */
    private static void ofJ(double nu, double x, double scale, double first, double[] out, int from, int to) {
        out[from] = first;
        if (filledWithoutRecurrence(nu, x, out, from, to)) {
            return;
        }
        if (x > FAR_ABOVE_ORDER * (nu + (to - from))) {
            farFromTurningPoint(nu, x, FunctionJ.combination(nu, x, scale * (nu / x), scale), out, from, to);
            return;
        }
        double whole = Math.floor(nu);
        double high = RecurrenceJ.twoOverHigh(x);
        double low = RecurrenceJ.twoOverLow(x, high);
        double offset = (nu - whole) * (2 / x);
        int turning = from + Math.max(0, Math.min(to - 1 - from, (int) (x - nu)));
        if (turning > from) {
            forwards(nu, x, FunctionJ.combination(nu, x, scale * ((x - nu) / x), -scale), out, from, turning + 1);
        }
        if (turning == to - 1) {
            return;
        }
        int lead = RecurrenceJ.millerLead(nu + (to - 1 - from), x);
        int live = to;
        double y = 1;
        double difference = 1;
        double k = whole + (to - 1 - from + lead);
        for (int i = to - 1 + lead; i > turning; i--, k--) {
            if (i < to) {
                out[i] = y;
            }
            double change = ((k * high - 2) + (k * low + offset)) * y;
            y = y + difference + change;
            difference += change;
            if (y > RESCALE_ABOVE) {
                y /= RESCALE_ABOVE;
                difference /= RESCALE_ABOVE;
                live = rescale(out, i, live);
            }
        }
        normalise(out, turning, live, y);
    }

    /** Fills in scale Y, forwards throughout. Once it has overflowed, it stays at minus infinity. */
    private static void ofY(double nu, double x, double scale, double[] out, int from, int to) {
        out[from] = FunctionY.weighted(nu, x, scale, false);
        if (to - from == 1 || !Double.isFinite(x) || Double.isInfinite(out[from])) {
            Arrays.fill(out, from, to, out[from]);
            return;
        }
        if (x < 1) {
            // Here 2 / x may overflow before Y does.
            out[from + 1] = FunctionY.combination(nu, x, scale * (nu / x), -scale);
            for (int i = from + 1; i < to - 1; i++) {
                out[i + 1] = 2 * (nu + (i - from)) / x * out[i] - out[i - 1];
            }
        } else if (x > FAR_ABOVE_ORDER * (nu + (to - from))) {
            farFromTurningPoint(nu, x, FunctionY.combination(nu, x, scale * (nu / x), scale), out, from, to);
        } else {
            forwards(nu, x, FunctionY.combination(nu, x, scale * ((x - nu) / x), -scale), out, from, to);
        }
        for (int i = to - 1; !Double.isFinite(out[i]); i--) {
            out[i] = Double.NEGATIVE_INFINITY;
        }
    }

    /** Recurs forwards from out[from], which exceeds the value of the order before it by the given difference. */
    private static void forwards(double nu, double x, double firstDifference, double[] out, int from, int to) {
        double k = Math.floor(nu);
        double high = RecurrenceJ.twoOverHigh(x);
        double low = RecurrenceJ.twoOverLow(x, high);
        double offset = (nu - k) * (2 / x);
        double y = out[from];
        double difference = firstDifference;
        for (int i = from + 1; i < to; i++, k++) {
            double change = ((k * high - 2) + (k * low + offset)) * y;
            y = y + difference + change;
            difference += change;
            out[i] = y;
        }
    }

    /** Fills in scaled K, forwards. For a large x the increments are near rounding level, so what a sum drops is kept. */
    private static void ofScaledK(double nu, double x, double[] out, int from, int to) {
        out[from] = FunctionK.scaled(nu, x);
        if (to - from == 1 || !Double.isFinite(x) || Double.isInfinite(out[from])) {
            Arrays.fill(out, from, to, out[from]);
            return;
        }
        out[from + 1] = FunctionK.nextScaled(nu, x, out[from]);
        double whole = Math.floor(nu);
        double offset = 2 * (nu - whole) / x;
        double dropped = 0;
        double droppedBelow = 0;
        for (int i = from + 1; i < to - 1; i++) {
            double increment = (2 * (whole + (i - from)) / x + offset) * out[i] + droppedBelow;
            out[i + 1] = out[i - 1] + increment;
            droppedBelow = dropped;
            dropped = increment - (out[i + 1] - out[i - 1]);
        }
        for (int i = to - 1; !Double.isFinite(out[i]); i--) {
            out[i] = Double.POSITIVE_INFINITY;
        }
    }

    /** The plain forward recurrence. Its increments may be near rounding level, so what each sum drops is kept. */
    private static void farFromTurningPoint(double nu, double x, double beforeFirst, double[] out, int from, int to) {
        double below = beforeFirst;
        double dropped = 0;
        double droppedBelow = 0;
        for (int i = from; i < to - 1; i++) {
            double increment = 2 * (nu + (i - from)) / x * out[i] - droppedBelow;
            out[i + 1] = increment - below;
            droppedBelow = dropped;
            dropped = increment - (out[i + 1] + below);
            below = out[i];
        }
    }

    /** Fills in scaled I, given the first value: backwards from the ratio that Debye's expansion gives. */
    private static void ofScaledI(double nu, double x, double first, double[] out, int from, int to) {
        out[from] = first;
        if (filledWithoutRecurrence(nu, x, out, from, to)) {
            return;
        }
        double whole = Math.floor(nu);
        double high = RecurrenceJ.twoOverHigh(x);
        double low = RecurrenceJ.twoOverLow(x, high);
        double offset = (nu - whole) * (2 / x);
        int last = to - 1 - from;
        int top = Debye.coversModified(nu + last, x) ? last : (int) (Debye.MODIFIED_FROM - whole);
        int live = to;
        double y = 1;
        double above = 1 / Debye.modifiedRatio(Kind.FIRST, nu + top + 1, x);
        // For a large x the increments are near rounding level, so what each sum drops is carried along.
        double dropped = 0;
        double droppedAbove = 0;
        for (int i = from + top; i > from; i--) {
            if (i < to) {
                out[i] = y;
            }
            double k = whole + (i - from);
            double increment = (k * high + (k * low + offset)) * y + droppedAbove;
            double below = above + increment;
            droppedAbove = dropped;
            dropped = increment - (below - above);
            above = y;
            y = below;
            if (y > RESCALE_ABOVE) {
                y /= RESCALE_ABOVE;
                above /= RESCALE_ABOVE;
                dropped /= RESCALE_ABOVE;
                droppedAbove /= RESCALE_ABOVE;
                live = rescale(out, i, live);
            }
        }
        normalise(out, from, live, y);
    }

    /** Deals with a single value, an x that is tiny, infinite or NaN, and a first value that has underflowed. */
    private static boolean filledWithoutRecurrence(double nu, double x, double[] out, int from, int to) {
        if (x < LEADING_POWER_BELOW) {
            for (int i = from + 1; i < to; i++) {
                out[i] = out[i - 1] * x / (2 * (nu + (i - from)));
            }
            return true;
        }
        if (to - from == 1 || !Double.isFinite(x) || (out[from] == 0 && x < nu)) {
            Arrays.fill(out, from, to, out[from]);
            return true;
        }
        return false;
    }

    /** Scales down the values stored so far, and returns the end of those that are not yet 0. */
    private static int rescale(double[] out, int from, int live) {
        for (int i = from; i < live; i++) {
            out[i] /= RESCALE_ABOVE;
        }
        int end = live;
        while (end > from && out[end - 1] == 0) {
            end--;
        }
        return end;
    }

    /** Scales the values after out[known], where the recurrence gave y. One joint factor could underflow. */
    private static void normalise(double[] out, int known, int to, double y) {
        double value = out[known];
        double inverse = 1 / y;
        for (int i = known + 1; i < to; i++) {
            out[i] = out[i] * inverse * value;
        }
    }
}
