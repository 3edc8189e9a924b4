package org.firstpassage.series.random;

/**
 * Watches a bound that was measured and not proved. A sampler whose bound failed would be biased without a sign, so it
 * holds the bound against the true value whenever it has had to compute that.
 */
public final class MeasuredBound {
    private MeasuredBound() {}

    /** The exception for a value beyond its bound. */
    public static IllegalStateException broken(String bound, double value, double limit, String where) {
        return new IllegalStateException("a sampler's " + bound + " does not hold, so its draws would be biased: "
                + value + " against " + limit + " at " + where + ". This is a fault in firstpassage; please report it");
    }
}
