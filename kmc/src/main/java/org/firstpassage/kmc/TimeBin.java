package org.firstpassage.kmc;

import java.util.function.IntPredicate;
import org.firstpassage.kmc.ensemble.Details;
import org.firstpassage.kmc.ensemble.Targets;
import org.firstpassage.kmc.ensemble.TimeEdge;

/**
 * One bin of {@link Tally#timeHistogram()}. A density is the share of all samples with an event in the bin, divided by
 * its width, so it integrates to the share of those events and not to 1. Immutable.
 *
 * @since 1.1
 */
public final class TimeBin {
    private final Details details;
    private final Targets targets;
    private final TimeEdge from;
    private final TimeEdge to;

    TimeBin(Details details, Targets targets, TimeEdge from, TimeEdge to) {
        this.details = details;
        this.targets = targets;
        this.from = from;
        this.to = to;
    }

    /**
     * Returns the start of the bin, which belongs to it.
     *
     * @return a time
     */
    public double from() {
        return from.time();
    }

    /**
     * Returns the end of the bin, which belongs to the next.
     *
     * @return a time of at most {@code tMax}
     */
    public double to() {
        return to.time();
    }

    /**
     * Returns the density of annihilations and absorptions together.
     *
     * @return the mean density over the bin, and its standard error
     */
    public Estimate density() {
        return densityOf(channel -> true);
    }

    /**
     * Returns the density of one kind of event.
     *
     * @param outcome annihilated or absorbed
     * @return the mean density over the bin, and its standard error
     */
    public Estimate density(Outcome outcome) {
        boolean absorbed = Tally.isAbsorption(outcome);
        return densityOf(channel -> (channel != Targets.ANNIHILATION) == absorbed);
    }

    /**
     * Returns the density of absorptions at a target.
     *
     * @param target one of {@link Tally#targets()}
     * @return the mean density over the bin, and its standard error
     */
    public Estimate density(String target) {
        int own = targets.channel(target);
        return densityOf(channel -> channel == own);
    }

    /**
     * Returns the share of samples with no event up to the end of the bin.
     *
     * @return the share and its standard error
     */
    public Estimate survival() {
        return Estimate.ofShare(details.samples() - details.eventsBefore(to, channel -> true), details.samples());
    }

    private Estimate densityOf(IntPredicate channels) {
        long count = details.eventsBefore(to, channels) - details.eventsBefore(from, channels);
        Estimate share = Estimate.ofShare(count, details.samples());
        double width = to() - from();
        return new Estimate(share.value() / width, share.standardError() / width);
    }

    /** Returns a description for people, whose form may change. */
    @Override
    public String toString() {
        return "from " + from() + " to " + to() + ": density " + density().value();
    }
}
