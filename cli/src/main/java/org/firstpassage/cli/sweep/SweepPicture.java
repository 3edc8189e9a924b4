package org.firstpassage.cli.sweep;

import java.awt.Color;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import org.firstpassage.cli.plot.Axis;
import org.firstpassage.cli.plot.Chart;
import org.firstpassage.cli.plot.Palette;
import org.firstpassage.cli.plot.Picture;
import org.firstpassage.kmc.Estimate;

/** Estimates with their error bars, against a parameter. */
final class SweepPicture {
    /** Values that span less than this ratio read better on a linear axis. */
    private static final double LOGARITHMIC_FROM = 10;

    private static final double MARGIN = 0.04;

    /**
     * One line, with rising x.
     *
     * @param shade from 0, which is pale, through 1, which is the colour of the series, to 2, which is dark
     */
    record Line(String label, Series series, double shade, List<Double> xs, List<Estimate> ys) {}

    private SweepPicture() {}

    static Picture of(String title, String parameter, String quantity, List<Line> lines, List<Series> targets) {
        double[] xs = lines.stream()
                .flatMap(line -> line.xs.stream())
                .mapToDouble(x -> x)
                .distinct()
                .sorted()
                .toArray();
        double[] ys = lines.stream()
                .flatMap(line -> line.ys.stream())
                .flatMapToDouble(y -> DoubleStream.of(y.value() - bar(y), y.value() + bar(y)))
                .sorted()
                .toArray();
        Chart chart = new Chart(title, axis(parameter, xs), axis(quantity, ys));
        for (Line line : lines) {
            if (!line.xs.isEmpty()) {
                chart.points(
                        line.label,
                        shaded(colour(line.series, targets), line.shade),
                        line.xs.stream().mapToDouble(x -> x).toArray(),
                        line.ys.stream().mapToDouble(Estimate::value).toArray(),
                        line.ys.stream().mapToDouble(SweepPicture::bar).toArray());
            }
        }
        return chart.picture(720, 380);
    }

    /** The mean of a single sample has no standard error. */
    private static double bar(Estimate estimate) {
        return Double.isNaN(estimate.standardError()) ? 0 : 2 * estimate.standardError();
    }

    /** The axis is logarithmic if that puts the median of the sorted values nearer to its middle. */
    private static Axis axis(String name, double[] sorted) {
        double low = sorted[0];
        double high = sorted[sorted.length - 1];
        double median = sorted[(sorted.length - 1) / 2];
        if (low > 0 && high >= LOGARITHMIC_FROM * low) {
            double logarithmic = Math.log(median / low) / Math.log(high / low);
            if (Math.abs(logarithmic - 0.5) < Math.abs((median - low) / (high - low) - 0.5)) {
                double margin = Math.pow(high / low, MARGIN);
                return Axis.logarithmic(name, low / margin, high * margin);
            }
        }
        // A single value is shown beside 0, for a scale.
        double from = high > low ? low : Math.min(0, low);
        double to = high > low ? high : high == 0 ? 1 : Math.max(0, high);
        return Axis.linear(name, from - MARGIN * (to - from), to + MARGIN * (to - from));
    }

    private static Color colour(Series series, List<Series> targets) {
        return series.target() == null
                ? Palette.of(series.outcome())
                : Palette.target(targets.indexOf(series), targets.size());
    }

    private static Color shaded(Color colour, double shade) {
        int towards = shade < 1 ? 255 : 0;
        IntUnaryOperator mixed =
                channel -> (int) Math.round(channel + 0.65 * Math.abs(shade - 1) * (towards - channel));
        return new Color(
                mixed.applyAsInt(colour.getRed()),
                mixed.applyAsInt(colour.getGreen()),
                mixed.applyAsInt(colour.getBlue()));
    }
}
