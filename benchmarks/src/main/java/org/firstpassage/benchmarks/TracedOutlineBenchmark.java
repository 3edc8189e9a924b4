package org.firstpassage.benchmarks;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.firstpassage.kmc.Geometry;
import org.firstpassage.kmc.Simulation;
import org.firstpassage.series.Wall;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * One sample in the reflecting outline r = 1 + 0.1 sin 5φ with an absorbing hole: finely traced with a tolerance, and
 * as a 16-gon by the exact method.
 */
@State(Scope.Thread)
public class TracedOutlineBenchmark {
    private static final double[] START = {-0.5, 0};

    private final UniformRandomProvider rng = RandomSource.XO_SHI_RO_256_PP.create(1L);
    private final Simulation coarse = flower(16);

    /** The outline at a tolerance of 1e-3. */
    @State(Scope.Thread)
    public static class Traced {
        @Param({"1000", "10000", "100000"})
        public int vertices;

        private Simulation simulation = flower(16);

        @Setup
        public void prepare() {
            simulation = flower(vertices).withTolerance(1e-3);
        }
    }

    private static Simulation flower(int vertices) {
        double[][] outline = ring(vertices, 0, angle -> 1 + 0.1 * Math.sin(5 * angle));
        return Simulation.of(
                Geometry.polygon(outline, ring(16, 0.3, angle -> 0.1)).with(Wall.ABSORBING, "hole-1"), 1);
    }

    private static double[][] ring(int vertices, double centre, DoubleUnaryOperator radius) {
        double[][] ring = new double[vertices][];
        Arrays.setAll(ring, i -> {
            double angle = 2 * Math.PI * i / vertices;
            double r = radius.applyAsDouble(angle);
            return new double[] {centre + r * Math.cos(angle), r * Math.sin(angle)};
        });
        return ring;
    }

    @Benchmark
    public double exactSixteenGon() {
        return coarse.next(START, Double.POSITIVE_INFINITY, rng).time();
    }

    @Benchmark
    public double folded(Traced traced) {
        return traced.simulation.next(START, Double.POSITIVE_INFINITY, rng).time();
    }
}
