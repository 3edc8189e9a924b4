package org.firstpassage.kmc.rate.tree;

import org.firstpassage.kmc.rate.LocalBound;
import org.firstpassage.kmc.walk.Majorant;
import org.firstpassage.kmc.walk.Region;

/**
 * A caller's bound in a periodic box, repeated beyond the periodic sides. The tree spans a period more on each side, so
 * that zones reach across the seams. One that touches an end of the tree and holds a particle spans a whole period, so
 * its bound holds without a side there.
 */
public final class PeriodicBound implements LocalBound {
    private final LocalBound bound;
    private final double[] periods;

    private PeriodicBound(LocalBound bound, double[] periods) {
        this.bound = bound;
        this.periods = periods;
    }

    /** The period is 0 along an axis that has none. */
    public static Majorant majorant(BoundTree.Source source, Region box, double[] periods, double tMax) {
        double[] low = box.low().clone();
        double[] high = box.high().clone();
        for (int axis = 0; axis < periods.length; axis++) {
            low[axis] -= periods[axis];
            high[axis] += periods[axis];
        }
        LocalBound repeated = new PeriodicBound(source.bound(), periods);
        return new BoundTree(source.with(repeated), new Frame(box, low, high), tMax);
    }

    @Override
    public double over(double[] low, double[] high, double from, double to) {
        return over(0, low.clone(), high.clone(), from, to);
    }

    /** Brings the axes from this one on into the box, in two pieces where they cross a seam. */
    private double over(int axis, double[] low, double[] high, double from, double to) {
        if (axis == periods.length) {
            return bound.over(low.clone(), high.clone(), from, to);
        }
        double period = periods[axis];
        if (period == 0) {
            return over(axis + 1, low, high, from, to);
        }
        double first = low[axis];
        double last = high[axis];
        double largest = 0;
        boolean whole = last - first >= period;
        for (int shift = whole ? 0 : -1; shift <= (whole ? 0 : 1); shift++) {
            low[axis] = whole ? 0 : Math.max(0, first + shift * period);
            high[axis] = whole ? period : Math.min(period, last + shift * period);
            if (low[axis] <= high[axis]) {
                largest = Math.max(largest, over(axis + 1, low, high, from, to));
            }
        }
        low[axis] = first;
        high[axis] = last;
        return largest;
    }
}
