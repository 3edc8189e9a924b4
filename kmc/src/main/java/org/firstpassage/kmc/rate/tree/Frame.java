package org.firstpassage.kmc.rate.tree;

import java.util.List;
import org.firstpassage.kmc.walk.Region;

/** A region with another bounding box, for a tree to span. */
final class Frame implements Region {
    private final Region region;
    private final double[] low;
    private final double[] high;

    Frame(Region region, double[] low, double[] high) {
        this.region = region;
        this.low = low;
        this.high = high;
    }

    /** The cube that reaches a distance from a point along each axis. */
    static Frame around(Region region, double[] middle, double half) {
        double[] low = new double[middle.length];
        double[] high = new double[middle.length];
        for (int axis = 0; axis < middle.length; axis++) {
            low[axis] = middle[axis] - half;
            high[axis] = middle[axis] + half;
        }
        return new Frame(region, low, high);
    }

    @Override
    public double[] low() {
        return low;
    }

    @Override
    public double[] high() {
        return high;
    }

    @Override
    public List<String> wallNames() {
        return region.wallNames();
    }

    @Override
    public boolean contains(double[] point) {
        return region.contains(point);
    }
}
