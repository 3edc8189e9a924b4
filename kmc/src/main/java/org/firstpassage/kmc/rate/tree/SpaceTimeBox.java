package org.firstpassage.kmc.rate.tree;

import java.util.Arrays;
import org.firstpassage.kmc.walk.Region;
import org.jspecify.annotations.Nullable;

/** A closed box in space and time. Time is the last axis. Immutable. */
final class SpaceTimeBox {
    private final double[] low;
    private final double[] high;

    private SpaceTimeBox(double[] low, double[] high) {
        this.low = low;
        this.high = high;
    }

    /** The bounding box of a shape, during a window. */
    static SpaceTimeBox of(Region shape, double from, double to) {
        double[] low = shape.low();
        double[] high = shape.high();
        SpaceTimeBox region =
                new SpaceTimeBox(Arrays.copyOf(low, low.length + 1), Arrays.copyOf(high, high.length + 1));
        region.low[low.length] = from;
        region.high[high.length] = to;
        return region;
    }

    /** The index of time, which is also the number of axes in space. */
    int timeAxis() {
        return low.length - 1;
    }

    double low(int axis) {
        return low[axis];
    }

    double high(int axis) {
        return high[axis];
    }

    double from() {
        return low[timeAxis()];
    }

    double to() {
        return high[timeAxis()];
    }

    double size(int axis) {
        return high[axis] - low[axis];
    }

    /** The longest side in space. */
    double extent() {
        double extent = 0;
        for (int axis = 0; axis < timeAxis(); axis++) {
            extent = Math.max(extent, size(axis));
        }
        return extent;
    }

    double duration() {
        return size(timeAxis());
    }

    /** The coordinate at a fraction from 0 to 1 of the way along an axis. */
    double along(int axis, double fraction) {
        return Math.min(high[axis], low[axis] + fraction * size(axis));
    }

    /** The corners in space, as new arrays. */
    double[] lowCorner() {
        return Arrays.copyOf(low, timeAxis());
    }

    double[] highCorner() {
        return Arrays.copyOf(high, timeAxis());
    }

    double[] centre() {
        double[] centre = new double[timeAxis()];
        Arrays.setAll(centre, axis -> along(axis, 0.5));
        return centre;
    }

    SpaceTimeBox with(int axis, double from, double to) {
        SpaceTimeBox changed = new SpaceTimeBox(low.clone(), high.clone());
        changed.low[axis] = from;
        changed.high[axis] = to;
        return changed;
    }

    SpaceTimeBox half(int axis, boolean upper) {
        double middle = along(axis, 0.5);
        return upper ? with(axis, middle, high[axis]) : with(axis, low[axis], middle);
    }

    /** The part within a distance of a coordinate. */
    SpaceTimeBox near(int axis, double coordinate, double distance) {
        return with(axis, Math.max(low[axis], coordinate - distance), Math.min(high[axis], coordinate + distance));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SpaceTimeBox region
                && Arrays.equals(low, region.low)
                && Arrays.equals(high, region.high);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(low) + Arrays.hashCode(high);
    }
}
