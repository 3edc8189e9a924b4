package org.firstpassage.kmc.shape;

import org.apache.commons.rng.UniformRandomProvider;
import org.firstpassage.kmc.walk.Mover;
import org.firstpassage.kmc.walk.Zone;
import org.jspecify.annotations.Nullable;

/** The subset method in a box: the protective domain is all of the box that lies in the zone. Every hop is exact. */
final class BoxMover extends Mover {
    private final SubBox whole;
    private @Nullable Zone chosen;
    private SubBox part;

    BoxMover(SubBox whole) {
        super(whole.size.length);
        this.whole = whole;
        part = whole;
    }

    @Override
    public void place(double[] start) {
        System.arraycopy(start, 0, position, 0, position.length);
        wall = wallHere(Double.POSITIVE_INFINITY);
    }

    @Override
    public Zone choose(Zone zone, double t) {
        if (!zone.equals(chosen)) {
            chosen = zone;
            part = whole.within(zone);
        }
        return zone;
    }

    @Override
    public double hop(double horizon, UniformRandomProvider rng) {
        double exit;
        if (part.isAtOrigin) {
            exit = part.box.hop(position, horizon, rng);
        } else {
            part.toLocal(position);
            exit = part.box.hop(position, horizon, rng);
            part.toGlobal(position);
        }
        if (exit != NO_EXIT) {
            wall = wallHere(Double.MIN_VALUE);
        }
        return exit;
    }

    @Override
    public double fly(double[] direction, double length) {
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
        wall = wallHere(Double.POSITIVE_INFINITY);
        return distance;
    }

    /** The wall of at least this reactivity on which the particle is. */
    private int wallHere(double least) {
        int found = wallHere(0, least);
        if (found == NO_WALL && position.length > 1) {
            found = wallHere(1, least);
        }
        return found == NO_WALL && position.length > 2 ? wallHere(2, least) : found;
    }

    private int wallHere(int axis, double least) {
        if (whole.reactivities[2 * axis] >= least && position[axis] == 0) {
            return 2 * axis;
        }
        return whole.reactivities[2 * axis + 1] >= least && position[axis] == whole.size[axis] ? 2 * axis + 1 : NO_WALL;
    }
}
