package org.firstpassage.kmc;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.firstpassage.kmc.check.Checks;
import org.firstpassage.kmc.ensemble.Channel;
import org.firstpassage.kmc.ensemble.Details;
import org.firstpassage.kmc.ensemble.TallyFormat;
import org.firstpassage.kmc.ensemble.TallyIndex;
import org.firstpassage.kmc.ensemble.TimeEdge;
import org.firstpassage.kmc.ensemble.Totals;
import org.firstpassage.series.Wall;
import org.jspecify.annotations.Nullable;

/**
 * The results of some samples of an {@link Ensemble}. A <em>share</em> is a fraction of all the samples, and a
 * <em>target</em> is a named group of walls that take particles.
 *
 * <p>A tally holds whole numbers only, sums of times included, so tallies add up to the same bits in any order and any
 * grouping. Its size has a bound that does not depend on the number of samples. Immutable and thread-safe.
 */
public final class Tally {
    private final TallyIndex layout;
    private final Totals totals;
    private final long[] counts;
    private final Details details;

    Tally(TallyIndex layout, Totals totals) {
        this.layout = layout;
        this.totals = totals;
        counts = totals.counts;
        details = totals.details;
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
     * Returns the number of samples behind the histogram, the maps, and the mean times and curves of competing targets.
     * Release 1.0.0 did not count those, so its samples are left out of them. The standard errors allow for that.
     *
     * @return {@link #samples()}, less those that release 1.0.0 stored
     * @since 1.1
     */
    public long detailedSamples() {
        return details.samples();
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
     * Returns a point of a curve by its index. {@link #shareAt(Outcome, double)} takes the time itself.
     *
     * @param outcome the state at that time
     * @param timeIndex the index, from 0, among the times of {@link Ensemble#withCurves}
     * @return the share and its standard error
     */
    public Estimate share(Outcome outcome, int timeIndex) {
        return shareOf(countUpTo(outcome, layout.checkedCurveIndex(timeIndex)));
    }

    /**
     * Returns a point of a curve: the share that has been annihilated or absorbed by a time, or is alive then.
     *
     * @param outcome the state at that time
     * @param time one of the times of {@link Ensemble#withCurves}, to within rounding, or {@code tMax}
     * @return the share and its standard error
     * @throws IllegalArgumentException for any other time
     * @since 1.1
     */
    public Estimate shareAt(Outcome outcome, double time) {
        return shareOf(countUpTo(outcome, layout.indexOfTime(time)));
    }

    private long countUpTo(Outcome outcome, int timeIndex) {
        return outcome == Outcome.ALIVE
                ? samples() - countUpTo(Outcome.ANNIHILATED, timeIndex) - countUpTo(Outcome.ABSORBED, timeIndex)
                : counts[layout.curveSlot(outcome.fate(), timeIndex)];
    }

    private Estimate shareOf(long count) {
        return Estimate.ofShare(count, samples());
    }

    /**
     * Returns how many particles each absorbing or reactive wall took.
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
            case ANNIHILATED -> Estimate.ofMean(n, totals.annihilation);
            case ABSORBED -> Estimate.ofMean(n, totals.absorption);
            case ALIVE -> n > 0 ? new Estimate(layout.tMax, 0) : new Estimate(Double.NaN, Double.NaN);
        };
    }

    /**
     * Returns the mean time of annihilations and absorptions together.
     *
     * @return the mean and its standard error; NaN if there are no events
     */
    public Estimate meanEventTime() {
        return Estimate.ofMean(samples() - count(Outcome.ALIVE), totals.annihilation.plus(totals.absorption));
    }

    /**
     * Returns the names of the targets: the groups of walls that have times and curves of their own.
     *
     * @return an unmodifiable list, in the order of their first walls
     * @see Ensemble#withTargets
     * @since 1.1
     */
    public List<String> targets() {
        return layout.targets.names();
    }

    /**
     * Returns how many particles a target took.
     *
     * @param target one of {@link #targets()}
     * @return the count
     * @since 1.1
     */
    public long count(String target) {
        return layout.targets
                .walls(target)
                .mapToLong(wall -> counts[layout.wallSlot(wall)])
                .sum();
    }

    /**
     * Returns the share of samples that a target took.
     *
     * @param target one of {@link #targets()}
     * @return the share and its standard error
     * @since 1.1
     */
    public Estimate share(String target) {
        return shareOf(count(target));
    }

    /**
     * Returns a point of a target's curve: the share of samples that it has taken by a time.
     *
     * @param target one of {@link #targets()}
     * @param time one of the times of {@link Ensemble#withCurves}, to within rounding, or {@code tMax}
     * @return the share and its standard error
     * @throws IllegalArgumentException for any other time
     * @since 1.1
     */
    public Estimate shareAt(String target, double time) {
        int index = layout.indexOfTime(time);
        if (index == layout.curveTimes.length) {
            return share(target);
        }
        if (needsTotals(target)) {
            return shareOf(countUpTo(Outcome.ABSORBED, index));
        }
        return Estimate.ofShare(channel(target).curve().below(index + 1), details.samples());
    }

    /**
     * Returns the mean time of the samples that a target took. It leaves out events after {@code tMax}.
     *
     * @param target one of {@link #targets()}
     * @return the mean and its standard error; NaN if there are no such samples
     * @since 1.1
     */
    public Estimate meanTime(String target) {
        Channel channel = channel(target);
        return needsTotals(target) ? meanTime(Outcome.ABSORBED) : Estimate.ofMean(channel.count(), channel.times());
    }

    /** The totals cover the samples of release 1.0.0 too, and are those of a target that took all that was absorbed. */
    private boolean needsTotals(String target) {
        return details.samples() < samples() && count(target) == count(Outcome.ABSORBED);
    }

    private Channel channel(String target) {
        return details.channels().get(layout.targets.channel(target));
    }

    /**
     * Returns the density of event times and the survival, in four bins for each doubling of the time. The bins span
     * all events but those at time 0.
     *
     * @return the bins in order; none if there are no such events
     * @since 1.1
     */
    public List<TimeBin> timeHistogram() {
        return bins(details.spanningEdges(layout.tMax));
    }

    /**
     * Returns the density of event times and the survival in bins of your choice. Times are counted to 7 binary digits,
     * so each edge moves by up to 0.8%, and a bin that has no width left is dropped. The bins tell their true edges.
     *
     * @param edges increasing, and 0 or more; those past {@code tMax} stand for {@code tMax}
     * @return the bins in order
     * @since 1.1
     */
    public List<TimeBin> timeHistogram(double... edges) {
        Checks.increasing("edges", edges);
        return bins(Arrays.stream(edges)
                .mapToObj(edge -> TimeEdge.nearest(Checks.nonNegative("an edge", edge), layout.tMax))
                .distinct()
                .toList());
    }

    private List<TimeBin> bins(List<TimeEdge> edges) {
        return IntStream.range(1, edges.size())
                .mapToObj(i -> new TimeBin(details, layout.targets, edges.get(i - 1), edges.get(i)))
                .toList();
    }

    /**
     * Returns the number of particles that were annihilated, or absorbed, in a cell of {@link Ensemble#withMaps}.
     *
     * @param outcome annihilated or absorbed
     * @param cell the index along each axis, from 0 at the low side of the window
     * @return the count; over {@link #detailedSamples()} it is the probability of that event in the cell
     * @since 1.1
     */
    public long mapCount(Outcome outcome, int... cell) {
        return (isAbsorption(outcome) ? details.absorbedMap() : details.annihilatedMap()).at(layout.mapCell(cell));
    }

    static boolean isAbsorption(Outcome outcome) {
        if (outcome == Outcome.ALIVE) {
            throw Checks.refusal("the outcome", "ANNIHILATED or ABSORBED", outcome);
        }
        return outcome == Outcome.ABSORBED;
    }

    /**
     * Returns the number of particles that are alive in a cell of a snapshot, attached ones included.
     *
     * @param snapshot the index, from 0, among the times of {@link Ensemble#withSnapshots}
     * @param cell the index along each axis, from 0 at the low side of the window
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
     * Returns a bound on the systematic error of every share: the mean number of inexact hops in a sample,
     * times the error per hop. It does not cover the bias of {@link Simulation#withTolerance}.
     *
     * @return a number from 0, if every hop was exact, to 1
     */
    public double errorBound() {
        return Math.min(1, layout.accuracy.errorPerHop() * counts[TallyIndex.LIMITED_HOPS] / Math.max(1, samples()));
    }

    /**
     * Returns the tally of the samples of both. They should be different samples: another range or another seed.
     *
     * @param other a tally of the same simulation
     * @return the sum
     * @throws IllegalArgumentException if the two differ in times, cells, window, walls, targets or accuracy
     */
    public Tally plus(Tally other) {
        if (!layout.observesAs(other.layout)) {
            throw new IllegalArgumentException("tallies of different observations cannot be added");
        }
        return new Tally(layout, totals.plus(other.totals));
    }

    /**
     * Returns this tally in a form that {@link Ensemble#restore} reads, with a format version and a checksum.
     *
     * @return a new array
     */
    public byte[] toBytes() {
        return TallyFormat.write(layout, totals);
    }

    /** Tallies are equal if they observe the same things and all their counts and sums are equal. */
    @Override
    @SuppressWarnings("exports") // Callers need no JSpecify module.
    public boolean equals(@Nullable Object other) {
        return other instanceof Tally tally && totals.equals(tally.totals) && layout.observesAs(tally.layout);
    }

    @Override
    public int hashCode() {
        return totals.hashCode();
    }

    /** Returns a description for people, whose form may change. */
    @Override
    public String toString() {
        return samples() + " samples: " + count(Outcome.ANNIHILATED) + " annihilated, " + count(Outcome.ABSORBED)
                + " absorbed, " + count(Outcome.ALIVE) + " alive";
    }
}
