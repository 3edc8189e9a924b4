package org.firstpassage.benchmarks.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Predicate;

/**
 * A limit on the ratio of two timings from one run. It must hold at every choice of the benchmark's parameters.
 *
 * @param benchmark a regular expression for the names of timings
 * @param speedUp whether the ratio is baseline/benchmark and must reach the limit, or the inverse and must stay under it
 * @param limit NaN for a comparison with no goal
 */
record Goal(
        String text,
        String benchmark,
        Predicate<Timing> cases,
        String baseline,
        boolean speedUp,
        double limit,
        String unit) {
    static final String GAUSSIAN = "Gaussian.gaussian";

    static Goal gaussians(String text, String benchmark, double limit) {
        return new Goal(text, benchmark, timing -> true, GAUSSIAN, false, limit, " G");
    }

    static Goal faster(String text, String benchmark, String baseline, double limit) {
        return new Goal(text, benchmark, timing -> true, baseline, true, limit, "×");
    }

    static Goal within(String text, String benchmark, String baseline, double limit) {
        return new Goal(text, benchmark, timing -> true, baseline, false, limit, "×");
    }

    /** This goal for the cases whose numerical parameter lies in [from, below). */
    Goal where(String parameter, double from, double below) {
        Predicate<Timing> inRange = timing -> {
            double value = Double.parseDouble(timing.parameters().getOrDefault(parameter, "NaN"));
            return value >= from && value < below;
        };
        return new Goal(text, benchmark, inRange, baseline, speedUp, limit, unit);
    }

    String row(List<Timing> timings) {
        DoubleSummaryStatistics ratios = new DoubleSummaryStatistics();
        for (Timing timing : timings) {
            if (timing.name().matches(benchmark) && cases.test(timing)) {
                double cost = timing.nanoseconds() / baselineOf(timing, timings);
                ratios.accept(speedUp ? 1 / cost : cost);
            }
        }
        if (ratios.getCount() == 0) {
            throw new IllegalStateException("no benchmark matches " + benchmark);
        }
        String low = rounded(ratios.getMin());
        String high = rounded(ratios.getMax());
        String measured = (low.equals(high) ? low : low + " to " + high) + unit;
        if (Double.isNaN(limit)) {
            return "| " + text + " | | " + measured + " | |";
        }
        boolean met = speedUp ? ratios.getMin() >= limit : ratios.getMax() <= limit;
        return row(text, (speedUp ? "≥ " : "≤ ") + rounded(limit) + unit, measured, met);
    }

    static String row(String text, String goal, String measured, boolean met) {
        return "| " + text + " | " + goal + " | " + measured + " | " + (met ? "met" : "**missed**") + " |";
    }

    static String rounded(double value) {
        return new BigDecimal(value, new MathContext(3)).stripTrailingZeros().toPlainString();
    }

    private double baselineOf(Timing timing, List<Timing> timings) {
        return timings.stream()
                .filter(other -> other.name().equals(baseline) && timing.isCaseOf(other))
                .mapToDouble(Timing::nanoseconds)
                .min()
                .orElseThrow(() -> new IllegalStateException("no baseline " + baseline + " for " + timing));
    }
}
