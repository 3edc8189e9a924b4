package org.firstpassage.kmc;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.firstpassage.kmc.ensemble.ExactSum;
import org.firstpassage.kmc.ensemble.TallyFormat;
import org.firstpassage.kmc.ensemble.TallyIndex;
import org.firstpassage.kmc.ensemble.Totals;
import org.firstpassage.series.Wall;
import org.jspecify.annotations.Nullable;

/**
 * The results of some samples of an {@link Ensemble}. A tally holds whole numbers only, sums of times included, so
 * tallies add up to the same bits in any order and any grouping. Its size does not depend on the number of samples.
 * Immutable and thread-safe.
 */
public final class Tally {
    private final TallyIndex layout;
    private final long[] counts;

    /** For annihilation and then for absorption: the sum of the times and of their squares, as in {@link ExactSum}. */
    private final BigInteger[] sums;

    Tally(TallyIndex layout, Totals totals) {
        this(layout, totals.counts, totals.sums);
    }

    private Tally(TallyIndex layout, long[] counts, BigInteger[] sums) {
        this.layout = layout;
        this.counts = counts;
        this.sums = sums;
    }

    /**
     * Returns the number of samples.
     *
     * @return 0 or more
     */
    public long samples() {
        return counts[TallyIndex.SAMPLES];
    }

    /**
     * Returns the number of samples with an outcome.
     *
     * @param outcome the state at {@code tMax}
     * @return the count
     */
    public long count(Outcome outcome) {
        return countUpTo(outcome, layout.curveTimes.length);
    }

    /**
     * Returns the share of samples with an outcome.
     *
     * @param outcome the state at {@code tMax}
     * @return the share and its standard error
     */
    public Estimate share(Outcome outcome) {
        return shareOf(count(outcome));
    }

    /**
     * Returns a point of a curve: the share that has been annihilated or absorbed by a time, or is alive then.
     *
     * @param outcome the state at that time
     * @param timeIndex the index, from 0, among the times of {@link Ensemble#withCurves}
     * @return the share and its standard error
     */
    public Estimate share(Outcome outcome, int timeIndex) {
        return shareOf(countUpTo(outcome, TallyIndex.checkedIndex("timeIndex", timeIndex, layout.curveTimes.length)));
    }

    private long countUpTo(Outcome outcome, int timeIndex) {
        return outcome == Outcome.ALIVE
                ? samples() - countUpTo(Outcome.ANNIHILATED, timeIndex) - countUpTo(Outcome.ABSORBED, timeIndex)
                : counts[layout.curveSlot(outcome.fate(), timeIndex)];
    }

    private Estimate shareOf(long count) {
        double n = (double) samples();
        return new Estimate(count / n, Math.sqrt(count / n * ((n - count) / n) / n));
    }

    /**
     * Returns how many particles each absorbing wall took.
     *
     * @return an unmodifiable map in the order of {@link Geometry#wallNames()}, zeros included
     */
    public Map<String, Long> absorbedByWall() {
        Map<String, Long> byWall = new LinkedHashMap<>();
        List<String> names = layout.shape.wallNames();
        for (int wall = 0; wall < names.size(); wall++) {
            if (!layout.walls.get(wall).equals(Wall.REFLECTING)) {
                byWall.put(names.get(wall), counts[layout.wallSlot(wall)]);
            }
        }
        return Collections.unmodifiableMap(byWall);
    }

    /**
     * Returns the mean time of the samples with an outcome. It leaves out events after {@code tMax}, so it is a mean
     * first-passage time only if no sample is alive.
     *
     * @param outcome which samples to take; those that are alive have the time {@code tMax}
     * @return the mean and its standard error; NaN if there are no such samples
     */
    public Estimate meanTime(Outcome outcome) {
        long n = count(outcome);
        return switch (outcome) {
            case ANNIHILATED -> mean(n, sums[0], sums[1]);
            case ABSORBED -> mean(n, sums[2], sums[3]);
            case ALIVE -> n > 0 ? new Estimate(layout.tMax, 0) : new Estimate(Double.NaN, Double.NaN);
        };
    }

    /**
     * Returns the mean time of annihilations and absorptions together.
     *
     * @return the mean and its standard error; NaN if there are no events
     */
    public Estimate meanEventTime() {
        return mean(samples() - count(Outcome.ALIVE), sums[0].add(sums[2]), sums[1].add(sums[3]));
    }

    private static Estimate mean(long count, BigInteger sum, BigInteger squares) {
        if (count == 0) {
            return new Estimate(Double.NaN, Double.NaN);
        }
        MathContext digits = MathContext.DECIMAL128;
        BigInteger n = BigInteger.valueOf(count);
        BigDecimal divisor = new BigDecimal(n.shiftLeft(ExactSum.UNIT_BITS));
        double mean = new BigDecimal(sum).divide(divisor, digits).doubleValue();
        if (count == 1) {
            return new Estimate(mean, Double.NaN);
        }
        // s²/n = (nΣt² − (Σt)²) / (n²(n − 1)), and the difference is exact.
        BigInteger spread = n.multiply(squares).subtract(sum.multiply(sum));
        BigInteger root = spread.divide(n.subtract(BigInteger.ONE)).sqrt();
        return new Estimate(mean, new BigDecimal(root).divide(divisor, digits).doubleValue());
    }

    /**
     * Returns the number of particles that are alive in a cell of a snapshot, attached ones included.
     *
     * @param snapshot the index, from 0, among the times of {@link Ensemble#withSnapshots}
     * @param cell the index along each axis, from 0 at the low side of the bounding box
     * @return the count; over {@link #samples()} it is the probability of the cell
     */
    public long cellCount(int snapshot, int... cell) {
        return counts[layout.cellSlot(snapshot, cell)];
    }

    /**
     * Returns the work that the samples took.
     *
     * @return the sum of {@link Event#hops()}
     */
    public long hops() {
        return counts[TallyIndex.HOPS];
    }

    /**
     * Returns a bound on the systematic error of every share: the mean number of maximum-distance hops in a sample,
     * times the error per hop.
     *
     * @return a number from 0, if every hop was exact, to 1
     */
    public double errorBound() {
        return Math.min(1, layout.errorPerHop * counts[TallyIndex.LIMITED_HOPS] / Math.max(1, samples()));
    }

    /**
     * Returns the tally of the samples of both. They should be different samples: another range or another seed.
     *
     * @param other a tally of the same simulation
     * @return the sum
     * @throws IllegalArgumentException if the two differ in times, cells, bounding box, walls or error per hop
     */
    public Tally plus(Tally other) {
        if (!observesAs(other)) {
            throw new IllegalArgumentException("tallies of different observations cannot be added");
        }
        long[] addedCounts = new long[counts.length];
        Arrays.setAll(addedCounts, i -> counts[i] + other.counts[i]);
        BigInteger[] addedSums = new BigInteger[sums.length];
        Arrays.setAll(addedSums, i -> sums[i].add(other.sums[i]));
        return new Tally(layout, addedCounts, addedSums);
    }

    private boolean observesAs(Tally other) {
        return layout.equals(other.layout)
                || (counts.length == other.counts.length
                        && layout.errorPerHop == other.layout.errorPerHop
                        && layout.fingerprint() == other.layout.fingerprint());
    }

    /**
     * Returns this tally in a form that {@link Ensemble#restore} reads, with a format version and a checksum.
     *
     * @return a new array
     */
    public byte[] toBytes() {
        return TallyFormat.write(layout, counts, sums);
    }

    /** Tallies are equal if they observe the same things and all their counts and sums are equal. */
    @Override
    @SuppressWarnings("exports") // Callers need no JSpecify module.
    public boolean equals(@Nullable Object other) {
        return other instanceof Tally tally
                && Arrays.equals(counts, tally.counts)
                && Arrays.equals(sums, tally.sums)
                && observesAs(tally);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(counts) + Arrays.hashCode(sums);
    }

    /** Returns a description for people, whose form may change. */
    @Override
    public String toString() {
        return samples() + " samples: " + count(Outcome.ANNIHILATED) + " annihilated, " + count(Outcome.ABSORBED)
                + " absorbed, " + count(Outcome.ALIVE) + " alive";
    }
}
