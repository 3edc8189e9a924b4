package org.firstpassage.kmc;

import java.util.Arrays;
import java.util.concurrent.CancellationException;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;
import org.jspecify.annotations.Nullable;

/** Consecutive samples, which one worker simulates and hands over to be tallied. */
final class Batch {
    /** 2⁶⁴ over the golden ratio, the step of SplitMix64. */
    private static final long STEP = 0x9e3779b97f4a7c15L;

    final long first;
    final int size;
    final Outcome[] outcomes;
    final double[] times;

    /** The tally's slots that gain one count each, in the first {@link #slotCount} places. */
    final int[] slots;

    final Event @Nullable [] events;

    int slotCount;
    long hops;
    long limitedHops;
    long nanoseconds;

    Batch(long first, int size, Layout layout, boolean keepEvents) {
        this.first = first;
        this.size = size;
        outcomes = new Outcome[size];
        times = new double[size];
        slots = new int[size * (layout.snapshotTimes.length + 2)];
        events = keepEvents ? new Event[size] : null;
    }

    Batch simulate(Simulation simulation, Majorant majorant, double[] start, long seed, Layout layout) {
        long began = System.nanoTime();
        Mover mover = simulation.newMover();
        for (int i = 0; i < size; i++) {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException("the run was interrupted");
            }
            Walk walk = simulation.walk(mover, majorant, start, 0, generator(seed, first + i));
            Outcome outcome = observe(walk, mover, layout);
            outcomes[i] = outcome;
            times[i] = walk.time();
            hops += walk.hops();
            limitedHops += walk.limitedHops();
            if (events != null) {
                double[] position = Arrays.copyOf(mover.position, start.length);
                events[i] = simulation.event(outcome, times[i], position, mover.wall, walk.hops(), walk.limitedHops());
            }
        }
        nanoseconds = System.nanoTime() - began;
        return this;
    }

    private Outcome observe(Walk walk, Mover mover, Layout layout) {
        double[] snapshots = layout.snapshotTimes;
        for (int stop = 0; ; stop++) {
            Outcome outcome = walk.advance(stop < snapshots.length ? snapshots[stop] : layout.tMax);
            if (outcome != Outcome.ALIVE) {
                slots[slotCount++] = layout.curveSlot(outcome, layout.curveIndex(walk.time()));
                if (outcome == Outcome.ABSORBED) {
                    slots[slotCount++] = layout.wallSlot(mover.wall);
                }
                return outcome;
            }
            if (stop == snapshots.length) {
                return outcome;
            }
            slots[slotCount++] = layout.cellSlot(stop, mover.position);
        }
    }

    /** A sample's own stream. Its state comes from two SplitMix64 sequences, so no two (seed, sample) share one. */
    private static UniformRandomProvider generator(long seed, long sample) {
        long a = mix(seed + STEP) + 2 * sample * STEP;
        long b = mix(seed + 2 * STEP) + 2 * sample * STEP;
        return new XoShiRo256PlusPlus(mix(a), mix(b), mix(a + STEP), mix(b + STEP));
    }

    /** Stafford's thirteenth 64-bit finalizer, a bijection. */
    private static long mix(long value) {
        long z = (value ^ (value >>> 30)) * 0xbf58476d1ce4e5b9L;
        z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
        return z ^ (z >>> 31);
    }
}
