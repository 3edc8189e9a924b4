package org.firstpassage.kmc.shape;

import java.util.List;
import java.util.function.Function;
import org.apache.commons.rng.UniformRandomProvider;
import org.firstpassage.kmc.shape.wall.Spheres;
import org.firstpassage.kmc.shape.wall.Surface;
import org.firstpassage.kmc.walk.Accuracy;
import org.firstpassage.kmc.walk.Medium;
import org.firstpassage.kmc.walk.Mover;
import org.firstpassage.kmc.walk.Region;
import org.firstpassage.kmc.walk.Shape;
import org.jspecify.annotations.Nullable;

/** A shape with the spheres in it and the patches on them and on its rim. The shape's walls come first. Immutable. */
public final class Scene implements Region {
    /** Draws after which a region counts as having no room. */
    static final int MOST_TRIES = 10_000_000;

    public final Shape outer;

    /** The rim with its patches, if the shape is a disk or a ball. */
    final @Nullable Surface rim;

    /** The spheres as they were given, without periodic images. */
    final List<Surface> given;

    final @Nullable Spheres spheres;
    private final List<String> names;

    public Scene(Shape outer, List<String> names, @Nullable Surface rim, List<Surface> spheres) {
        this.outer = outer;
        this.names = List.copyOf(names);
        this.rim = rim;
        given = List.copyOf(spheres);
        this.spheres = spheres.isEmpty() ? null : new Spheres(given, periods());
    }

    /** The period along each axis, or 0 where there is none. */
    public double[] periods() {
        return outer instanceof BoxShape box ? box.periods() : new double[low().length];
    }

    @Override
    public double[] low() {
        return outer.low();
    }

    @Override
    public double[] high() {
        return outer.high();
    }

    public boolean isBounded() {
        return !(outer instanceof OpenShape);
    }

    @Override
    public List<String> wallNames() {
        return names;
    }

    @Override
    public boolean contains(double[] point) {
        return outer.contains(point) && wallAround(point) == Mover.NO_WALL;
    }

    /** The wall of a sphere that holds the point, or {@link Mover#NO_WALL}. */
    public int wallAround(double[] point) {
        Surface around = spheres == null ? null : spheres.around(point);
        return around == null ? Mover.NO_WALL : around.coat.bare;
    }

    /** Open space has the size of its spheres, or else the unit of length. */
    @Override
    public double extent() {
        if (isBounded()) {
            return outer.extent();
        }
        return spheres == null ? 1 : 2 * spheres.index.radius();
    }

    public boolean canBeReached(int wall) {
        return wall >= outer.wallNames().size() || outer.canBeReached(wall);
    }

    /** A uniform point of a bounded scene. */
    public double[] samplePoint(UniformRandomProvider rng) {
        double[] low = low();
        double[] high = high();
        double[] point = new double[low.length];
        for (int tries = 0; tries < MOST_TRIES; tries++) {
            for (int axis = 0; axis < point.length; axis++) {
                point[axis] = low[axis] + (high[axis] - low[axis]) * rng.nextDouble();
            }
            if (contains(point)) {
                return point;
            }
        }
        throw new IllegalArgumentException(
                "the geometry leaves no room for a uniform start: none of " + MOST_TRIES + " points lay in it");
    }

    /** Prepares what all walks share, and returns a maker of one mover for each walk. */
    public Function<Accuracy, Mover> movers(Medium medium) {
        return outer.movers(medium);
    }
}
