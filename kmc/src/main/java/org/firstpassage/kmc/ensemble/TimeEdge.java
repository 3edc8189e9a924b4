package org.firstpassage.kmc.ensemble;

/**
 * A time at which the histogram of event times can be cut. The fine bin of a time is the head of its binary form: the
 * exponent and 6 more bits. So the bins are the same in every run, cover all times, and are 0.8 to 1.6% wide.
 *
 * @param bin the first fine bin that is not before it
 */
public record TimeEdge(double time, int bin) {
    static final int BINS_PER_DOUBLING = 64;

    /** The bin of infinity, which no event has. */
    static final int END = binOf(Double.POSITIVE_INFINITY);

    private static final int DROPPED_BITS = 46;

    static int binOf(double time) {
        return (int) (Double.doubleToRawLongBits(Math.abs(time)) >>> DROPPED_BITS);
    }

    /** No event is later than tMax, so that is an edge too, wherever it lies in its bin. */
    static TimeEdge before(int bin, double tMax) {
        double time = Double.longBitsToDouble((long) Math.min(bin, END) << DROPPED_BITS);
        return time < tMax ? new TimeEdge(time, bin) : new TimeEdge(Math.min(tMax, Double.MAX_VALUE), END);
    }

    public static TimeEdge nearest(double time, double tMax) {
        long rounded = Double.doubleToRawLongBits(Math.abs(time)) + (1L << (DROPPED_BITS - 1));
        return before(time < tMax ? (int) (rounded >>> DROPPED_BITS) : END, tMax);
    }
}
