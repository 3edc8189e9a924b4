package org.firstpassage.properties.series;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.firstpassage.series.Annulus;
import org.firstpassage.series.Ball;
import org.firstpassage.series.Disk;
import org.firstpassage.series.Exit;
import org.firstpassage.series.ExitLaws;
import org.firstpassage.series.HollowDomain;
import org.firstpassage.series.Interval;
import org.firstpassage.series.Law;
import org.firstpassage.series.RoundDomain;
import org.firstpassage.series.Shell;
import org.firstpassage.series.Wall;

/** A shape in which one number gives the place, with D = 1, any walls, a start and a time. */
record LineProblem(
        int dimension,
        double lower,
        double upper,
        double lowerWall,
        double upperWall,
        double drift,
        double sinkAt,
        double sink,
        double start,
        double t,
        long seed) {
    private static final double ALL = Double.POSITIVE_INFINITY;

    /** With {@code extreme}, parameters span the whole documented range, and else about three decades. */
    static LineProblem random(Random random, int dimension, boolean extreme) {
        boolean solid = dimension > 1 && random.nextInt(4) == 0;
        boolean open = !solid && random.nextInt(4) == 0;
        double lower = dimension == 1 || solid ? 0 : 1;
        double width = lower == 0 || open ? 1 : decades(random, extreme ? -3 : -1, extreme ? 3 : 1);
        double upper = open ? ALL : lower + width;
        double peclet = (random.nextBoolean() ? 1 : -1) * decades(random, -1, extreme ? 3 : 1.3);
        double drift = dimension > 1 || random.nextInt(3) == 0 ? 0 : peclet * (random.nextInt(8) == 0 ? 1e-6 : 1);
        boolean sunk = dimension == 1 && random.nextInt(3) == 0;
        double sinkAt = sunk ? place(random, 0, 1, Double.NaN, extreme ? -6 : -1) : 0;
        double lowerWall = solid ? 0 : reactivity(random, extreme);
        double upperWall = open ? 0 : reactivity(random, extreme);
        double sink = sunk ? decades(random, extreme ? -8 : -1, extreme ? 8 : 2) : 0;
        if (lowerWall + upperWall == 0 || (solid && upperWall == ALL)) {
            lowerWall = solid ? 0 : 2;
            upperWall = solid ? 2 : 0;
        }
        double start = place(random, lower, lower + width, sunk ? sinkAt : Double.NaN, extreme ? -12 : -3);
        double tau = extreme && random.nextBoolean() ? decades(random, -14, 6) : decades(random, -4, 0.5);
        return new LineProblem(
                dimension,
                lower,
                upper,
                lowerWall,
                upperWall,
                drift,
                sinkAt,
                sink,
                start,
                tau * width * width,
                random.nextLong());
    }

    private static double reactivity(Random random, boolean extreme) {
        double[] choices = {0, ALL, decades(random, -1, 2), extreme ? decades(random, -8, 8) : 1};
        return choices[random.nextInt(choices.length)];
    }

    private static double place(Random random, double low, double high, double sinkAt, double closest) {
        double near = (high - low) * decades(random, closest, -0.5);
        double inside = random.nextDouble(low, high);
        double beside = Double.isNaN(sinkAt) ? inside : sinkAt + near * (random.nextInt(3) - 1);
        double[] places = {low, high, low + near, low + near, high - near, inside, inside, beside, beside};
        return Math.max(low, Math.min(high, places[random.nextInt(places.length)]));
    }

    private static double decades(Random random, double from, double to) {
        return Math.pow(10, random.nextDouble(from, to));
    }

    ExitLaws shape() {
        Wall inner = Wall.reactive(lowerWall);
        Wall outer = Wall.reactive(upperWall);
        if (dimension == 1) {
            Interval plain = upper == ALL ? Interval.halfLine(1, inner) : Interval.of(upper, 1, inner, outer);
            return plain.withDrift(drift).withSink(sinkAt, sink);
        }
        if (lower == 0) {
            return dimension == 2 ? Disk.of(upper, 1, outer) : Ball.of(upper, 1, outer);
        }
        if (upper == ALL) {
            return dimension == 2 ? Annulus.outside(lower, 1, inner) : Shell.outside(lower, 1, inner);
        }
        return dimension == 2 ? Annulus.of(lower, upper, 1, inner, outer) : Shell.of(lower, upper, 1, inner, outer);
    }

    Law position(double from) {
        ExitLaws shape = shape();
        if (shape instanceof Interval interval) {
            return interval.position(from, t);
        }
        return shape instanceof RoundDomain solid ? solid.radius(from, t) : ((HollowDomain) shape).radius(from, t);
    }

    /** The ways out that can be taken. A sink on an absorbing wall is none. */
    List<Exit> exits() {
        return Arrays.stream(Exit.values())
                .filter(exit -> (exit == Exit.LOWER ? lowerWall : exit == Exit.UPPER ? upperWall : sink) > 0)
                .filter(exit -> exit != Exit.SINK || !absorbsAt(sinkAt))
                .toList();
    }

    double placeOf(Exit exit) {
        return exit == Exit.LOWER ? lower : exit == Exit.UPPER ? upper : sinkAt;
    }

    boolean absorbsAt(double x) {
        return (x == lower && lowerWall == ALL) || (x == upper && upperWall == ALL);
    }

    /** The logarithm of the equilibrium density exp(v·x)·x^(dimension − 1). */
    double logWeight(double x) {
        return dimension == 1 ? drift * x : (dimension - 1) * Math.log(x);
    }

    /** Every other problem draws from {@link Random}, whose low bits are weak. */
    UniformRandomProvider rng() {
        return seed % 2 == 0 ? RandomSource.XO_SHI_RO_256_PP.create(seed) : new Random(seed)::nextLong;
    }
}
