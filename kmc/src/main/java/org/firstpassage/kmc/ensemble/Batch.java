package org.firstpassage.kmc.ensemble;

import java.util.concurrent.CancellationException;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;
import org.firstpassage.kmc.walk.Fate;
import org.firstpassage.kmc.walk.Mover;
import org.firstpassage.kmc.walk.Walk;
import org.firstpassage.kmc.walk.WalkEnd;
import org.firstpassage.kmc.walk.WalkFactory;
import org.jspecify.annotations.Nullable;

/** Consecutive samples, which one worker simulates and hands over to be tallied. */
public final class Batch {
    /** 2⁶⁴ over the golden ratio, the step of SplitMix64. */
    private static final long STEP = 0x9e3779b97f4a7c15L;

    public final long first;
    public final int size;
    public final Fate[] fates;
    public final double[] times;

    /** The tally's slots that gain one count each, in the first {@link #slotCount} places. */
    public final int[] slots;

    public final WalkEnd @Nullable [] ends;

    public int slotCount;
    public long hops;
    public long limitedHops;
    public long nanoseconds;

    public Batch(long first, int size, TallyIndex layout, boolean keepEnds) {
        this.first = first;
        this.size = size;
        fates = new Fate[size];
        times = new double[size];
        slots = new int[size * (layout.snapshotTimes.length + 2)];
        ends = keepEnds ? new WalkEnd[size] : null;
    }

    public Batch simulate(WalkFactory walks, double[] start, long seed, TallyIndex layout) {
        long began = System.nanoTime();
        Mover mover = walks.newMover();
        for (int i = 0; i < size; i++) {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException("the run was interrupted");
            }
            Walk walk = walks.begin(mover, start, 0, generator(seed, first + i));
            Fate fate = observe(walk, mover, layout);
            fates[i] = fate;
            times[i] = walk.time();
            hops += walk.hops();
            limitedHops += walk.limitedHops();
            if (ends != null) {
                ends[i] = walk.end(fate);
            }
        }
        nanoseconds = System.nanoTime() - began;
        return this;
    }

    private Fate observe(Walk walk, Mover mover, TallyIndex layout) {
        double[] snapshots = layout.snapshotTimes;
        for (int stop = 0; ; stop++) {
            Fate fate = walk.advance(stop < snapshots.length ? snapshots[stop] : layout.tMax);
            if (fate != Fate.ALIVE) {
                slots[slotCount++] = layout.curveSlot(fate, layout.curveIndex(walk.time()));
                if (fate == Fate.ABSORBED) {
                    slots[slotCount++] = layout.wallSlot(mover.wall);
                }
                return fate;
            }
            if (stop == snapshots.length) {
                return fate;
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
