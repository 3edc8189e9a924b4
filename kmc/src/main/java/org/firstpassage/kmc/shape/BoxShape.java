package org.firstpassage.kmc.shape;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.firstpassage.kmc.check.Checks;
import org.firstpassage.kmc.shape.wall.BoxBoundary;
import org.firstpassage.kmc.walk.Accuracy;
import org.firstpassage.kmc.walk.Boundary;
import org.firstpassage.kmc.walk.Medium;
import org.firstpassage.kmc.walk.Mover;
import org.firstpassage.kmc.walk.Shape;

/** A box from the origin. Wall 2i is the lower side of axis i, and wall 2i + 1 the upper. */
public final class BoxShape implements Shape.Straight {
    private static final List<String> NAMES = List.of("x-min", "x-max", "y-min", "y-max", "z-min", "z-max");

    private final double[] origin;
    private final double[] size;

    /** The size along a periodic axis, and 0 along the others. */
    private final double[] periods;

    public BoxShape(double[] size) {
        this(size, new double[size.length]);
    }

    private BoxShape(double[] size, double[] periods) {
        this.periods = periods;
        if (size.length < 1 || size.length > 3) {
            throw Checks.refusal("the number of sizes", "1, 2 or 3", size.length);
        }
        this.size = size.clone();
        for (double side : this.size) {
            Checks.positive("size", side);
        }
        origin = new double[size.length];
    }

    @Override
    public double[] low() {
        return origin;
    }

    @Override
    public double[] high() {
        return size;
    }

    @Override
    public List<String> wallNames() {
        return NAMES.subList(0, 2 * size.length);
    }

    @Override
    public boolean contains(double[] point) {
        for (int axis = 0; axis < size.length; axis++) {
            if (!(point[axis] >= 0 && point[axis] <= size[axis])) {
                return false;
            }
        }
        return true;
    }

    public BoxShape withPeriodic(int axis) {
        double[] changed = periods.clone();
        changed[axis] = size[axis];
        return new BoxShape(size, changed);
    }

    public boolean isPeriodic(int axis) {
        return periods[axis] > 0;
    }

    double[] periods() {
        return periods;
    }

    /** Brings a point back into the box along the periodic axes. */
    void wrap(double[] point) {
        for (int axis = 0; axis < size.length; axis++) {
            if (isPeriodic(axis) && !(point[axis] >= 0 && point[axis] <= size[axis])) {
                double rest = point[axis] % size[axis];
                point[axis] = rest < 0 ? rest + size[axis] : rest;
            }
        }
    }

    @Override
    public boolean canBeReached(int wall) {
        return !isPeriodic(wall / 2);
    }

    /** The distance from a point to the box, which is 0 inside. */
    public double distanceFromOutside(double[] point) {
        double square = 0;
        for (int axis = 0; axis < size.length; axis++) {
            double beyond = Math.max(0, Math.max(-point[axis], point[axis] - size[axis]));
            square += beyond * beyond;
        }
        return Math.sqrt(square);
    }

    @Override
    public double distanceToWalls(double[] point) {
        double nearest = Double.POSITIVE_INFINITY;
        for (int axis = 0; axis < size.length; axis++) {
            nearest = isPeriodic(axis) ? nearest : Math.min(nearest, Math.min(point[axis], size[axis] - point[axis]));
        }
        return nearest >= 0 ? nearest : distanceFromOutside(point);
    }

    @Override
    public double wallSize(int wall) {
        double area = 1;
        for (int axis = 0; axis < size.length; axis++) {
            area *= axis == wall / 2 ? 1 : size[axis];
        }
        return area;
    }

    @Override
    public void pointOn(int wall, UniformRandomProvider rng, double[] out) {
        Arrays.setAll(out, axis -> size[axis] * (axis == wall / 2 ? wall % 2 : rng.nextDouble()));
    }

    @Override
    public Function<Accuracy, Mover> movers(Medium medium) {
        if (Arrays.stream(periods).anyMatch(period -> period > 0)) {
            return accuracy -> new LooseMover(this, medium, accuracy);
        }
        SubBox whole = new SubBox(size, medium, origin, size);
        return accuracy -> new BoxMover(whole);
    }

    @Override
    public Function<Accuracy, Boundary> boundaries(Medium medium) {
        int[] sides =
                IntStream.range(0, 2 * size.length).filter(this::canBeReached).toArray();
        return accuracy -> new BoxBoundary(size, sides, medium, accuracy);
    }
}
