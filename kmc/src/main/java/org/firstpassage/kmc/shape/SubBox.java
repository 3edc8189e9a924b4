package org.firstpassage.kmc.shape;

import java.util.Arrays;
import org.firstpassage.kmc.walk.Zone;
import org.firstpassage.series.Box;
import org.firstpassage.series.Interval;
import org.firstpassage.series.Wall;

/** The part of a box geometry within a zone. Sides on a wall have its type, and the others end a hop. Immutable. */
final class SubBox {
    /** The sides and wall types of the whole geometry. */
    final double[] size;

    final boolean[] absorbing;

    private final double[] low;
    private final double[] high;
    final boolean isAtOrigin;

    /** The part, moved to the origin. */
    final Box box;

    private final double diffusion;

    SubBox(double[] size, boolean[] absorbing, double diffusion, double[] zoneLow, double[] zoneHigh) {
        this.size = size;
        this.absorbing = absorbing;
        this.diffusion = diffusion;
        low = new double[size.length];
        high = new double[size.length];
        Interval[] axes = new Interval[size.length];
        for (int axis = 0; axis < size.length; axis++) {
            low[axis] = Math.max(0, zoneLow[axis]);
            high[axis] = Math.min(size[axis], zoneHigh[axis]);
            axes[axis] = Interval.of(
                    high[axis] - low[axis],
                    diffusion,
                    low[axis] > 0 || absorbing[2 * axis] ? Wall.ABSORBING : Wall.REFLECTING,
                    high[axis] < size[axis] || absorbing[2 * axis + 1] ? Wall.ABSORBING : Wall.REFLECTING);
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
        SubBox part = new SubBox(size, absorbing, diffusion, zone.low, zone.high);
        zone.memo = part;
        return part;
    }
}
