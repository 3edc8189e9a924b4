package org.firstpassage.benchmarks;

import java.nio.file.Path;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.firstpassage.kmc.Simulation;
import org.firstpassage.scenario.ScenarioSource;
import org.firstpassage.scenario.input.FileSource;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/**
 * One sample in the reflecting outline r = 1 + 0.1 sin 5φ with an absorbing hole: as a staircase of pixels that is
 * smoothed and has a tolerance, and as a 16-gon by the exact method.
 */
@State(Scope.Thread)
public class PixelOutlineBenchmark {
    private static final double PIXEL = 0.01;
    private static final int HOLE_VERTICES = 16;
    private static final double[] START = {-0.5, 0};

    private final UniformRandomProvider rng = RandomSource.XO_SHI_RO_256_PP.create(1L);
    private final Simulation coarse = simulation(ring(16, 0, PixelOutlineBenchmark::radius), 0, 0);
    private final Simulation smoothed = simulation(staircase(), PIXEL, 1e-3);

    private static double radius(double angle) {
        return 1 + 0.1 * Math.sin(5 * angle);
    }

    private static String ring(int vertices, double centre, DoubleUnaryOperator radius) {
        StringJoiner list = new StringJoiner(",", "[", "]");
        for (int i = 0; i < vertices; i++) {
            double angle = 2 * Math.PI * i / vertices;
            double r = radius.applyAsDouble(angle);
            list.add("[" + (centre + r * Math.cos(angle)) + "," + r * Math.sin(angle) + "]");
        }
        return list.toString();
    }

    /** Goes through the corners of pixels that are nearest to the outline, with steps along the axes. */
    private static String staircase() {
        StringJoiner list = new StringJoiner(",", "[", "]");
        long x = Math.round(radius(0) / PIXEL);
        long y = 0;
        for (int i = 1, points = 100_000; i <= points; i++) {
            double angle = 2 * Math.PI * i / points;
            long nextX = Math.round(radius(angle) * Math.cos(angle) / PIXEL);
            long nextY = Math.round(radius(angle) * Math.sin(angle) / PIXEL);
            if (nextX != x) {
                x = nextX;
                list.add("[" + x * PIXEL + "," + y * PIXEL + "]");
            }
            if (nextY != y) {
                y = nextY;
                list.add("[" + x * PIXEL + "," + y * PIXEL + "]");
            }
        }
        return list.toString();
    }

    private static Simulation simulation(String vertices, double resolution, double tolerance) {
        String text = """
                diffusion = 1
                start = [%s, %s]
                domain = {shape = "polygon", vertices = %s, holes = [%s], resolution = %s}
                walls.hole-1 = "absorbing"
                accuracy.tolerance = %s
                """.formatted(
                        START[0], START[1], vertices, ring(HOLE_VERTICES, 0.3, angle -> 0.1), resolution, tolerance);
        return ScenarioSource.of(Path.of("outline.toml"), text, FileSource.of(Map.of()))
                .read()
                .simulation();
    }

    @Benchmark
    public double exactSixteenGon() {
        return coarse.next(START, Double.POSITIVE_INFINITY, rng).time();
    }

    @Benchmark
    public double smoothedStaircase() {
        return smoothed.next(START, Double.POSITIVE_INFINITY, rng).time();
    }
}
