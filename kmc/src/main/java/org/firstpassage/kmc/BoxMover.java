package org.firstpassage.kmc;

import org.apache.commons.rng.UniformRandomProvider;

/** The subset method in a box: the protective domain is all of the box that lies in the zone. Every hop is exact. */
final class BoxMover extends Mover {
    private final BoxPart whole;
    private final double[] local;
    private BoxPart part;

    BoxMover(BoxPart whole) {
        super(whole.size.length);
        this.whole = whole;
        local = new double[position.length];
        part = whole;
    }

    @Override
    void place(double[] start) {
        System.arraycopy(start, 0, position, 0, position.length);
        wall = absorbingWall();
    }

    @Override
    Zone choose(Zone zone, double t) {
        part = whole.within(zone);
        return zone;
    }

    @Override
    double hop(double horizon, UniformRandomProvider rng) {
        double[] low = part.low;
        double[] high = part.high;
        for (int axis = 0; axis < local.length; axis++) {
            local[axis] = position[axis] - low[axis];
        }
        double exit = part.box.hop(local, horizon, rng);
        for (int axis = 0; axis < local.length; axis++) {
            position[axis] = local[axis] < high[axis] - low[axis] ? low[axis] + local[axis] : high[axis];
        }
        if (exit != NO_EXIT) {
            wall = absorbingWall();
        }
        return exit;
    }

    @Override
    double fly(double[] direction, double length) {
        double distance = length;
        int hit = NO_WALL;
        for (int axis = 0; axis < position.length; axis++) {
            boolean upwards = direction[axis] > 0;
            double toWall = ((upwards ? whole.size[axis] : 0) - position[axis]) / direction[axis];
            if (direction[axis] != 0 && toWall <= distance) {
                distance = toWall;
                hit = 2 * axis + (upwards ? 1 : 0);
            }
        }
        for (int axis = 0; axis < position.length; axis++) {
            position[axis] = Math.max(0, Math.min(whole.size[axis], position[axis] + distance * direction[axis]));
        }
        if (hit == NO_WALL) {
            return NO_EXIT;
        }
        position[hit / 2] = hit % 2 == 0 ? 0 : whole.size[hit / 2];
        wall = absorbingWall();
        return distance;
    }

    private int absorbingWall() {
        for (int axis = 0; axis < position.length; axis++) {
            if (position[axis] == 0 && whole.absorbing[2 * axis]) {
                return 2 * axis;
            }
            if (position[axis] == whole.size[axis] && whole.absorbing[2 * axis + 1]) {
                return 2 * axis + 1;
            }
        }
        return NO_WALL;
    }
}
