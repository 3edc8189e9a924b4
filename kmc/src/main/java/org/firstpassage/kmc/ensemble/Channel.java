package org.firstpassage.kmc.ensemble;

/**
 * The times of the events of one kind: annihilations, or absorptions at one target.
 *
 * @param curve by the index of the first curve time that is not before the event
 * @param histogram by the fine bins of {@link TimeEdge}
 */
public record Channel(TimeSums times, Counts curve, Counts histogram) {
    static final Channel EMPTY = new Channel(TimeSums.ZERO, Counts.NONE, Counts.NONE);

    public long count() {
        return curve.total();
    }

    Channel plus(Channel other) {
        return new Channel(times.plus(other.times), curve.plus(other.curve), histogram.plus(other.histogram));
    }

    static final class Builder {
        private final ExactSum times = new ExactSum();
        private final Counts.Builder curve = new Counts.Builder();
        private final Counts.Builder histogram = new Counts.Builder();

        void add(double time, int curveIndex) {
            times.add(time);
            curve.increment(curveIndex);
            histogram.increment(TimeEdge.binOf(time));
        }

        Channel finish() {
            return new Channel(times.finish(), curve.finish(), histogram.finish());
        }
    }
}
