package org.firstpassage.kmc.ensemble;

import java.util.Arrays;
import java.util.List;
import org.firstpassage.kmc.walk.Fate;
import org.jspecify.annotations.Nullable;

/** Adds up batches into a tally. */
public final class Counter {
    private final TallyIndex layout;
    private final long[] counts;
    private final Channel.@Nullable Builder[] channels;
    private final Counts.Builder annihilatedMap = new Counts.Builder();
    private final Counts.Builder absorbedMap = new Counts.Builder();

    public Counter(TallyIndex layout) {
        this.layout = layout;
        counts = new long[layout.size()];
        channels = new Channel.Builder[layout.targets.channels()];
    }

    public void add(Batch batch) {
        counts[TallyIndex.SAMPLES] += batch.size;
        counts[TallyIndex.HOPS] += batch.hops;
        counts[TallyIndex.LIMITED_HOPS] += batch.limitedHops;
        for (int i = 0; i < batch.slotCount; i++) {
            counts[batch.slots[i]]++;
        }
        for (int i = 0; i < batch.size; i++) {
            int wall = batch.walls[i];
            if (wall == Batch.ALIVE) {
                continue;
            }
            boolean absorbed = wall != Batch.ANNIHILATED;
            if (absorbed) {
                counts[layout.wallSlot(wall)]++;
            }
            channel(absorbed ? layout.targets.channelOfWall(wall) : Targets.ANNIHILATION)
                    .add(batch.times[i], batch.curveIndices[i]);
            if (batch.mapCells[i] != CellGrid.OUTSIDE) {
                (absorbed ? absorbedMap : annihilatedMap).increment(batch.mapCells[i]);
            }
        }
    }

    private Channel.Builder channel(int index) {
        Channel.Builder channel = channels[index];
        if (channel == null) {
            channel = new Channel.Builder();
            channels[index] = channel;
        }
        return channel;
    }

    public long samples() {
        return counts[TallyIndex.SAMPLES];
    }

    /** Sums the channels into the curves and times of the two outcomes, and gives the counts away. */
    public Totals finish() {
        List<Channel> finished = Arrays.stream(channels)
                .map(channel -> channel == null ? Channel.EMPTY : channel.finish())
                .toList();
        TimeSums absorption = TimeSums.ZERO;
        for (int i = 0; i < finished.size(); i++) {
            Fate fate = i == Targets.ANNIHILATION ? Fate.ANNIHILATED : Fate.ABSORBED;
            Counts curve = finished.get(i).curve();
            for (int entry = 0; entry < curve.entries(); entry++) {
                counts[layout.curveSlot(fate, curve.index(entry))] += curve.count(entry);
            }
            if (fate == Fate.ABSORBED) {
                absorption = absorption.plus(finished.get(i).times());
            }
        }
        for (Fate fate : new Fate[] {Fate.ANNIHILATED, Fate.ABSORBED}) {
            for (int i = 0; i < layout.curveTimes.length; i++) {
                counts[layout.curveSlot(fate, i + 1)] += counts[layout.curveSlot(fate, i)];
            }
        }
        Details details = new Details(samples(), finished, annihilatedMap.finish(), absorbedMap.finish());
        return new Totals(counts, finished.get(Targets.ANNIHILATION).times(), absorption, details);
    }
}
