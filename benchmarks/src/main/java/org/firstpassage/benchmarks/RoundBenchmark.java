package org.firstpassage.benchmarks;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.firstpassage.series.Ball;
import org.firstpassage.series.Disk;
import org.firstpassage.series.Domain;
import org.firstpassage.series.Wall;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Draws in the unit disk and ball, each from a new start. The cost of choosing the start is included. */
@State(Scope.Thread)
public class RoundBenchmark {
    private static final Disk DISK = Disk.of(1, 1, Wall.ABSORBING);
    private static final Ball BALL = Ball.of(1, 1, Wall.ABSORBING);
    private static final double LOG_LEAST_TIME = Math.log(1e-6);

    @Param({"2", "3"})
    public int dimension;

    private final UniformRandomProvider rng = RandomSource.XO_SHI_RO_256_PP.create(1L);
    private double[] start = {};
    private double[] end = {};
    private Domain absorbing = DISK;
    private Domain reflecting = DISK;

    /** The times at which draws from the centre cost the most, and a late one. */
    @State(Scope.Thread)
    public static class CentreTime {
        @Param({"0.007", "1"})
        public double tau;
    }

    /** A time in each regime of the off-centre samplers. */
    @State(Scope.Thread)
    public static class Time {
        @Param({"1e-6", "0.001", "0.01", "0.2"})
        public double tau;
    }

    @Setup
    public void prepare() {
        start = new double[dimension];
        end = new double[dimension];
        absorbing = dimension == 2 ? DISK : BALL;
        reflecting = dimension == 2 ? Disk.of(1, 1, Wall.REFLECTING) : Ball.of(1, 1, Wall.REFLECTING);
    }

    @Benchmark
    public double positionFromCentre(CentreTime time) {
        absorbing.samplePosition(start, time.tau * (1 + rng.nextDouble()), rng, end);
        return end[0];
    }

    @Benchmark
    public double reflectedFromCentre(CentreTime time) {
        reflecting.samplePosition(start, time.tau * (1 + rng.nextDouble()), rng, end);
        return end[0];
    }

    @Benchmark
    public double exitTime() {
        start[0] = rng.nextDouble();
        return absorbing.sampleExitTime(start, rng);
    }

    @Benchmark
    public double hop() {
        Arrays.fill(end, 0);
        end[0] = rng.nextDouble();
        return absorbing.hop(end, rng.nextDouble(), rng);
    }

    @Benchmark
    public double position(Time time) {
        absorbing.samplePosition(nearWall(time), time.tau, rng, end);
        return end[0];
    }

    @Benchmark
    public double reflectedPosition(Time time) {
        reflecting.samplePosition(nearWall(time), time.tau, rng, end);
        return end[0];
    }

    @Benchmark
    public double exitPoint(Time time) {
        absorbing.sampleExitPoint(nearWall(time), time.tau, rng, end);
        return end[0];
    }

    @Benchmark
    public double positionOutOfReach() {
        start[0] = 0.8 * rng.nextDouble();
        absorbing.samplePosition(start, 1e-4, rng, end);
        return end[0];
    }

    /** Times are log-uniform from 1e-6 to 1. */
    @Benchmark
    public double exitTimeDistribution() {
        double r0 = rng.nextDouble();
        double t = Math.exp(LOG_LEAST_TIME * rng.nextDouble());
        return (dimension == 2 ? DISK.exitTime(r0) : BALL.exitTime(r0)).cumulativeProbability(t);
    }

    /** Starts within √τ of the wall cost the most. */
    private double[] nearWall(Time time) {
        start[0] = 1 - Math.sqrt(time.tau) * rng.nextDouble();
        return start;
    }
}
