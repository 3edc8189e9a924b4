package org.firstpassage.properties.series;

import java.util.Random;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.firstpassage.series.Annulus;
import org.firstpassage.series.Ball;
import org.firstpassage.series.Disk;
import org.firstpassage.series.Domain;
import org.firstpassage.series.Exit;
import org.firstpassage.series.ExitLaws;
import org.firstpassage.series.HollowDomain;
import org.firstpassage.series.Law;
import org.firstpassage.series.RoundDomain;
import org.firstpassage.series.Shell;
import org.firstpassage.series.Wall;

/**
 * A round shape with any walls, a start and a time. It is a disk or ball if {@code inner} is 0, and the outside of one if
 * {@code outer} is infinite. Lengths, reactivities and the time are in the caller's units.
 */
record RoundLayerProblem(
        int dimension,
        double inner,
        double outer,
        double innerReactivity,
        double outerReactivity,
        double diffusion,
        double r0,
        double t,
        long seed) {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    /** Covers the whole range of each parameter, and half the time the moderate one, where the walls differ most. */
    static RoundLayerProblem random(Random random) {
        double size = Math.pow(10, random.nextDouble(-9, 6));
        double diffusion = Math.pow(10, random.nextDouble(-14, 6));
        int kind = random.nextInt(4);
        double inner = kind == 0 ? 0 : size;
        double width = kind < 2 ? size : size * decades(random, -3, 3, -0.5, 1);
        double outer = kind == 1 ? INFINITY : inner + width;
        double speed = diffusion / size;
        double outerReactivity = kind == 1 ? 0 : speed * reactivity(random, kind > 0);
        double innerReactivity = kind == 0 ? 0 : speed * reactivity(random, true);
        double near = Math.pow(10, random.nextDouble(-9, 0));
        double[] depths = {0, 1, near, 1 - near, random.nextDouble(), random.nextDouble()};
        double r0 = inner + width * depths[random.nextInt(depths.length)];
        double t = width * width / diffusion * decades(random, -14, 6, -3, 0.5);
        return new RoundLayerProblem(
                dimension(random), inner, outer, innerReactivity, outerReactivity, diffusion, r0, t, random.nextLong());
    }

    private static int dimension(Random random) {
        return random.nextBoolean() ? 2 : 3;
    }

    private static double reactivity(Random random, boolean mayBeIdeal) {
        return switch (mayBeIdeal ? random.nextInt(5) : 2) {
            case 0 -> 0;
            case 1 -> INFINITY;
            default -> decades(random, -8, 8, -0.5, 1.5);
        };
    }

    private static double decades(Random random, double least, double most, double low, double high) {
        return Math.pow(10, random.nextBoolean() ? random.nextDouble(least, most) : random.nextDouble(low, high));
    }

    /** Whether the exit time is neither 0 nor infinite for certain. */
    boolean hasRandomExit() {
        return innerReactivity + outerReactivity > 0
                && !(r0 == inner && innerReactivity == INFINITY)
                && !(r0 == outer && outerReactivity == INFINITY);
    }

    /** Whether the start is well between two radii, so that the exit time has no long tail to hide its scale. */
    boolean startsMidway() {
        return Math.abs((r0 - inner) / (outer - inner) - 0.5) < 0.3;
    }

    /** Whether the cloud is a small part of the layer, and a fair share of it survives or one step draws it. */
    boolean isEarly() {
        double width = outer < INFINITY ? outer - inner : inner;
        double tau = diffusion * t / (width * width);
        return tau < 1e-3 || (tau < 0.1 && Math.max(innerReactivity, outerReactivity) * width < 10 * diffusion);
    }

    /** A third of the problems use {@link Random}, whose low bits are weak. */
    UniformRandomProvider rng() {
        return seed % 3 == 0 ? new Random(seed)::nextLong : RandomSource.XO_SHI_RO_256_PP.create(seed);
    }

    Domain domain() {
        Wall innerWall = Wall.reactive(innerReactivity);
        Wall outerWall = Wall.reactive(outerReactivity);
        if (inner == 0) {
            return dimension == 2 ? Disk.of(outer, diffusion, outerWall) : Ball.of(outer, diffusion, outerWall);
        }
        if (outer == INFINITY) {
            return dimension == 2
                    ? Annulus.outside(inner, diffusion, innerWall)
                    : Shell.outside(inner, diffusion, innerWall);
        }
        return dimension == 2
                ? Annulus.of(inner, outer, diffusion, innerWall, outerWall)
                : Shell.of(inner, outer, diffusion, innerWall, outerWall);
    }

    ExitLaws exits() {
        return (ExitLaws) domain();
    }

    Law radius() {
        return domain() instanceof HollowDomain hollow ? hollow.radius(r0, t) : ((RoundDomain) domain()).radius(r0, t);
    }

    Law angle(double time, double r) {
        return domain() instanceof HollowDomain hollow
                ? hollow.angle(r0, time, r)
                : ((RoundDomain) domain()).angle(r0, time, r);
    }

    double[] point() {
        double[] point = new double[dimension];
        point[0] = r0;
        return point;
    }

    double radiusOf(double[] point) {
        return Math.max(inner, Math.min(outer, Math.hypot(point[0], across(point))));
    }

    double angleOf(double[] point) {
        return Math.atan2(across(point), point[0]);
    }

    /** The wall that a point of exit lies on. */
    Exit wallOf(double[] point) {
        return radiusOf(point) - inner < outer - radiusOf(point) ? Exit.LOWER : Exit.UPPER;
    }

    double radiusOf(Exit wall) {
        return wall == Exit.LOWER ? inner : outer;
    }

    private static double across(double[] point) {
        return point.length == 3 ? Math.hypot(point[1], point[2]) : Math.abs(point[1]);
    }
}
