package org.firstpassage.benchmarks;

import org.firstpassage.bessel.BesselJ;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** J of higher orders beside Commons Math. */
@State(Scope.Thread)
public class BesselOrderBenchmark {
    @Param({"5", "10.3", "50", "500"})
    public double order;

    @Benchmark
    public double firstpassage(BesselArguments arguments) {
        return BesselJ.value(order, arguments.next());
    }

    /** Calls the routine behind Commons Math's value(), which would add the cost of an exception at each underflow. */
    @Benchmark
    public double commonsMath(BesselArguments arguments) {
        int whole = (int) order;
        return org.apache.commons.math3.special.BesselJ.rjBesl(arguments.next(), order - whole, whole + 1)
                .getnVals();
    }
}
