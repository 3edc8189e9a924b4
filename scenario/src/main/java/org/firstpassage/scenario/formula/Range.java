package org.firstpassage.scenario.formula;

/**
 * Encloses every value, other than NaN, that floating-point evaluation can give.
 *
 * <p>Rounding to nearest is monotone, so the four basic operations need no outward rounding to enclose the values as
 * computed, and a zero stays exactly zero.
 *
 * @param low the least value, possibly infinite
 * @param high the greatest value, possibly infinite
 * @param maybeUndefined whether the value may also be NaN
 */
record Range(double low, double high, boolean maybeUndefined) {
    static final double INFINITY = Double.POSITIVE_INFINITY;

    /** An end that comes out as NaN, from ∞ - ∞ for one, is no limit at all. */
    Range {
        maybeUndefined |= Double.isNaN(low) || Double.isNaN(high);
        low = Double.isNaN(low) ? -INFINITY : low + 0.0;
        high = Double.isNaN(high) ? INFINITY : high + 0.0;
    }

    static Range of(double low, double high) {
        return new Range(low, high, false);
    }

    boolean contains(double value) {
        return low <= value && value <= high;
    }

    boolean isFinite() {
        return low > -INFINITY && high < INFINITY;
    }

    Range undefinedIf(boolean condition) {
        return condition && !maybeUndefined ? new Range(low, high, true) : this;
    }

    Range union(Range other) {
        return new Range(Math.min(low, other.low), Math.max(high, other.high), maybeUndefined || other.maybeUndefined);
    }

    /** The part within the limits, or the nearer limit if there is none. */
    Range clamp(double least, double greatest) {
        return new Range(
                Math.min(Math.max(low, least), greatest), Math.max(Math.min(high, greatest), least), maybeUndefined);
    }

    /** Allows for the error of a library function, which is under 2.5 ulp at each of two points. */
    Range widen() {
        return new Range(low - slack(low), high + slack(high), maybeUndefined);
    }

    private static double slack(double end) {
        return end == 0 || Double.isInfinite(end) ? 0 : 8 * Math.ulp(end);
    }

    Range negate() {
        return of(-high, -low);
    }

    Range abs() {
        return of(contains(0) ? 0 : Math.min(Math.abs(low), Math.abs(high)), Math.max(-low, high));
    }

    Range plus(Range other) {
        return of(low + other.low, high + other.high)
                .undefinedIf(
                        (high == INFINITY && other.low == -INFINITY) || (low == -INFINITY && other.high == INFINITY));
    }

    Range times(Range other) {
        return hull(low * other.low, low * other.high, high * other.low, high * other.high)
                .undefinedIf((contains(0) && !other.isFinite()) || (other.contains(0) && !isFinite()));
    }

    Range dividedBy(Range other) {
        if (other.low < 0 && other.high >= 0) {
            return new Range(-INFINITY, INFINITY, contains(0) || !isFinite());
        }
        return hull(low / other.low, low / other.high, high / other.low, high / other.high)
                .undefinedIf((contains(0) && other.contains(0)) || (!isFinite() && !other.isFinite()));
    }

    /** Next to a corner that is 0·∞, 0/0 or ∞/∞ the values run from 0 to those of the neighbouring corners. */
    private static Range hull(double... corners) {
        double least = INFINITY;
        double greatest = -INFINITY;
        for (double corner : corners) {
            double value = Double.isNaN(corner) ? 0 : corner;
            least = Math.min(least, value);
            greatest = Math.max(greatest, value);
        }
        return of(least, greatest);
    }
}
