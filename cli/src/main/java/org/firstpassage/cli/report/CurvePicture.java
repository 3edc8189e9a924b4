package org.firstpassage.cli.report;

import java.awt.Color;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.firstpassage.cli.plot.Axis;
import org.firstpassage.cli.plot.Chart;
import org.firstpassage.cli.plot.Picture;
import org.firstpassage.kmc.Estimate;
import org.firstpassage.kmc.Outcome;

/** The three shares over time, each within a band of two standard errors. */
final class CurvePicture {
    private static final int MAX_POINTS = 2_000;

    private CurvePicture() {}

    static Picture of(Results results) {
        double[] all = results.scenario().observation().times();
        int[] listed = results.curveRows();
        int count = Math.min(listed.length, MAX_POINTS);
        int[] rows = IntStream.range(0, count)
                .map(i -> listed[(int) ((long) i * (listed.length - 1) / Math.max(1, count - 1))])
                .toArray();
        double[] times = Arrays.stream(rows).mapToDouble(row -> all[row]).toArray();
        double last = times[count - 1];
        // Times that grow by factors would crowd into one corner of a linear axis.
        boolean logarithmic = times[0] > 0 && last > 10 * times[count / 2];
        Axis t = logarithmic ? Axis.logarithmic("t", times[0], last) : Axis.linear("t", 0, last);
        Chart chart = new Chart("Outcomes over time", t, Axis.linear("share of all samples", -0.02, 1.02));
        List<Color> colours = List.of(Chart.BLUE, Chart.GREEN, Chart.RED);
        for (int i = 0; i < colours.size(); i++) {
            Outcome outcome = Results.OUTCOMES.get(i);
            List<Estimate> shares = Arrays.stream(rows)
                    .mapToObj(row -> results.tally().share(outcome, row))
                    .toList();
            chart.band(colours.get(i), times, shifted(shares, -2), shifted(shares, 2))
                    .line(Results.name(outcome), colours.get(i), times, shifted(shares, 0));
        }
        return chart.picture(720, 380);
    }

    private static double[] shifted(List<Estimate> shares, int errors) {
        return shares.stream()
                .mapToDouble(share -> Math.min(1, Math.max(0, share.value() + errors * share.standardError())))
                .toArray();
    }
}
