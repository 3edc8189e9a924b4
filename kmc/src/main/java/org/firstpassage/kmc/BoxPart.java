package org.firstpassage.kmc;

import org.firstpassage.series.Box;
import org.firstpassage.series.Interval;
import org.firstpassage.series.Wall;

/** The part of a box geometry within a zone. Sides on a wall have its type, and the others end a hop. Immutable. */
final class BoxPart {
    /** The sides and wall types of the whole geometry. */
    final double[] size;

    final boolean[] absorbing;

    final double[] low;
    final double[] high;

    /** The part, moved to the origin. */
    final Box box;

    private final double diffusion;

    BoxPart(double[] size, boolean[] absorbing, double diffusion, double[] zoneLow, double[] zoneHigh) {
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
    }

    /** The part within the zone, which keeps it for later hops. */
    BoxPart within(Zone zone) {
        if (zone.isEverywhere()) {
            return this;
        }
        BoxPart part = zone.boxPart;
        if (part == null) {
            part = new BoxPart(size, absorbing, diffusion, zone.low, zone.high);
            zone.boxPart = part;
        }
        return part;
    }
}
