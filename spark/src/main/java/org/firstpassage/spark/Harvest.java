package org.firstpassage.spark;

import java.io.Serializable;
import java.util.Collection;
import java.util.TreeMap;
import org.firstpassage.kmc.Ensemble;
import org.firstpassage.kmc.Tally;

/** What some tasks have drawn. Harvests add up to the same in any order and any grouping. */
final class Harvest implements Serializable {
    private static final long serialVersionUID = 1;

    private final byte[] tally;
    private final long nanoseconds;

    /** The rows of events.csv from each task, by its first sample. */
    private final TreeMap<Long, byte[]> events = new TreeMap<>();

    /** Why a task was refused, by its first sample. Spark would try a task that throws again, to no end. */
    private final TreeMap<Long, RuntimeException> refusals = new TreeMap<>();

    private Harvest(Tally tally, long nanoseconds) {
        this.tally = tally.toBytes();
        this.nanoseconds = nanoseconds;
    }

    static Harvest of(long first, Tally tally, byte[] events, long nanoseconds) {
        Harvest harvest = new Harvest(tally, nanoseconds);
        harvest.events.put(first, events);
        return harvest;
    }

    static Harvest refused(long first, Ensemble ensemble, RuntimeException cause) {
        Harvest harvest = new Harvest(ensemble.run(0, 0), 0);
        harvest.refusals.put(first, cause);
        return harvest;
    }

    Harvest plus(Harvest other, Ensemble ensemble) {
        Harvest sum = new Harvest(tally(ensemble).plus(other.tally(ensemble)), nanoseconds + other.nanoseconds);
        sum.events.putAll(events);
        sum.events.putAll(other.events);
        sum.refusals.putAll(refusals);
        sum.refusals.putAll(other.refusals);
        return sum;
    }

    Tally tally(Ensemble ensemble) {
        return ensemble.restore(tally);
    }

    /** The time that the tasks spent on samples. */
    long nanoseconds() {
        return nanoseconds;
    }

    /** In the order of the samples. */
    Collection<byte[]> events() {
        return events.values();
    }

    /** Throws the refusal of the first sample that had one, as a local run does. */
    void check() {
        if (!refusals.isEmpty()) {
            throw refusals.firstEntry().getValue();
        }
    }
}
