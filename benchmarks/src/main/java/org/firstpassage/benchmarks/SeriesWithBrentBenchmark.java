package org.firstpassage.benchmarks;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.firstpassage.bessel.BesselJ;
import org.firstpassage.bessel.BesselZeros;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/**
 * The usual method: Brent's root finder on an eigenfunction series, for each draw. It gets every fair help: tabulated
 * roots, amplitudes that are computed once a draw, sums that end as soon as they may, and a tight bracket.
 */
@State(Scope.Thread)
public class SeriesWithBrentBenchmark {
    private static final int MODES = 2000;
    private static final double NEGLIGIBLE_EXPONENT = 30;

    private final UniformRandomProvider rng = RandomSource.XO_SHI_RO_256_PP.create(1L);
    private final BrentSolver solver = new BrentSolver(1e-12, 1e-300, 1e-13);
    private final double[] diskRoots = BesselZeros.ofJ(0).first(MODES);
    private final double[] diskAmplitudes = Arrays.stream(diskRoots)
            .map(root -> 2 / (root * BesselJ.value(1, root)))
            .toArray();
    private final double[] intervalRoots =
            IntStream.range(0, MODES).mapToDouble(n -> (2 * n + 1) * Math.PI).toArray();
    private final double[] amplitudes = new double[MODES];

    @Benchmark
    public double centredDiskExitTime() {
        return exitTime(diskRoots, diskAmplitudes, 1);
    }

    /** Starts keep 0.05 from the walls, where the series is short. */
    @Benchmark
    public double intervalExitTime() {
        double gap = 0.05 + 0.45 * rng.nextDouble();
        for (int n = 0; intervalRoots[n] * intervalRoots[n] * earliest(gap) < NEGLIGIBLE_EXPONENT; n++) {
            amplitudes[n] = 4 / intervalRoots[n] * Math.sin(intervalRoots[n] * gap);
        }
        return exitTime(intervalRoots, amplitudes, gap);
    }

    /** Before this time an exit has a chance under 1e-10. */
    private static double earliest(double gap) {
        return gap * gap / 96;
    }

    private double exitTime(double[] roots, double[] weights, double gap) {
        double level = 1e-9 + (1 - 2e-9) * rng.nextDouble();
        UnivariateFunction misfit = t -> {
            double survival = 0;
            for (int n = 0; roots[n] * roots[n] * t < NEGLIGIBLE_EXPONENT; n++) {
                survival += weights[n] * Math.exp(-roots[n] * roots[n] * t);
            }
            return survival - level;
        };
        double latest = Math.log(2 / level) / (roots[0] * roots[0]);
        return solver.solve(200, misfit, earliest(gap), latest, Math.min(gap * gap / 4, latest / 2));
    }
}
