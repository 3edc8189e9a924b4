package org.firstpassage.kmc.ensemble;

import java.util.concurrent.CancellationException;
import java.util.function.Function;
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

    /** What {@link #walls} holds for a sample that no wall took. */
    static final int ANNIHILATED = -1;

    static final int ALIVE = -2;

    public final long first;
    public final int size;
    public final WalkEnd @Nullable [] ends;

    /** For each sample, the wall that took it. The next three arrays are filled only for samples with an event. */
    final int[] walls;

    final double[] times;
    final int[] curveIndices;
    final int[] mapCells;

    /** The slots of the snapshots that gain one count each, in the first {@link #slotCount} places. */
    final int[] slots;

    int slotCount;
    long hops;
    long limitedHops;
    long nanoseconds;

    private final TallyIndex layout;

    public Batch(long first, int size, TallyIndex layout, boolean keepEnds) {
        this.first = first;
        this.size = size;
        this.layout = layout;
        walls = new int[size];
        times = new double[size];
        curveIndices = new int[size];
        mapCells = new int[size];
        slots = new int[size * layout.snapshotTimes.length];
        ends = keepEnds ? new WalkEnd[size] : null;
    }

    public Batch simulate(WalkFactory walks, Function<UniformRandomProvider, double[]> start, long seed) {
        long began = System.nanoTime();
        Mover mover = walks.newMover();
        for (int i = 0; i < size; i++) {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException("the run was interrupted");
            }
            UniformRandomProvider rng = generator(seed, first + i);
            Walk walk = walks.begin(mover, start.apply(rng), 0, rng);
            Fate fate = observe(walk, mover);
            if (fate == Fate.ALIVE) {
                walls[i] = ALIVE;
            } else {
                walls[i] = fate == Fate.ABSORBED ? mover.wall : ANNIHILATED;
                times[i] = walk.time();
                curveIndices[i] = layout.curveIndex(walk.time());
                mapCells[i] = layout.mapCell(mover.position);
            }
            hops += walk.hops();
            limitedHops += walk.limitedHops();
            if (ends != null) {
                ends[i] = walk.end(fate);
            }
        }
        nanoseconds = System.nanoTime() - began;
        return this;
    }

    private Fate observe(Walk walk, Mover mover) {
        double[] snapshots = layout.snapshotTimes;
        for (int stop = 0; ; stop++) {
            Fate fate = walk.advance(stop < snapshots.length ? snapshots[stop] : layout.tMax);
            if (fate != Fate.ALIVE || stop == snapshots.length) {
                return fate;
            }
            int slot = layout.cellSlot(stop, mover.position);
            if (slot != CellGrid.OUTSIDE) {
                slots[slotCount++] = slot;
            }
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
