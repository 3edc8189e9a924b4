package org.firstpassage.series.layer.law;

import org.firstpassage.series.Exit;
import org.firstpassage.series.layer.Layer;
import org.firstpassage.series.layer.transform.DecayRates;
import org.jspecify.annotations.Nullable;

/**
 * The part of a layer that a start can reach. A sink of infinite reactivity is an absorbing wall for either side, so it
 * becomes the wall {@code sinkWall}. For any other layer this is the whole, and {@code sinkWall} is the sink.
 */
record Compartment(Layer layer, double start, Exit sinkWall) {
    private static final double ALL = Double.POSITIVE_INFINITY;

    /** A start on such a sink belongs to the side of the way out that is asked about, or else to the upper side. */
    static Compartment about(Layer layer, double start, Exit wanted) {
        if (layer.sink() < ALL) {
            return new Compartment(layer, start, Exit.SINK);
        }
        double sink = layer.sinkAt();
        boolean below = start < sink
                || sink == layer.upper()
                || (start == sink && wanted == Exit.LOWER && sink > layer.lower());
        return below
                ? new Compartment(layer.between(-ALL, sink), start, Exit.UPPER)
                : new Compartment(layer.between(sink, ALL), start, Exit.LOWER);
    }

    static boolean isParted(Layer layer) {
        return layer.sink() == ALL;
    }

    /** The k-th rate of the two sides together, by bisection on how many of the first k belong to the lower side. */
    static double rate(Layer layer, int k) {
        Layer below = layer.between(-ALL, layer.sinkAt());
        Layer above = layer.between(layer.sinkAt(), ALL);
        int low = 0;
        int high = k;
        while (low < high) {
            int count = low + (high - low) / 2;
            if (sideRate(below, count + 1) < sideRate(above, k - count)) {
                low = count + 1;
            } else {
                high = count;
            }
        }
        return Math.max(sideRate(below, low), sideRate(above, k - low));
    }

    private static double sideRate(Layer side, int k) {
        if (k == 0) {
            return 0;
        }
        return side.upper() > side.lower() ? DecayRates.of(side, k).rate() : ALL;
    }

    /** What a way out of the whole layer is here, or null if nothing leaves by it. */
    @Nullable
    Exit way(Exit exit) {
        if (exit == Exit.SINK) {
            return layer.reactivity(sinkWall) > 0 ? sinkWall : null;
        }
        return exit != sinkWall && layer.reactivity(exit) > 0 ? exit : null;
    }

    boolean absorbed() {
        return layer.absorbsAt(start);
    }
}
