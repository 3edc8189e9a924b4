package org.firstpassage.kmc.shape;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.firstpassage.kmc.shape.wall.RimBoundary;
import org.firstpassage.kmc.shape.wall.SphereBoundary;
import org.firstpassage.kmc.shape.wall.Spheres;
import org.firstpassage.kmc.shape.wall.Surface;
import org.firstpassage.kmc.shape.wall.Vectors;
import org.firstpassage.kmc.walk.Accuracy;
import org.firstpassage.kmc.walk.Boundary;
import org.firstpassage.kmc.walk.Medium;
import org.firstpassage.kmc.walk.Mover;
import org.firstpassage.kmc.walk.Region;
import org.firstpassage.kmc.walk.Shape;
import org.firstpassage.series.Wall;
import org.jspecify.annotations.Nullable;

/** A shape with the spheres in it and the patches on them and on its rim. The shape's walls come first. Immutable. */
public final class Scene implements Region {
    /** Draws after which a region counts as having no room. */
    static final int MOST_TRIES = 10_000_000;

    /** More spheres are not searched for buried ones, since the search tries all pairs. */
    private static final int MOST_SEARCHED = 500;

    public final Shape outer;

    /** The rim with its patches, if the shape is a disk or a ball. */
    final @Nullable Surface rim;

    /** The spheres as they were given, without periodic images and those within another. */
    final List<Surface> given;

    final @Nullable Spheres spheres;
    private final List<String> names;
    private final double[] middle;
    private final boolean periodic;

    public Scene(Shape outer, List<String> names, @Nullable Surface rim, List<Surface> spheres) {
        this.outer = outer;
        this.names = List.copyOf(names);
        this.rim = rim;
        given = unburied(spheres, periods());
        this.spheres = spheres.isEmpty() ? null : new Spheres(given, periods());
        middle = this.spheres == null ? new double[outer.low().length] : this.spheres.index.middle();
        periodic = Arrays.stream(periods()).anyMatch(period -> period > 0);
    }

    /** A sphere just under another's surface would keep all hops there short. */
    private static List<Surface> unburied(List<Surface> spheres, double[] periods) {
        if (spheres.size() < 2 || spheres.size() > MOST_SEARCHED) {
            return List.copyOf(spheres);
        }
        Spheres all = new Spheres(spheres, periods);
        return spheres.stream().filter(sphere -> !all.bury(sphere)).toList();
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

    public boolean isPeriodic() {
        return periodic;
    }

    /** The centre of a ball that holds all spheres, or else the origin. */
    public double[] middle() {
        return middle;
    }

    /** The radius of that ball. */
    double radius() {
        return spheres == null ? 0 : spheres.index.radius();
    }

    /** How far a ray from within the box can be followed before it must be brought back across a periodic side. */
    double sight() {
        return spheres == null ? Double.POSITIVE_INFINITY : spheres.margin;
    }

    /** Brings a point back across periodic sides, and into the bounding box, beyond which a rate may be undefined. */
    void confine(double[] point) {
        if (periodic && outer instanceof BoxShape box) {
            box.wrap(point);
        }
        double[] low = outer.low();
        double[] high = outer.high();
        for (int axis = 0; axis < point.length; axis++) {
            point[axis] = Vectors.larger(low[axis], Vectors.smaller(high[axis], point[axis]));
        }
    }

    public boolean canBeReached(int wall) {
        return wall >= outer.wallNames().size() || outer.canBeReached(wall);
    }

    /** All walls but periodic sides and those that one sphere or one patch covers wholly. A wall may come up twice. */
    public IntStream exposedWalls() {
        IntStream own = rim != null
                ? rim.coat.exposedWalls()
                : IntStream.range(0, outer.wallNames().size()).filter(outer::canBeReached);
        return IntStream.concat(own, given.stream().flatMapToInt(sphere -> sphere.coat.exposedWalls()));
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

    /** Whether this is a bare disk or ball with an ideal rim, which one hop can cross as a whole. */
    public boolean isOneDomain(Medium medium) {
        return rim != null && names.size() == 1 && RoundShape.isIdeal(medium.wall(0));
    }

    /** Prepares what all walks share, and returns a maker of one mover for each walk. */
    public Function<Accuracy, Mover> movers(Medium medium) {
        if (spheres == null && rim == null && (isBounded() || !medium.drift().isEmpty())) {
            return outer.movers(medium);
        }
        List<Function<Accuracy, Boundary>> makers = new ArrayList<>();
        if (rim != null) {
            makers.add(RimBoundary.maker(rim, spheres, medium));
        } else if (outer instanceof Shape.Straight straight) {
            makers.add(straight.boundaries(medium));
        }
        if (spheres != null) {
            makers.add(SphereBoundary.maker(spheres, outer, extent(), medium));
        }
        Function<Accuracy, Mover> composed = accuracy -> {
            Boundary[] boundaries = new Boundary[makers.size()];
            Arrays.setAll(boundaries, i -> makers.get(i).apply(accuracy));
            return new SceneMover(this, boundaries, medium, accuracy);
        };
        if (!isOneDomain(medium)) {
            return composed;
        }
        Function<Accuracy, Mover> bare = outer.movers(medium);
        boolean absorbs = medium.wall(0).equals(Wall.ABSORBING);
        return accuracy -> (accuracy.tolerance() == 0 || absorbs ? bare : composed).apply(accuracy);
    }
}
