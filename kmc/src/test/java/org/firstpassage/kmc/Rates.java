package org.firstpassage.kmc;

/** A rate that several tests use. */
final class Rates {
    private Rates() {}

    /** c·|r − centre|², with its exact local bounds. */
    static Rate harmonic(double c, double... centre) {
        Rate.Bound bound = (low, high, from, to) -> {
            double square = 0;
            for (int i = 0; i < centre.length; i++) {
                square += Math.pow(Math.max(centre[i] - low[i], high[i] - centre[i]), 2);
            }
            return c * square;
        };
        return Rate.of((r, t) -> bound.over(r, r, t, t), bound);
    }
}
