package org.firstpassage.benchmarks;

import java.util.SplittableRandom;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Uniformly random arguments in one range, too many for a branch predictor to learn. */
@State(Scope.Thread)
public class BesselArguments {
    private static final int COUNT = 1 << 14;

    @Param({"0-10", "10-100", "100-10000"})
    public String range = "";

    private double[] values = {};
    private int position;

    @Setup
    public void draw() {
        int dash = range.indexOf('-');
        double low = Double.parseDouble(range.substring(0, dash));
        double high = Double.parseDouble(range.substring(dash + 1));
        values = new SplittableRandom(1).doubles(COUNT, low, high).toArray();
    }

    double next() {
        return values[position++ & (COUNT - 1)];
    }
}
