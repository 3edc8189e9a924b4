package org.firstpassage.kmc.walk;

import java.util.Arrays;
import java.util.concurrent.CancellationException;
import org.apache.commons.rng.UniformRandomProvider;
import org.firstpassage.kmc.check.Checks;
import org.firstpassage.series.random.Ziggurat;
import org.jspecify.annotations.Nullable;

/**
 * The event loop for one particle. Each turn takes a zone from the majorant and a protective domain within it from the
 * mover (Algorithm 2), hops to the domain's edge or the next candidate (Algorithm 1), and accepts a candidate with the
 * probability k/k_m (Algorithm 3).
 */
public final class Walk {
    /** The rejections in a row after which a tighter bound is sought. */
    private static final int PATIENCE = 64;

    private static final long HOPS_BETWEEN_CHECKS = 1 << 12;

    /** A run that only the rate can end is given up after this many hops. */
    private static final long MOST_HOPS_WITHOUT_EXIT = 1 << 27;

    private final Mover mover;
    private final Reaction rate;
    private final Majorant majorant;
    private final @Nullable Carrier transport;
    private final boolean sealed;
    private final UniformRandomProvider rng;
    private final Candidate candidate = new Candidate();

    private double time;
    private long hops;
    private long limitedHops;
    private int rejections;
    private boolean pausing;
    private @Nullable Zone zone;

    /** The zone for which the candidate was drawn, and stays valid. */
    private @Nullable Zone candidateZone;

    /** Whether the candidate's time has come. */
    private boolean spent;

    /** Drawn ahead, so that no hop waits for it. */
    private double nextHazard;

    private final double[] direction;
    private boolean attached;
    private double detachTime;

    /** The mover already holds the particle. */
    Walk(Mover mover, WalkFactory shared, double t0, UniformRandomProvider rng) {
        this.mover = mover;
        rate = shared.reaction();
        majorant = shared.majorant();
        transport = shared.carrier();
        sealed = shared.sealed();
        this.rng = rng;
        nextHazard = Ziggurat.exponential(rng);
        direction = transport == null ? Zone.EVERYWHERE : new double[mover.position.length];
        time = t0;
    }

    /** Runs to an event or to the stop, which is at most tMax. A particle that is alive can be advanced again. */
    public Fate advance(double stop) {
        while (mover.wall == Mover.NO_WALL) {
            if (mover.escaped) {
                time = Double.POSITIVE_INFINITY;
                Arrays.fill(mover.position, Double.POSITIVE_INFINITY);
                return Fate.ALIVE;
            }
            if (time >= stop || time == Double.MAX_VALUE) {
                if (stop == Double.POSITIVE_INFINITY) {
                    throw endless("a particle survives for all time");
                }
                return Fate.ALIVE;
            }
            if (++hops % HOPS_BETWEEN_CHECKS == 0) {
                if (pausing) {
                    return Fate.ALIVE;
                }
                checkProgress(stop);
            }
            if (attached && transport != null) {
                ride(transport, stop);
            } else if (diffuse(stop)) {
                if (transport == null) {
                    return Fate.ANNIHILATED;
                }
                attach(transport);
            }
        }
        return Fate.ABSORBED;
    }

    /** Advances by a few thousand hops at most, and tells whether that ended the run. */
    boolean endsSoon(double stop) {
        pausing = true;
        return advance(stop) != Fate.ALIVE || time >= stop;
    }

    /** Makes one hop, and tells whether it ended at an accepted candidate. */
    private boolean diffuse(double stop) {
        Zone chosen = mover.choose(currentZone(), time);
        if (!chosen.equals(candidateZone)) {
            candidate.integral = Candidate.UNKNOWN;
            candidateZone = chosen;
            spent = true;
        }
        if (spent) {
            chosen.draw(time, nextHazard, candidate);
            nextHazard = Ziggurat.exponential(rng);
            spent = false;
        }
        double end = stop < chosen.until ? stop : chosen.until;
        boolean due = candidate.time <= end && candidate.time < Double.POSITIVE_INFINITY;
        end = due ? candidate.time : end;
        double horizon = end - time;
        double limit = mover.limit;
        if (limit < Double.POSITIVE_INFINITY || mover.inexact) {
            limitedHops++;
        }
        double exit = mover.hop(limit < horizon ? limit : horizon, rng);
        if (exit != Mover.NO_EXIT || limit < horizon) {
            time = Math.min(end, time + Math.min(exit, limit));
            return false;
        }
        time = end;
        return due && accepts();
    }

    private Zone currentZone() {
        Zone current = zone;
        if (current == null || !current.suits(mover.position, time)) {
            current = majorant.zoneAt(current, mover.position, time);
        } else if (rejections >= PATIENCE) {
            current = majorant.tighten(current, mover.position, time);
            rejections = 0;
        } else {
            return current;
        }
        // Whether two lookups give the same object depends on the cache, so the candidate never outlives one.
        zone = current;
        candidateZone = null;
        return current;
    }

    private boolean accepts() {
        spent = true;
        if (rate.isExact()) {
            return true;
        }
        double k = rate.checked(mover.position, time, candidate.bound);
        boolean accepted = k > 0 && rng.nextDouble() * candidate.bound < k;
        rejections = accepted ? 0 : rejections + 1;
        return accepted;
    }

    private void attach(Carrier kind) {
        kind.aim().draw(mover.position, time, rng, direction);
        attached = true;
        candidateZone = null;
        detachTime =
                kind.detachRate() > 0 ? time + Ziggurat.exponential(rng) / kind.detachRate() : Double.POSITIVE_INFINITY;
    }

    private void ride(Carrier kind, double stop) {
        double end = Math.min(detachTime, stop);
        double distance = kind.speed() > 0 ? mover.fly(direction, kind.speed() * (end - time)) : Mover.NO_EXIT;
        attached = distance == Mover.NO_EXIT && end < detachTime;
        time = distance == Mover.NO_EXIT ? end : Math.min(end, time + distance / kind.speed());
    }

    private void checkProgress(double stop) {
        checkInterrupt();
        if (sealed && stop == Double.POSITIVE_INFINITY && hops >= MOST_HOPS_WITHOUT_EXIT) {
            throw endless(
                    "a particle is still alive after " + hops + " hops, at " + Checks.place(mover.position, time));
        }
    }

    /** For a mover that flies in many legs, round and round a periodic box. */
    public static void checkRide(long legs, double length) {
        checkInterrupt();
        if (legs >= MOST_HOPS_WITHOUT_EXIT && length == Double.POSITIVE_INFINITY) {
            throw endless("an attached particle circles the periodic box and meets no wall");
        }
    }

    private static void checkInterrupt() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("the run was interrupted");
        }
    }

    public static IllegalArgumentException endless(String reason) {
        return new IllegalArgumentException(
                "the run may never end, since it has no end time (tMax, or until) and " + reason);
    }

    /** A record of the present state, for the fate that {@link #advance} returned. */
    public WalkEnd end(Fate fate) {
        return new WalkEnd(fate, this, mover);
    }

    public double time() {
        return time;
    }

    public long hops() {
        return hops;
    }

    /** The hops that relied on the maximum distance. */
    public long limitedHops() {
        return limitedHops;
    }
}
