package org.firstpassage.series.law;

/**
 * The quantile solver of every law: Newton's method on log(−log tail) against the logarithm of the distance from the
 * support's end. Tails like exp(−a/t) and exp(−λt) are straight lines there, and Gaussian and power tails bend gently.
 * Each evaluation narrows a bracket; a step that leaves it or gains too little gives way to bisection.
 */
public final class Inversion {
    /** From a tail this close in relative terms, one more step leaves an error near its square. */
    private static final double LAST_STEP_BELOW = 1e-9;

    private static final double SHORT_STEP = 1e-6;
    private static final double ROUNDING = 1e-15;

    /** After this many evaluations only bisection is used, which ends within 80 more. */
    private static final int NEWTON_LIMIT = 40;

    /** A Newton step must shrink the misfit to this share to earn another. */
    private static final double PROGRESS = 0.9;

    private Inversion() {}

    /** Returns the point at which the lower or upper tail of the law is p, for 0 &lt; p ≤ 1/2. */
    public static double solve(AbstractLaw law, double p, boolean upperTail) {
        double end = law.getSupportUpperBound();
        double low = law.getSupportLowerBound();
        double anchor = upperTail && end < Double.POSITIVE_INFINITY ? end : low;
        double target = Math.log(p);
        double never = law.logMassAtInfinity();
        if (upperTail ? target <= never : p >= -Math.expm1(never)) {
            return end;
        }
        double high = end;
        double x = start(law, p, upperTail);
        double previousMisfit = Double.POSITIVE_INFINITY;
        double reach = 2;
        for (int evaluations = 1; ; evaluations++) {
            double logTail = upperTail ? law.logSf(x) : law.logCdf(x);
            if (Double.isNaN(logTail)) {
                throw new IllegalStateException("the tail is NaN at " + x + ", in the search for probability " + p);
            }
            boolean rootIsAbove = (logTail < target) != upperTail;
            if (rootIsAbove) {
                low = x;
            } else {
                high = x;
            }
            double misfit = Math.log1p((logTail - target) / target);
            double step = misfit * logTail * Math.exp(logTail - law.logPdf(x));
            double next = x + (x - anchor) * Math.expm1((upperTail ? step : -step) / (x - anchor));
            if (Math.abs(logTail - target) < LAST_STEP_BELOW) {
                // On a plateau, between two peaks of the density, even this step may be long.
                if (!(Math.abs(next - x) > SHORT_STEP * Math.abs(x - anchor))) {
                    return next >= low && next <= high ? next : x;
                }
                if (Math.abs(misfit) < ROUNDING) {
                    return x;
                }
            }
            if (Math.nextUp(low) >= high) {
                return high;
            }
            if (next == anchor) {
                next = Math.nextAfter(anchor, x);
            }
            if (next == x) {
                next = rootIsAbove ? Math.nextUp(x) : Math.nextDown(x);
            }
            if (next > low && next < high && Math.abs(misfit) < previousMisfit && evaluations < NEWTON_LIMIT) {
                previousMisfit = PROGRESS * Math.abs(misfit);
                x = next;
            } else {
                previousMisfit = Double.POSITIVE_INFINITY;
                x = split(low, high, reach);
                reach *= reach;
            }
        }
    }

    private static double start(AbstractLaw law, double p, boolean upperTail) {
        double end = law.getSupportUpperBound();
        double begin = law.getSupportLowerBound();
        double guess = law.guess(p, upperTail);
        if (guess > begin && guess < end) {
            return guess;
        }
        double centre = law.centre();
        double inset = Math.min(law.width(), 0.5 * (end - begin));
        double inside = centre > begin && centre < end ? centre : (centre > begin ? end - inset : begin + inset);
        return Math.max(Math.nextUp(begin), Math.min(inside, Math.nextDown(end)));
    }

    /** A point strictly inside the bracket: a factor {@code reach} towards 0 or infinity, or else the middle double. */
    private static double split(double low, double high, double reach) {
        double outwards = low == 0 ? high / reach : low * reach;
        if ((low == 0 || high == Double.POSITIVE_INFINITY) && outwards > low && outwards < high) {
            return outwards;
        }
        return Double.longBitsToDouble((Double.doubleToRawLongBits(low) + Double.doubleToRawLongBits(high)) >>> 1);
    }
}
