package org.firstpassage.properties.series;

import java.util.List;
import java.util.Random;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.firstpassage.series.Ball;
import org.firstpassage.series.Box;
import org.firstpassage.series.Disk;
import org.firstpassage.series.Domain;
import org.firstpassage.series.Interval;
import org.firstpassage.series.Law;
import org.firstpassage.series.RoundDomain;
import org.firstpassage.series.Wall;
import org.firstpassage.series.Wedge;

/**
 * A shape in some units, with a start and a time. The start is in units of the size. An interval's wall is its right
 * one, and a box is that interval times a wider, faster one that absorbs. Only a wedge uses the angles.
 */
record Problem(
        Shape shape,
        Wall wall,
        Wall left,
        double size,
        double diffusion,
        double start,
        double tau,
        double opening,
        double angle0,
        long seed) {

    enum Shape {
        INTERVAL,
        BOX,
        DISK,
        BALL,
        WEDGE
    }

    /** Starts crowd at the centre and the wall, and times both span the whole range and crowd where methods meet. */
    static Problem random(Random random, List<Shape> shapes, boolean mustAbsorb) {
        double near = Math.pow(10, random.nextDouble(-12, 0));
        double[] starts = {near, 1 - near, 1 - near, random.nextDouble(), random.nextDouble(), 0};
        Shape shape = shapes.get(random.nextInt(shapes.size()));
        double start = starts[random.nextInt(starts.length)];
        double opening = 2 * Math.PI * Math.pow(1 - random.nextDouble(), random.nextBoolean() ? 1 : 4);
        return new Problem(
                shape,
                mustAbsorb || random.nextBoolean() ? Wall.ABSORBING : Wall.REFLECTING,
                start > 0 && random.nextBoolean() ? Wall.ABSORBING : Wall.REFLECTING,
                Math.pow(10, random.nextDouble(-9, 6)),
                Math.pow(10, random.nextDouble(-14, 6)),
                start,
                Math.pow(10, random.nextInt(3) == 0 ? random.nextDouble(-20, 6) : random.nextDouble(-4, 0.5)),
                opening,
                opening * starts[random.nextInt(starts.length)],
                random.nextLong());
    }

    Problem inUnits(double newSize, double newDiffusion) {
        return new Problem(shape, wall, left, newSize, newDiffusion, start, tau, opening, angle0, seed);
    }

    Problem at(double newStart, double newTau) {
        return new Problem(shape, wall, left, size, diffusion, newStart, newTau, opening, angle0, seed);
    }

    double timeUnit() {
        return size * size / diffusion;
    }

    double t() {
        return tau * timeUnit();
    }

    double r0() {
        return start * size;
    }

    UniformRandomProvider rng() {
        return RandomSource.XO_SHI_RO_256_PP.create(seed);
    }

    Domain domain() {
        return switch (shape) {
            case INTERVAL -> interval();
            case BOX -> Box.of(interval(), Interval.of(1.5 * size, 2 * diffusion, Wall.ABSORBING, Wall.ABSORBING));
            case DISK -> Disk.of(size, diffusion, wall);
            case BALL -> Ball.of(size, diffusion, wall);
            case WEDGE -> Wedge.of(opening, diffusion);
        };
    }

    private Interval interval() {
        return Interval.of(size, diffusion, left, wall);
    }

    double[] point() {
        return switch (shape) {
            case INTERVAL -> new double[] {r0()};
            case BOX -> new double[] {r0(), 0.6 * size};
            case DISK -> new double[] {r0(), 0};
            case BALL -> new double[] {r0(), 0, 0};
            case WEDGE -> new double[] {r0() * Math.cos(angle0), r0() * Math.sin(angle0)};
        };
    }

    Law exitTime() {
        return switch (shape) {
            case INTERVAL -> interval().exitTime(r0());
            case BOX -> ((Box) domain()).exitTime(point());
            case DISK, BALL -> ((RoundDomain) domain()).exitTime(r0());
            case WEDGE -> throw new IllegalStateException("a wedge has no exit");
        };
    }

    /** The law of {@link #placeOf} at time t. */
    Law place() {
        return switch (shape) {
            case INTERVAL, BOX -> interval().position(r0(), t());
            case DISK, BALL -> ((RoundDomain) domain()).radius(r0(), t());
            case WEDGE -> ((Wedge) domain()).radius(r0(), t());
        };
    }

    /** The first coordinate of a flat shape, or the distance from the origin. */
    double placeOf(double[] point) {
        return shape == Shape.INTERVAL || shape == Shape.BOX ? point[0] : Math.hypot(point[0], across(point));
    }

    /** The law of {@link #angleOf} at time t and a distance r from the origin. */
    Law angle(double r) {
        return switch (shape) {
            case DISK, BALL -> ((RoundDomain) domain()).angle(r0(), t(), r);
            case WEDGE -> ((Wedge) domain()).angle(r0(), angle0, t(), r);
            case INTERVAL, BOX -> throw new IllegalStateException("a flat shape has no angle");
        };
    }

    double angleOf(double[] point) {
        double angle = Math.atan2(shape == Shape.WEDGE ? point[1] : across(point), point[0]);
        return angle < 0 ? angle + 2 * Math.PI : angle;
    }

    private static double across(double[] point) {
        return point.length == 3 ? Math.hypot(point[1], point[2]) : Math.abs(point[1]);
    }
}
