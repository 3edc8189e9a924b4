package org.firstpassage.cli.report;

import java.awt.Color;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.firstpassage.cli.plot.Axis;
import org.firstpassage.cli.plot.Chart;
import org.firstpassage.cli.plot.Legend;
import org.firstpassage.cli.plot.Palette;
import org.firstpassage.cli.plot.Pen;
import org.firstpassage.cli.plot.Picture;
import org.firstpassage.kmc.Estimate;
import org.firstpassage.kmc.Outcome;

/** Shares over time, each within a band of two standard errors. */
final class CurvePictures {
    private static final int MAX_POINTS = 2_000;

    /** Fewer points get markers, since the lines between them tell little. */
    private static final int FEW_POINTS = 10;

    private final Results results;
    private final double[] times;

    CurvePictures(Results results) {
        this.results = results;
        double[] all = results.scenario().observation().times();
        int[] listed = results.curveRows();
        int count = Math.min(listed.length, MAX_POINTS);
        times = IntStream.range(0, count)
                .mapToDouble(i -> all[listed[(int) ((long) i * (listed.length - 1) / Math.max(1, count - 1))]])
                .toArray();
    }

    /** The outcomes, and beside them the targets if several compete. */
    Picture picture() {
        Chart outcomes = new Chart("Outcomes over time", timeAxis(), Axis.linear("share of all samples", -0.02, 1.02));
        add(outcomes, Palette.SURVIVED, time -> results.tally().shareAt(Outcome.ALIVE, time));
        Group.events(results).forEach(group -> add(outcomes, group.colour(), group.share()));
        Legend legend = new Legend().line("survived", Pen.ofCurve(Palette.SURVIVED));
        List<Group> targets = Group.targets(results);
        Stream.concat(Group.events(results).stream(), targets.stream())
                .forEach(group -> legend.line(group.name(), Pen.ofCurve(group.colour())));
        if (targets.isEmpty()) {
            return legend.under(outcomes.picture(720, 350));
        }
        double highest = targets.stream()
                .map(group -> group.share().apply(times[times.length - 1]))
                .mapToDouble(share -> Math.min(1, share.value() + 2 * share.standardError()))
                .max()
                .orElseThrow();
        Chart each = new Chart("Targets over time", timeAxis(), Axis.linear("share of all samples", 0, 1.05 * highest));
        targets.forEach(group -> add(each, group.colour(), group.share()));
        return legend.under(outcomes.picture(460, 330).beside(each.picture(460, 330)));
    }

    /** Times that grow by factors would crowd into one corner of a linear axis. */
    private Axis timeAxis() {
        double last = times[times.length - 1];
        boolean logarithmic = times[0] > 0 && last > 10 * times[times.length / 2];
        return logarithmic ? Axis.logarithmic("t", times[0], last) : Axis.linear("t", 0, last);
    }

    private void add(Chart chart, Color colour, Function<Double, Estimate> share) {
        List<Estimate> shares = Arrays.stream(times).boxed().map(share).toList();
        double[] values = Group.shifted(shares, 0, 0, 1);
        if (times.length < FEW_POINTS) {
            chart.points(
                    "",
                    colour,
                    times,
                    values,
                    shares.stream()
                            .mapToDouble(each -> 2 * each.standardError())
                            .toArray());
        } else {
            chart.band(colour, times, Group.shifted(shares, -2, 0, 1), Group.shifted(shares, 2, 0, 1))
                    .line("", colour, times, values);
        }
    }
}
