package org.firstpassage.benchmarks;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.firstpassage.series.Exit;
import org.firstpassage.series.Interval;
import org.firstpassage.series.Wall;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/**
 * Intervals with drift or a reactive wall. Each call makes a new one, of length 0.5 to 2, and has a new start. Half of the
 * hops have no horizon, and the others one of up to 0.2 L²/D.
 */
@State(Scope.Thread)
public class FlatBenchmark {
    private final UniformRandomProvider rng = RandomSource.XO_SHI_RO_256_PP.create(1L);
    private final double[] point = new double[1];

    @Benchmark
    public double driftHop() {
        double length = length();
        return hop(drifting(length, rng.nextDouble(-5, 5)), length);
    }

    @Benchmark
    public double strongDriftHop() {
        double length = length();
        return hop(drifting(length, 1000), length);
    }

    @Benchmark
    public double driftLogDensity() {
        double length = length();
        return drifting(length, rng.nextDouble(-5, 5))
                .exitTime(length * rng.nextDouble(), Exit.LOWER)
                .logDensity(length * length * rng.nextDouble(0.001, 0.3));
    }

    /** The same with the probability of that wall. */
    @Benchmark
    public double driftLogLikelihood() {
        double length = length();
        Interval interval = drifting(length, rng.nextDouble(-5, 5));
        double start = length * rng.nextDouble();
        return interval.logExitProbability(start, Exit.LOWER)
                + interval.exitTime(start, Exit.LOWER).logDensity(length * length * rng.nextDouble(0.001, 0.3));
    }

    @Benchmark
    public double reactiveHop() {
        double length = length();
        return hop(Interval.of(length, 1, reactive(), Wall.ABSORBING), length);
    }

    @Benchmark
    public double enclosedReactiveHop() {
        double length = length();
        return hop(Interval.of(length, 1, reactive(), Wall.REFLECTING), length);
    }

    private double hop(Interval interval, double length) {
        point[0] = length * rng.nextDouble();
        double tau = 0.4 * rng.nextDouble();
        return interval.hop(point, tau < 0.2 ? tau * length * length : Double.POSITIVE_INFINITY, rng);
    }

    private static Interval drifting(double length, double peclet) {
        return Interval.of(length, 1, Wall.ABSORBING, Wall.ABSORBING).withDrift(peclet / length);
    }

    private double length() {
        return 0.5 + 1.5 * rng.nextDouble();
    }

    private Wall reactive() {
        return Wall.reactive(0.1 + 9.9 * rng.nextDouble());
    }
}
