package org.firstpassage.benchmarks;

import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.special.BesselJ;
import org.firstpassage.bessel.BesselZeros;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The first 1,000 zeros of J, beside a scan with Brent's method over Commons Math. */
@State(Scope.Thread)
public class BesselZerosBenchmark {
    private static final int COUNT = 1000;

    /** Zeros lie more than pi apart at these orders, so this step misses none. */
    private static final double SCAN_STEP = 3;

    @Param({"10", "100"})
    public double order;

    private long calls;

    /** The order is a little different each time, so that neither the table nor the cache helps. */
    @Benchmark
    public double[] firstpassage() {
        return BesselZeros.ofJ(order + ++calls * 0x1p-40).first(COUNT);
    }

    @Benchmark
    public double[] scanWithBrent() {
        BesselJ function = new BesselJ(order);
        BrentSolver solver = new BrentSolver(1e-15, 1e-15, 0);
        double[] zeros = new double[COUNT];
        double x = order;
        boolean positive = true;
        for (int found = 0; found < COUNT; x += SCAN_STEP) {
            if ((function.value(x + SCAN_STEP) > 0) != positive) {
                zeros[found++] = solver.solve(100, function, x, x + SCAN_STEP);
                positive = !positive;
            }
        }
        return zeros;
    }
}
