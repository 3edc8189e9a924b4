package org.firstpassage.kmc;

import java.math.BigInteger;

/** Adds up batches into a tally. */
final class Counter {
    private final Layout layout;
    private final long[] counts;
    private final ExactSum annihilationTimes = new ExactSum();
    private final ExactSum absorptionTimes = new ExactSum();

    Counter(Layout layout) {
        this.layout = layout;
        counts = new long[layout.size()];
    }

    void add(Batch batch) {
        counts[Layout.SAMPLES] += batch.size;
        counts[Layout.HOPS] += batch.hops;
        counts[Layout.LIMITED_HOPS] += batch.limitedHops;
        for (int i = 0; i < batch.slotCount; i++) {
            counts[batch.slots[i]]++;
        }
        for (int i = 0; i < batch.size; i++) {
            if (batch.outcomes[i] != Outcome.ALIVE) {
                (batch.outcomes[i] == Outcome.ABSORBED ? absorptionTimes : annihilationTimes).add(batch.times[i]);
            }
        }
    }

    long samples() {
        return counts[Layout.SAMPLES];
    }

    /** Makes the curves cumulative and gives the counts away. */
    Tally finish() {
        for (Outcome outcome : new Outcome[] {Outcome.ANNIHILATED, Outcome.ABSORBED}) {
            for (int i = 0; i < layout.curveTimes.length; i++) {
                counts[layout.curveSlot(outcome, i + 1)] += counts[layout.curveSlot(outcome, i)];
            }
        }
        BigInteger[] sums = {
            annihilationTimes.sum(), annihilationTimes.squares(), absorptionTimes.sum(), absorptionTimes.squares()
        };
        return new Tally(layout, counts, sums);
    }
}
