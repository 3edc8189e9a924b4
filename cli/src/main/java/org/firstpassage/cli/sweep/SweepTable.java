package org.firstpassage.cli.sweep;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.firstpassage.cli.output.Csv;
import org.firstpassage.kmc.Estimate;
import org.firstpassage.scenario.text.Decimals;

/** The totals of all points: in full for sweep.csv, and in short for people. */
final class SweepTable {
    private static final int MAX_SHOWN_TARGETS = 6;
    private static final int LEAST_SHOWN_DIGITS = 6;

    private record Column(String name, IntFunction<String> cell) {}

    private final Sweep sweep;
    private final List<SweepRow> rows;
    private final List<Series> outcomes =
            SweepRow.OUTCOMES.stream().map(Series::of).toList();
    private final List<Series> targets;

    SweepTable(Sweep sweep, List<SweepRow> rows) {
        this.sweep = sweep;
        this.rows = rows;
        targets = rows.stream()
                .flatMap(row -> row.targets.stream())
                .distinct()
                .map(Series::of)
                .toList();
    }

    Sweep sweep() {
        return sweep;
    }

    List<SweepRow> rows() {
        return rows;
    }

    /** What is worth a look. */
    List<Series> shown() {
        return Stream.concat(shownOutcomes().stream(), shownTargets().stream()).toList();
    }

    List<Series> shownOutcomes() {
        return outcomes.stream().filter(this::occurs).toList();
    }

    /** The targets that reach the largest shares, in their own order. A single one would only repeat the absorbed. */
    List<Series> shownTargets() {
        List<Series> largest = targets.stream()
                .filter(this::occurs)
                .sorted(Comparator.comparingDouble(this::largestShare).reversed())
                .limit(targets.size() > 1 ? MAX_SHOWN_TARGETS : 0)
                .toList();
        return targets.stream().filter(largest::contains).toList();
    }

    /** A sentence that owns up to targets that are hit but not shown, or nothing. */
    String omission() {
        long hit = targets.stream().filter(this::occurs).count();
        return hit > MAX_SHOWN_TARGETS
                ? "Of the " + hit + " targets that are hit, these " + MAX_SHOWN_TARGETS + " take the most. "
                : "";
    }

    private boolean occurs(Series series) {
        return largestShare(series) > 0;
    }

    private double largestShare(Series series) {
        return rows.stream().mapToDouble(row -> row.share(series).value()).max().orElse(0);
    }

    /** A column is named by the keys that lead to its number in summary.json. A number that is unknown is left out. */
    void writeCsv(Writer out) throws IOException {
        List<Column> totals = new ArrayList<>();
        totals.add(column("seed", row -> Long.toString(row.seed)));
        totals.add(column("samples", row -> Long.toString(row.samples)));
        outcomes.forEach(outcome -> addSeries(totals, outcome));
        addEstimate(totals, "mean_event_time", row -> row.meanEventTime);
        totals.add(column("error_bound", row -> number(row.errorBound)));
        totals.add(column("tolerance", row -> number(row.tolerance)));
        targets.forEach(target -> addSeries(totals, target));
        List<Column> columns = new ArrayList<>();
        for (Column parameter : parameters()) {
            boolean taken = totals.stream().anyMatch(total -> total.name.equals(parameter.name));
            columns.add(taken ? new Column("parameters." + parameter.name, parameter.cell) : parameter);
        }
        columns.addAll(totals);
        for (int line = 0; line <= rows.size(); line++) {
            out.write(line(columns, line).stream().map(Csv::cell).collect(Collectors.joining(",", "", "\n")));
        }
    }

    private void addSeries(List<Column> columns, Series series) {
        addEstimate(columns, series.key() + ".share", row -> row.share(series));
        if (series.hasTime()) {
            addEstimate(columns, series.key() + ".mean_time", row -> row.meanTime(series));
        }
    }

    private void addEstimate(List<Column> columns, String name, Function<SweepRow, Estimate> estimate) {
        columns.add(column(name, row -> number(estimate.apply(row).value())));
        columns.add(column(name + "_se", row -> number(estimate.apply(row).standardError())));
    }

    private static String number(double value) {
        return Double.isNaN(value) ? "" : Decimals.exact(value);
    }

    /** A header, and so many points at most, each with its shares and its mean time of events. */
    List<List<String>> readable(int maxPoints) {
        List<Column> columns = new ArrayList<>();
        for (int parameter = 0; parameter < sweep.parameters().size(); parameter++) {
            columns.add(roundedValues(parameter));
        }
        for (Series series : shown()) {
            columns.add(column(series.label(), row -> withError(row.share(series))));
        }
        if (shown().stream().anyMatch(Series::hasTime)) {
            columns.add(column("mean event time", row -> withError(row.meanEventTime)));
        }
        return IntStream.rangeClosed(0, Math.min(rows.size(), maxPoints))
                .mapToObj(line -> line(columns, line))
                .toList();
    }

    /** A parameter's values, with no more digits than it takes to tell them apart, but with some. */
    private Column roundedValues(int parameter) {
        Sweep.Parameter swept = sweep.parameters().get(parameter);
        int digits = IntStream.iterate(LEAST_SHOWN_DIGITS, tried -> tried + 1)
                .filter(tried -> swept.values().size()
                        == swept.values().stream()
                                .map(value -> Decimals.rounded(value, tried))
                                .distinct()
                                .count())
                .findFirst()
                .orElseThrow();
        return new Column(swept.name(), point -> Decimals.rounded(sweep.value(point, parameter), digits));
    }

    private static String withError(Estimate estimate) {
        return Double.isNaN(estimate.value()) ? "" : Decimals.withError(estimate.value(), estimate.standardError());
    }

    private List<Column> parameters() {
        return IntStream.range(0, sweep.parameters().size())
                .mapToObj(i -> new Column(sweep.parameters().get(i).name(), point -> sweep.text(point, i)))
                .toList();
    }

    private Column column(String name, Function<SweepRow, String> cell) {
        return new Column(name, point -> cell.apply(rows.get(point)));
    }

    /** Line 0 is the header. */
    private static List<String> line(List<Column> columns, int line) {
        return columns.stream()
                .map(column -> line == 0 ? column.name : column.cell.apply(line - 1))
                .toList();
    }
}
