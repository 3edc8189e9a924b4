package org.firstpassage.kmc.ensemble;

import java.math.BigInteger;
import org.firstpassage.kmc.walk.Fate;

/** Adds up batches into a tally. */
public final class Counter {
    private final TallyIndex layout;
    private final long[] counts;
    private final ExactSum annihilationTimes = new ExactSum();
    private final ExactSum absorptionTimes = new ExactSum();

    public Counter(TallyIndex layout) {
        this.layout = layout;
        counts = new long[layout.size()];
    }

    public void add(Batch batch) {
        counts[TallyIndex.SAMPLES] += batch.size;
        counts[TallyIndex.HOPS] += batch.hops;
        counts[TallyIndex.LIMITED_HOPS] += batch.limitedHops;
        for (int i = 0; i < batch.slotCount; i++) {
            counts[batch.slots[i]]++;
        }
        for (int i = 0; i < batch.size; i++) {
            if (batch.fates[i] != Fate.ALIVE) {
                (batch.fates[i] == Fate.ABSORBED ? absorptionTimes : annihilationTimes).add(batch.times[i]);
            }
        }
    }

    public long samples() {
        return counts[TallyIndex.SAMPLES];
    }

    /** Makes the curves cumulative and gives the counts away. */
    public Totals finish() {
        for (Fate fate : new Fate[] {Fate.ANNIHILATED, Fate.ABSORBED}) {
            for (int i = 0; i < layout.curveTimes.length; i++) {
                counts[layout.curveSlot(fate, i + 1)] += counts[layout.curveSlot(fate, i)];
            }
        }
        BigInteger[] sums = {
            annihilationTimes.sum(), annihilationTimes.squares(), absorptionTimes.sum(), absorptionTimes.squares()
        };
        return new Totals(counts, sums);
    }
}
