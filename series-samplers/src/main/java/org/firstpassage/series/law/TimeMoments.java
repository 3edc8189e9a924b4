package org.firstpassage.series.law;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.firstpassage.series.math.LogIntegral;

/** The mean and variance of a time whose density spans many decades, by quadrature in log t. */
public final class TimeMoments {
    /** The first panels in log t begin with this length, and double towards earlier times. */
    private static final double PANEL = 1.7;

    /** Where the density is no steeper than t^(−3/2), times below this share of 1/rate add under 1e-15 of the mean. */
    private static final double NEGLIGIBLE_SHARE = 1e-30;

    /** The exponent of the slowest decay at which the integral ends. */
    private static final double LAST_EXPONENT = 48;

    private final LogIntegral weighted;
    private final double unit;

    /**
     * The density is negligible before {@code earliest}, and ends in exp(−rate·t). Around each of the {@code fronts}
     * that is a number, it may have a peak of relative width 1/√(sharpness·t).
     */
    public TimeMoments(DoubleUnaryOperator logPdf, double earliest, double rate, double sharpness, double... fronts) {
        double[] peaks = Arrays.stream(fronts).filter(Double::isFinite).toArray();
        double latestPeak = Arrays.stream(peaks).max().orElse(0);
        double last = LAST_EXPONENT / rate + 8 * latestPeak;
        unit = last;
        double first = Math.max(earliest, NEGLIGIBLE_SHARE * (sharpness > rate ? 1 / sharpness : 1 / rate));
        double span = Math.log(last) - Math.log(first);
        DoubleStream.Builder breaks = DoubleStream.builder().add(-span).add(0);
        // Where a wall holds the drifting paths, a second hump lies long before the slow decay.
        double hump = Math.min(0, Math.log(8 * LAST_EXPONENT / sharpness + 8 * latestPeak) - Math.log(last));
        for (double back = PANEL; back < span; back *= 2) {
            breaks.add(-back).add(Math.max(-span, hump < -4 * PANEL ? hump - back : -back));
        }
        for (double peak : peaks) {
            for (int side = -1; side <= 1; side++) {
                double place = Math.log(peak) - Math.log(last) + side * 6 / Math.sqrt(sharpness * peak);
                breaks.add(Math.max(-span, Math.min(0, place)));
            }
        }
        weighted = LogIntegral.of(
                u -> logPdf.applyAsDouble(time(u)) + 2 * u,
                breaks.build().map(u -> u + 0.0).sorted().distinct().toArray());
    }

    public double mean() {
        return Math.exp(weighted.log() + 2 * Math.log(unit));
    }

    /** E[t²] − mean² = mean·(E′[t] − mean), where E′ has the weight t·density. */
    public double variance() {
        double mean = mean();
        return mean * weighted.mean(u -> time(u) - mean);
    }

    private double time(double u) {
        double half = Math.exp(0.5 * u);
        return unit * half * half;
    }
}
