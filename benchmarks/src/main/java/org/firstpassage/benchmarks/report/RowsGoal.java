package org.firstpassage.benchmarks.report;

import java.util.DoubleSummaryStatistics;
import java.util.List;

/** The speed goal of {@code law --rows}, which is a rate and not a ratio. */
final class RowsGoal {
    private static final double LEAST_RATE = 200_000;

    private RowsGoal() {}

    static String row(List<Timing> timings) {
        DoubleSummaryStatistics rates = timings.stream()
                .filter(timing -> timing.name().equals("Rows.row"))
                .mapToDouble(timing -> 1e9 / timing.nanoseconds())
                .summaryStatistics();
        String measured = Goal.rounded(rates.getMin()) + " to " + Goal.rounded(rates.getMax());
        return Goal.row(
                "`law --rows` on intervals, rows a second",
                "≥ " + Goal.rounded(LEAST_RATE),
                measured,
                rates.getMin() >= LEAST_RATE);
    }
}
