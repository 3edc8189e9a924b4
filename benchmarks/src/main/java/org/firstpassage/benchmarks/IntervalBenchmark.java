package org.firstpassage.benchmarks;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.firstpassage.series.Domain;
import org.firstpassage.series.Interval;
import org.firstpassage.series.Wall;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Draws in the unit interval, each from a new start and at a new time. The cost of choosing them is included. */
@State(Scope.Thread)
public class IntervalBenchmark {
    @Param({"absorbing", "reflecting"})
    public String left = "";

    private final UniformRandomProvider rng = RandomSource.XO_SHI_RO_256_PP.create(1L);
    private final double[] point = new double[1];
    private Domain interval = Interval.of(1, 1, Wall.ABSORBING, Wall.ABSORBING);

    /** The mean of the times, which are uniform. */
    @State(Scope.Thread)
    public static class Time {
        @Param({"1e-4", "0.01", "0.1", "1"})
        public double tau;
    }

    @Setup
    public void prepare() {
        if (left.equals("reflecting")) {
            interval = Interval.of(1, 1, Wall.REFLECTING, Wall.ABSORBING);
        }
    }

    @Benchmark
    public double exitTime() {
        point[0] = rng.nextDouble();
        return interval.sampleExitTime(point, rng);
    }

    @Benchmark
    public double position(Time time) {
        point[0] = rng.nextDouble();
        interval.samplePosition(point, 2 * time.tau * rng.nextDouble(), rng, point);
        return point[0];
    }
}
