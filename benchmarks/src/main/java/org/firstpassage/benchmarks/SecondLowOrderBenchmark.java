package org.firstpassage.benchmarks;

import cern.jet.math.Bessel;
import org.firstpassage.bessel.BesselK;
import org.firstpassage.bessel.BesselY;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Y and K of orders 0 and 1 beside Colt. */
@State(Scope.Thread)
public class SecondLowOrderBenchmark {
    @Param({"0", "1"})
    public int order;

    @Benchmark
    public double y(BesselArguments arguments) {
        return BesselY.value(order, arguments.next());
    }

    @Benchmark
    public double coltY(BesselArguments arguments) {
        return order == 0 ? Bessel.y0(arguments.next()) : Bessel.y1(arguments.next());
    }

    @Benchmark
    public double k(BesselArguments arguments) {
        return BesselK.value(order, arguments.next());
    }

    @Benchmark
    public double coltK(BesselArguments arguments) {
        return order == 0 ? Bessel.k0(arguments.next()) : Bessel.k1(arguments.next());
    }
}
