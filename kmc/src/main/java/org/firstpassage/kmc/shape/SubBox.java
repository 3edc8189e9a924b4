package org.firstpassage.kmc.shape;

import java.util.Arrays;
import org.firstpassage.kmc.walk.Medium;
import org.firstpassage.kmc.walk.Zone;
import org.firstpassage.series.Box;
import org.firstpassage.series.Interval;
import org.firstpassage.series.Wall;

/** The part of a box geometry within a zone. Sides on a wall have its type, and the others end a hop. Immutable. */
final class SubBox {
    /** The sides of the whole geometry, and the reactivities of its walls. */
    final double[] size;

    final double[] reactivities;

    private final double[] low;
    private final double[] high;
    final boolean isAtOrigin;

    /** The part, moved to the origin. */
    final Box box;

    private final Medium medium;

    SubBox(double[] size, Medium medium, double[] zoneLow, double[] zoneHigh) {
        this.size = size;
        this.medium = medium;
        reactivities = new double[2 * size.length];
        Arrays.setAll(reactivities, wall -> medium.wall(wall).reactivity());
        low = new double[size.length];
        high = new double[size.length];
        Interval[] axes = new Interval[size.length];
        for (int axis = 0; axis < size.length; axis++) {
            low[axis] = Math.max(0, zoneLow[axis]);
            high[axis] = Math.min(size[axis], zoneHigh[axis]);
            axes[axis] = medium.interval(
                    axis,
                    high[axis] - low[axis],
                    low[axis] > 0 ? Wall.ABSORBING : medium.wall(2 * axis),
                    high[axis] < size[axis] ? Wall.ABSORBING : medium.wall(2 * axis + 1));
        }
        box = Box.of(axes);
        isAtOrigin = Arrays.stream(low).allMatch(side -> side == 0);
    }

    // A loop over so few axes would cost more than its body.

    void toLocal(double[] point) {
        point[0] -= low[0];
        if (point.length > 1) {
            point[1] -= low[1];
        }
        if (point.length > 2) {
            point[2] -= low[2];
        }
    }

    void toGlobal(double[] point) {
        toGlobal(point, 0);
        if (point.length > 1) {
            toGlobal(point, 1);
        }
        if (point.length > 2) {
            toGlobal(point, 2);
        }
    }

    private void toGlobal(double[] point, int axis) {
        point[axis] = point[axis] < high[axis] - low[axis] ? low[axis] + point[axis] : high[axis];
    }

    /** The part within the zone, which keeps it for later hops. */
    SubBox within(Zone zone) {
        if (zone.isEverywhere()) {
            return this;
        }
        if (zone.memo instanceof SubBox kept) {
            return kept;
        }
        SubBox part = new SubBox(size, medium, zone.low, zone.high);
        zone.memo = part;
        return part;
    }
}
