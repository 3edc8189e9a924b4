package org.firstpassage.kmc.shape;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.firstpassage.kmc.walk.Accuracy;
import org.firstpassage.kmc.walk.Medium;
import org.firstpassage.kmc.walk.Mover;
import org.firstpassage.kmc.walk.Shape;
import org.firstpassage.kmc.walk.Walk;
import org.firstpassage.kmc.walk.Zone;
import org.firstpassage.series.Box;
import org.firstpassage.series.Interval;
import org.firstpassage.series.Wall;
import org.firstpassage.series.random.Ziggurat;
import org.jspecify.annotations.Nullable;

/**
 * The subset method where some axes have no walls: in a periodic box, and in open space. Along such an axis the particle
 * takes a Gaussian step, unless the zone has sides there.
 */
final class LooseMover extends Mover {
    private final Shape shape;
    private final Medium medium;

    /** A particle this many D/|v| downstream of all rates comes back with the chance of the error per hop. */
    private final double downstream;

    private @Nullable Zone chosen;
    private Part part;
    private double[] local;

    /** The box of those axes that have sides within a zone. Immutable. */
    @SuppressWarnings("ArrayRecordComponent") // Parts are never compared.
    private record Part(
            int[] axes,
            double[] low,
            double[] high,
            @Nullable Box box) {}

    LooseMover(Shape shape, Medium medium, Accuracy accuracy) {
        super(shape.low().length);
        this.shape = shape;
        this.medium = medium;
        downstream = -StrictMath.log(accuracy.errorPerHop());
        part = new Part(new int[0], position, position, null);
        local = new double[0];
    }

    private boolean hasWalls(int axis) {
        return shape instanceof BoxShape box && !box.isPeriodic(axis);
    }

    @Override
    public void place(double[] start) {
        System.arraycopy(start, 0, position, 0, position.length);
        escaped = false;
        wall = wallHere(Double.POSITIVE_INFINITY);
    }

    /** The wall of at least this reactivity on which the particle is. */
    private int wallHere(double least) {
        for (int side = 0; side < 2 * position.length; side++) {
            if (hasWalls(side / 2)
                    && position[side / 2] == side % 2 * shape.high()[side / 2]
                    && medium.wall(side).reactivity() >= least) {
                return side;
            }
        }
        return NO_WALL;
    }

    @Override
    public Zone choose(Zone zone, double t) {
        if (!zone.equals(chosen)) {
            chosen = zone;
            part = zone.memo instanceof Part kept ? kept : partWithin(zone);
            if (!zone.isEverywhere()) {
                zone.memo = part;
            }
            local = local.length == part.axes.length ? local : new double[part.axes.length];
        }
        inexact = zone.isApproximate();
        return zone;
    }

    private Part partWithin(Zone zone) {
        double[] low = new double[position.length];
        double[] high = new double[position.length];
        List<Integer> axes = new ArrayList<>();
        List<Interval> intervals = new ArrayList<>();
        for (int axis = 0; axis < position.length; axis++) {
            low[axis] = zone.isEverywhere() ? Double.NEGATIVE_INFINITY : zone.low[axis];
            high[axis] = zone.isEverywhere() ? Double.POSITIVE_INFINITY : zone.high[axis];
            Wall lower = Wall.ABSORBING;
            Wall upper = Wall.ABSORBING;
            if (hasWalls(axis)) {
                lower = low[axis] > 0 ? lower : medium.wall(2 * axis);
                upper = high[axis] < shape.high()[axis] ? upper : medium.wall(2 * axis + 1);
                low[axis] = Math.max(0, low[axis]);
                high[axis] = Math.min(shape.high()[axis], high[axis]);
            } else if (high[axis] - low[axis] >= shape.high()[axis]) {
                // The zone spans a period, so its bound holds all along the axis.
                continue;
            }
            axes.add(axis);
            intervals.add(medium.interval(axis, high[axis] - low[axis], lower, upper));
        }
        Box box = axes.isEmpty() ? null : Box.of(intervals.toArray(Interval[]::new));
        return new Part(axes.stream().mapToInt(Integer::intValue).toArray(), low, high, box);
    }

    @Override
    public double hop(double horizon, UniformRandomProvider rng) {
        if (horizon == Double.POSITIVE_INFINITY && chosen != null && isPast(chosen.hollow())) {
            escaped = true;
            return NO_EXIT;
        }
        double exit = part.box == null ? NO_EXIT : hopIn(part.box, horizon, rng);
        double time = Math.min(exit, horizon);
        double deviation = Math.sqrt(2 * medium.diffusion()) * Math.sqrt(time);
        for (int axis = 0, bounded = 0; axis < position.length && time < Double.POSITIVE_INFINITY; axis++) {
            if (bounded < local.length && part.axes[bounded] == axis) {
                bounded++;
            } else {
                position[axis] += medium.velocity(axis) * time + deviation * Ziggurat.gaussian(rng);
            }
        }
        wall = exit == NO_EXIT ? NO_WALL : wallHere(Double.MIN_VALUE);
        wrap();
        return exit;
    }

    private double hopIn(Box box, double horizon, UniformRandomProvider rng) {
        for (int i = 0; i < local.length; i++) {
            local[i] = position[part.axes[i]] - part.low[part.axes[i]];
        }
        double exit = box.hop(local, horizon, rng);
        for (int i = 0; i < local.length; i++) {
            int axis = part.axes[i];
            position[axis] = local[i] < part.high[axis] - part.low[axis] ? part.low[axis] + local[i] : part.high[axis];
        }
        return exit;
    }

    /** Whether the drift has carried the particle for good past the ball about the origin that holds all rates. */
    private boolean isPast(double radius) {
        double along = 0;
        double square = 0;
        for (int axis = 0; axis < position.length; axis++) {
            along += medium.velocity(axis) * position[axis];
            square += medium.velocity(axis) * medium.velocity(axis);
        }
        return shape instanceof OpenShape
                && (radius == 0 || along - radius * Math.sqrt(square) > downstream * medium.diffusion());
    }

    private void wrap() {
        if (shape instanceof BoxShape box) {
            box.wrap(position);
        }
    }

    @Override
    public double fly(double[] direction, double length) {
        double distance = length;
        int met = NO_WALL;
        for (int axis = 0; axis < position.length; axis++) {
            int upper = direction[axis] > 0 ? 1 : 0;
            double toWall = (upper * shape.high()[axis] - position[axis]) / direction[axis];
            if (hasWalls(axis) && direction[axis] != 0 && toWall <= distance) {
                distance = toWall;
                met = 2 * axis + upper;
            }
        }
        if (distance == Double.POSITIVE_INFINITY) {
            if (shape instanceof BoxShape) {
                throw Walk.endless("an attached particle circles the periodic box for ever");
            }
            escaped = true;
            return NO_EXIT;
        }
        for (int axis = 0; axis < position.length; axis++) {
            double moved = position[axis] + distance * direction[axis];
            position[axis] = hasWalls(axis) ? Math.max(0, Math.min(shape.high()[axis], moved)) : moved;
        }
        wrap();
        if (met == NO_WALL) {
            return NO_EXIT;
        }
        position[met / 2] = met % 2 * shape.high()[met / 2];
        wall = wallHere(Double.POSITIVE_INFINITY);
        return distance;
    }
}
