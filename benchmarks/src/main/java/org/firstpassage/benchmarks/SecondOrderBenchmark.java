package org.firstpassage.benchmarks;

import org.firstpassage.bessel.BesselI;
import org.firstpassage.bessel.BesselJ;
import org.firstpassage.bessel.BesselK;
import org.firstpassage.bessel.BesselY;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Y beside J, and scaled K beside scaled I, at other orders. */
@State(Scope.Thread)
public class SecondOrderBenchmark {
    @Param({"0.3", "5", "10.3", "500"})
    public double order;

    @Benchmark
    public double y(BesselArguments arguments) {
        return BesselY.value(order, arguments.next());
    }

    @Benchmark
    public double j(BesselArguments arguments) {
        return BesselJ.value(order, arguments.next());
    }

    @Benchmark
    public double k(BesselArguments arguments) {
        return BesselK.scaled(order, arguments.next());
    }

    @Benchmark
    public double i(BesselArguments arguments) {
        return BesselI.scaled(order, arguments.next());
    }
}
