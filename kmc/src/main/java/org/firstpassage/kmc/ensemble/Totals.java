package org.firstpassage.kmc.ensemble;

import java.math.BigInteger;

/** The numbers of a tally. The arrays are never changed. */
public final class Totals {
    /** In the order of a {@link TallyIndex}. */
    public final long[] counts;

    /** For annihilation and then for absorption: the sum of the times and of their squares, as in {@link ExactSum}. */
    public final BigInteger[] sums;

    Totals(long[] counts, BigInteger[] sums) {
        this.counts = counts;
        this.sums = sums;
    }
}
