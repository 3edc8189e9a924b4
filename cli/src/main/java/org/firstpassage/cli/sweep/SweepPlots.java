package org.firstpassage.cli.sweep;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.firstpassage.cli.report.HtmlPage;
import org.firstpassage.kmc.Estimate;
import org.firstpassage.scenario.text.Decimals;

/**
 * Chooses the plots of a sweep. With one parameter, the outcomes share a plot of shares and one of mean times, and so do
 * the targets. With several, each share and each mean time has a plot against each parameter, with a line for the
 * values of the others.
 */
final class SweepPlots {
    private static final int MAX_LINES = 5;

    private record Quantity(String name, boolean isTime, BiFunction<SweepRow, Series, Estimate> estimate) {
        /** Those of the series that have this quantity. */
        List<Series> of(List<Series> all) {
            return all.stream().filter(series -> series.hasTime() || !isTime).toList();
        }
    }

    private static final List<Quantity> QUANTITIES = List.of(
            new Quantity("share of all samples", false, SweepRow::share),
            new Quantity("mean time", true, SweepRow::meanTime));

    private final SweepTable table;
    private final Sweep sweep;

    SweepPlots(SweepTable table) {
        this.table = table;
        sweep = table.sweep();
    }

    void addTo(HtmlPage page) throws IOException {
        for (int parameter = 0; parameter < sweep.parameters().size(); parameter++) {
            if (count(parameter) > 1 || (sweep.size() == 1 && parameter == 0)) {
                addSection(page, parameter);
            }
        }
    }

    private int count(int parameter) {
        return sweep.parameters().get(parameter).values().size();
    }

    private void addSection(HtmlPage page, int parameter) throws IOException {
        String name = sweep.parameters().get(parameter).name();
        int[] starts = IntStream.range(0, sweep.size())
                .filter(point -> point / sweep.stride(parameter) % count(parameter) == 0)
                .toArray();
        page.heading("Against " + name);
        for (Quantity quantity : QUANTITIES) {
            if (starts.length == 1) {
                String title = quantity.isTime ? "Mean times" : "Shares";
                add(page, title, name, quantity, together(table.shownOutcomes(), quantity, parameter));
                add(page, title + " by target", name, quantity, together(table.shownTargets(), quantity, parameter));
            } else {
                for (Series series : quantity.of(table.shown())) {
                    String title = (quantity.isTime ? "Mean time: " : "Share: ") + series.label();
                    add(page, title, name, quantity, family(series, quantity, parameter, starts));
                }
            }
        }
        page.paragraph("The bars are two standard errors to either side."
                + (starts.length > MAX_LINES
                        ? " Of the " + starts.length + " settings of the other parameters, " + MAX_LINES + " are drawn."
                        : ""));
    }

    private void add(HtmlPage page, String title, String parameter, Quantity quantity, List<SweepPicture.Line> lines)
            throws IOException {
        if (lines.stream().anyMatch(line -> !line.xs().isEmpty())) {
            page.picture(
                    (quantity.isTime ? "Mean times" : "Shares") + " against " + parameter,
                    () -> SweepPicture.of(title, parameter, quantity.name, lines, table.shownTargets()));
        }
    }

    private List<SweepPicture.Line> together(List<Series> all, Quantity quantity, int parameter) {
        return quantity.of(all).stream()
                .map(series -> line(series.label(), series, 1, quantity, parameter, 0))
                .toList();
    }

    /** Lines for the first and the last setting of the other parameters, and for some evenly between them. */
    private List<SweepPicture.Line> family(Series series, Quantity quantity, int parameter, int[] starts) {
        int count = Math.min(starts.length, MAX_LINES);
        List<SweepPicture.Line> lines = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            int start = starts[i * (starts.length - 1) / (count - 1)];
            StringJoiner label = new StringJoiner(", ");
            for (int other = 0; other < sweep.parameters().size(); other++) {
                if (other != parameter && count(other) > 1) {
                    label.add(sweep.parameters().get(other).name() + " = "
                            + Decimals.rounded(sweep.value(start, other), 4));
                }
            }
            lines.add(line(label.toString(), series, 2.0 * i / (count - 1), quantity, parameter, start));
        }
        return lines;
    }

    /** Follows one parameter from a point, in rising order. A mean time of no samples leaves no mark. */
    private SweepPicture.Line line(
            String label, Series series, double shade, Quantity quantity, int parameter, int start) {
        IntFunction<Estimate> estimate =
                point -> quantity.estimate.apply(table.rows().get(point), series);
        List<Integer> points = IntStream.range(0, count(parameter))
                .map(i -> start + i * sweep.stride(parameter))
                .filter(point -> Double.isFinite(estimate.apply(point).value()))
                .boxed()
                .sorted(Comparator.comparingDouble(point -> sweep.value(point, parameter)))
                .toList();
        return new SweepPicture.Line(
                label,
                series,
                shade,
                points.stream().map(point -> sweep.value(point, parameter)).toList(),
                points.stream().map(estimate::apply).toList());
    }
}
