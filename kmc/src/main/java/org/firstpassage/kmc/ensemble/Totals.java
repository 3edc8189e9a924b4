package org.firstpassage.kmc.ensemble;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The numbers of a tally. The array is never changed. */
public final class Totals {
    /** In the order of a {@link TallyIndex}. */
    public final long[] counts;

    public final TimeSums annihilation;
    public final TimeSums absorption;
    public final Details details;

    Totals(long[] counts, TimeSums annihilation, TimeSums absorption, Details details) {
        this.counts = counts;
        this.annihilation = annihilation;
        this.absorption = absorption;
        this.details = details;
    }

    public Totals plus(Totals other) {
        long[] added = new long[counts.length];
        Arrays.setAll(added, i -> counts[i] + other.counts[i]);
        return new Totals(
                added,
                annihilation.plus(other.annihilation),
                absorption.plus(other.absorption),
                details.plus(other.details));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Totals totals
                && Arrays.equals(counts, totals.counts)
                && annihilation.equals(totals.annihilation)
                && absorption.equals(totals.absorption)
                && details.equals(totals.details);
    }

    @Override
    public int hashCode() {
        return Objects.hash(Arrays.hashCode(counts), annihilation, absorption, details);
    }
}
