package org.firstpassage.benchmarks;

import cern.jet.math.Bessel;
import org.firstpassage.bessel.BesselJ;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** J_0 and J_1 beside Commons Math and Colt. */
@State(Scope.Thread)
public class BesselLowOrderBenchmark {
    @Param({"0", "1"})
    public int order;

    @Benchmark
    public double firstpassage(BesselArguments arguments) {
        return BesselJ.value(order, arguments.next());
    }

    @Benchmark
    public double commonsMath(BesselArguments arguments) {
        return org.apache.commons.math3.special.BesselJ.value(order, arguments.next());
    }

    @Benchmark
    public double colt(BesselArguments arguments) {
        return order == 0 ? Bessel.j0(arguments.next()) : Bessel.j1(arguments.next());
    }
}
