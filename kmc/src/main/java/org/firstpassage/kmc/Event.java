package org.firstpassage.kmc;

import java.util.Optional;
import org.firstpassage.kmc.check.Checks;
import org.firstpassage.kmc.walk.WalkEnd;
import org.jspecify.annotations.Nullable;

/** The end of one particle's run: what happened, when and where. Immutable. */
public final class Event {
    private final Outcome outcome;
    private final double time;
    private final double[] position;
    private final @Nullable String wall;
    private final long hops;
    private final double errorBound;

    Event(WalkEnd end, @Nullable String wall, double errorPerHop) {
        outcome = Outcome.of(end.fate);
        time = end.time;
        position = end.position;
        this.wall = wall;
        hops = end.hops;
        errorBound = Math.min(1, end.limitedHops * errorPerHop);
    }

    /**
     * Returns what happened.
     *
     * @return the outcome
     */
    public Outcome outcome() {
        return outcome;
    }

    /**
     * Tells whether the particle has left open space for good, which only a run with an infinite {@code tMax} finds
     * out. Its outcome is then {@link Outcome#ALIVE}, and its time and all its coordinates are infinite.
     *
     * @return whether it escaped
     * @since 1.1
     */
    public boolean escaped() {
        return time == Double.POSITIVE_INFINITY;
    }

    /**
     * Returns when it happened, on the clock of the rate.
     *
     * @return a time from {@code t0} to {@code tMax}; exactly {@code tMax} for a particle that is alive, so infinite if
     *     it escaped
     */
    public double time() {
        return time;
    }

    /**
     * Returns where it happened. A point on a slanted or curved wall lies on it to within rounding.
     *
     * @return a new array
     */
    public double[] position() {
        return position.clone();
    }

    /**
     * Returns the wall that absorbed the particle.
     *
     * @return one of {@link Geometry#wallNames()}; empty for the other outcomes and in a {@link ProtectiveDomain}
     */
    public Optional<String> wall() {
        return Optional.ofNullable(wall);
    }

    /**
     * Returns the work that the run took.
     *
     * @return the number of hops and ballistic runs
     */
    public long hops() {
        return hops;
    }

    /**
     * Returns the number of hops that were not exact, times {@link Simulation#errorPerHop}. Its mean over many events
     * bounds the error of any probability estimated from them. The bias that a tolerance allows is not included.
     *
     * @return a number from 0, if every hop was exact, to 1
     */
    public double errorBound() {
        return errorBound;
    }

    /** Returns a description for people, whose form may change. */
    @Override
    public String toString() {
        return outcome + (wall == null ? "" : " by " + wall) + " at " + Checks.place(position, time);
    }
}
