package org.firstpassage.cli.law;

import java.awt.Font;
import java.awt.Graphics2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.firstpassage.cli.plot.Axis;
import org.firstpassage.cli.plot.Chart;
import org.firstpassage.cli.plot.Palette;
import org.firstpassage.cli.plot.Picture;
import org.firstpassage.scenario.input.InputException;
import org.firstpassage.scenario.text.Decimals;
import org.firstpassage.series.Exit;
import org.firstpassage.series.Law;

/** Draws a law over the range in which it has its weight. */
final class LawPicture {
    private static final int POINTS = 300;
    private static final double TAIL = 1e-3;

    /** A law whose far quantile is this many times its median needs a logarithmic axis, as does a sudden onset. */
    private static final double SKEWED = 30;

    /** A tail that falls like a power or a logarithm is shown up to this many medians. */
    private static final double LONGEST = 1e6;

    private static final int MARGIN = 16;
    private static final int LINE = 17;

    /** A generous width of a letter, by which the lines of a title are broken before a font is at hand. */
    private static final int LETTER = 7;

    private LawPicture() {}

    /** The range of the weight that does not lie at infinity. */
    static Axis range(Law law, String variable) {
        // Outside a circle all weight is finite, yet a part of it lies beyond every double.
        double weight = law.cumulativeProbability(Double.MAX_VALUE);
        if (weight == 0) {
            throw new InputException("there is nothing to plot: all the weight is at Infinity");
        }
        double low = law.inverseCumulativeProbability(TAIL * weight);
        double median = law.inverseCumulativeProbability(weight / 2);
        double high = Math.min(law.inverseCumulativeProbability((1 - TAIL) * weight), LONGEST * median);
        if (!(low < high && Double.isFinite(high))) {
            throw new InputException("there is nothing to plot: all the weight is at " + Decimals.exact(low));
        }
        if (low > 0 && (high > SKEWED * median || (variable.equals("t") && high > POINTS * low))) {
            return Axis.logarithmic(variable, low / 2, Math.min(2 * high, law.getSupportUpperBound()));
        }
        double margin = (high - low) / 8;
        return Axis.linear(
                variable,
                Math.max(low - margin, law.getSupportLowerBound()),
                Math.min(high + margin, law.getSupportUpperBound()));
    }

    /** The density, and beside it the two tails. */
    static Picture of(Law law, String variable, Axis axis) {
        double[] xs = points(axis);
        boolean perLog = axis.isLogarithmic();
        double[] density = values(xs, x -> perLog ? x * law.density(x) : law.density(x));
        Axis heights = Axis.linear(
                perLog ? variable + " × density" : "density",
                0,
                1.05 * Arrays.stream(density).max().orElseThrow());
        Chart left = new Chart("", axis, heights)
                .band(Chart.INK, xs, new double[xs.length], density)
                .line("density", Chart.INK, xs, density);
        Chart right = new Chart("", axis, probabilities())
                .line("cumulative", Palette.ABSORBED, xs, values(xs, law::cumulativeProbability))
                .line("survival", Palette.SURVIVED, xs, values(xs, law::survivalProbability));
        return left.picture(460, 360).beside(right.picture(460, 360));
    }

    /** A curve for each way out: a probability at each time, or else its flux. */
    static Picture ofWays(List<Exit> ways, List<DoubleUnaryOperator> curves, Axis times, boolean flux) {
        double[] ts = points(times);
        boolean perLog = flux && times.isLogarithmic();
        List<double[]> heights = curves.stream()
                .map(curve -> values(ts, t -> (perLog ? t : 1) * curve.applyAsDouble(t)))
                .toList();
        double top = heights.stream()
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        Chart chart = new Chart(
                "",
                times,
                flux ? Axis.linear(perLog ? "t × flux" : "flux", 0, top > 0 ? 1.05 * top : 1) : probabilities());
        for (int i = 0; i < ways.size(); i++) {
            chart.line(Parameter.word(ways.get(i)), Palette.target(i, ways.size()), ts, heights.get(i));
        }
        return chart.picture(560, 360);
    }

    /** The picture below the name of its law and the values of the parameters. */
    static Picture titled(String title, List<String> parameters, Picture picture) {
        List<String> lines = new ArrayList<>(List.of(title));
        for (String parameter : parameters) {
            int last = lines.size() - 1;
            String longer = lines.get(last) + ";  " + parameter;
            if (last > 0 && longer.length() * LETTER <= picture.width() - 2 * MARGIN) {
                lines.set(last, longer);
            } else {
                lines.add(parameter);
            }
        }
        int top = lines.size() * LINE + LINE / 2;
        return new Picture(picture.width(), top + picture.height(), graphics -> {
            graphics.setColor(Chart.INK);
            for (int i = 0; i < lines.size(); i++) {
                graphics.setFont(new Font(Font.SANS_SERIF, i == 0 ? Font.BOLD : Font.PLAIN, i == 0 ? 13 : 12));
                graphics.drawString(
                        lines.get(i),
                        (picture.width() - graphics.getFontMetrics().stringWidth(lines.get(i))) / 2,
                        (i + 1) * LINE + 2);
            }
            picture.painter().accept((Graphics2D) graphics.create(0, top, picture.width(), picture.height()));
        });
    }

    private static Axis probabilities() {
        return Axis.linear("probability", -0.02, 1.02);
    }

    private static double[] points(Axis axis) {
        return IntStream.rangeClosed(0, POINTS)
                .mapToDouble(i -> axis.at((double) i / POINTS))
                .toArray();
    }

    private static double[] values(double[] xs, DoubleUnaryOperator function) {
        return Arrays.stream(xs).map(function).toArray();
    }
}
