package org.firstpassage.benchmarks;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.firstpassage.series.Domain;
import org.firstpassage.series.Wedge;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Positions in a wedge, each from a new start. */
@State(Scope.Thread)
public class WedgeBenchmark {
    @Param({"0.1", "5"})
    public double opening;

    private final UniformRandomProvider rng = RandomSource.XO_SHI_RO_256_PP.create(1L);
    private final double[] point = new double[2];
    private Domain wedge = Wedge.of(1, 1);
    private double bisectorX;
    private double bisectorY;

    @Setup
    public void prepare() {
        wedge = Wedge.of(opening, 1);
        bisectorX = Math.cos(opening / 2);
        bisectorY = Math.sin(opening / 2);
    }

    /** A wedge has no size, so starts within √t of the apex are the hardest case at every time. */
    @Benchmark
    public double position() {
        return from(rng.nextDouble(), 1);
    }

    @Benchmark
    public double positionOutOfReach() {
        return from(1 + rng.nextDouble(), 1e-6);
    }

    private double from(double radius, double t) {
        point[0] = radius * bisectorX;
        point[1] = radius * bisectorY;
        wedge.samplePosition(point, t, rng, point);
        return point[0];
    }
}
