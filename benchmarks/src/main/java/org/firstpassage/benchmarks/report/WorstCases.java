package org.firstpassage.benchmarks.report;

import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.firstpassage.kmc.Ensemble;
import org.firstpassage.kmc.Geometry;
import org.firstpassage.kmc.Simulation;
import org.firstpassage.series.Annulus;
import org.firstpassage.series.Ball;
import org.firstpassage.series.Disk;
import org.firstpassage.series.HollowDomain;
import org.firstpassage.series.Interval;
import org.firstpassage.series.Law;
import org.firstpassage.series.Shell;
import org.firstpassage.series.Wall;
import org.firstpassage.series.Wedge;

/** The goals that are about the worst of many cases, not the mean. */
final class WorstCases {
    private static final int PROBLEMS = 1500;
    private static final double SLOWEST_MILLISECONDS = 50;
    private static final int CORNER_SAMPLES = 100_000;

    /** A tail that falls like 1/n would put the longest of the samples some 10⁴ times above their mean. */
    private static final double LONGEST_OVER_MEAN = 50;

    private WorstCases() {}

    /** Particles start on the apex of a triangle, whose far side absorbs. */
    static String cornerRow() {
        double worst = 0;
        for (double degrees : new double[] {1.3, 50, 100, 170}) {
            double angle = Math.toRadians(degrees);
            Geometry triangle = Geometry.polygon(new double[][] {{0, 0}, {1, 0}, {Math.cos(angle), Math.sin(angle)}})
                    .with(Wall.ABSORBING, "edge-2");
            LongSummaryStatistics hops = new LongSummaryStatistics();
            Ensemble.of(Simulation.of(triangle, 1), new double[2], Double.POSITIVE_INFINITY, 1)
                    .withEvents((event, index) -> hops.accept(event.hops()))
                    .run(CORNER_SAMPLES);
            worst = Math.max(worst, hops.getMax() / hops.getAverage());
        }
        return Goal.row(
                "Hops from a reflecting corner: the most in 10⁵ samples over the mean",
                "≤ " + Goal.rounded(LONGEST_OVER_MEAN) + "×",
                Goal.rounded(worst) + "×",
                worst <= LONGEST_OVER_MEAN);
    }

    /** Each call is timed twice, and the faster counts, which leaves out compilation and pauses. */
    static String slowestCallRow() {
        UniformRandomProvider rng = RandomSource.XO_SHI_RO_256_PP.create(1L);
        double slowest = 0;
        for (int i = 0; i < PROBLEMS; i++) {
            Supplier<Law> maker = randomLaw(rng);
            Law law = maker.get();
            double p = Math.pow(10, -300 * Math.pow(rng.nextDouble(), 4));
            List<DoubleSupplier> calls = List.of(
                    () -> maker.get().inverseCumulativeProbability(p),
                    () -> maker.get().inverseSurvivalProbability(p),
                    () -> maker.get().getVariance(),
                    () -> law.createSampler(rng).sample());
            for (DoubleSupplier call : calls) {
                double time = Math.min(milliseconds(call), milliseconds(call));
                slowest = i < PROBLEMS / 5 ? 0 : Math.max(slowest, time);
            }
        }
        return Goal.row(
                "The slowest call over random laws, once warm",
                "≤ " + Goal.rounded(SLOWEST_MILLISECONDS) + " ms",
                Goal.rounded(slowest) + " ms",
                slowest <= SLOWEST_MILLISECONDS);
    }

    private static Supplier<Law> randomLaw(UniformRandomProvider rng) {
        double t = Math.pow(10, rng.nextBoolean() ? rng.nextDouble(-20, 6) : rng.nextDouble(-4, 0));
        double r0 = place(rng);
        double r = place(rng);
        double opening = 2 * Math.PI * Math.pow(1 - rng.nextDouble(), 3);
        Wall wall = rng.nextBoolean() ? Wall.ABSORBING : Wall.REFLECTING;
        Disk disk = Disk.of(1, 1, wall);
        Ball ball = Ball.of(1, 1, wall);
        List<Supplier<Law>> laws = List.of(
                () -> disk.exitTime(r0),
                () -> disk.radius(r0, t),
                () -> ball.radius(r0, t),
                () -> disk.angle(r0, t, r),
                () -> ball.angle(r0, t, r),
                hollowLaw(rng, t),
                flatLaw(rng, t),
                () -> Wedge.of(opening, 1).radius(r0, t),
                () -> Wedge.of(opening, 1).angle(r0, r * opening, t, r));
        return laws.get(rng.nextInt(laws.size()));
    }

    /** An annulus or shell of a width from 1e-3 to 1e3, at the time t in units of the width or of the inner radius. */
    private static Supplier<Law> hollowLaw(UniformRandomProvider rng, double t) {
        double width = Math.pow(10, rng.nextDouble(-3, 3));
        Wall inner = Wall.reactive(Math.pow(10, rng.nextDouble(-8, 8)));
        Wall outer = Wall.reactive(Math.pow(10, rng.nextDouble(-8, 8)));
        HollowDomain domain =
                rng.nextBoolean() ? Annulus.of(1, 1 + width, 1, inner, outer) : Shell.of(1, 1 + width, 1, inner, outer);
        double r0 = 1 + width * place(rng);
        double r = 1 + width * (rng.nextBoolean() ? place(rng) : 1 - place(rng));
        double time = rng.nextBoolean() ? t : t * width * width;
        List<Supplier<Law>> laws =
                List.of(() -> domain.angle(r0, time, r), () -> domain.radius(r0, time), () -> domain.exitTime(r0));
        return laws.get(rng.nextInt(laws.size()));
    }

    /** An interval with reactive walls, a Péclet number up to 1e3, and in half of the cases a sink. */
    private static Supplier<Law> flatLaw(UniformRandomProvider rng, double t) {
        Wall left = Wall.reactive(Math.pow(10, rng.nextDouble(-8, 8)));
        Wall right = Wall.reactive(Math.pow(10, rng.nextDouble(-8, 8)));
        Interval interval = Interval.of(1, 1, left, right)
                .withDrift(Math.pow(10, rng.nextDouble(-1, 3)))
                .withSink(rng.nextDouble(), rng.nextBoolean() ? 0 : Math.pow(10, rng.nextDouble(-8, 8)));
        double x0 = place(rng);
        return rng.nextBoolean() ? () -> interval.position(x0, t) : () -> interval.exitTime(x0);
    }

    private static double place(UniformRandomProvider rng) {
        return rng.nextBoolean() ? rng.nextDouble() : 1 - Math.pow(10, rng.nextDouble(-12, 0));
    }

    private static double milliseconds(DoubleSupplier call) {
        long before = System.nanoTime();
        if (Double.isNaN(call.getAsDouble())) {
            throw new IllegalStateException("a law gave NaN");
        }
        return (System.nanoTime() - before) * 1e-6;
    }
}
