package org.firstpassage.cli.law;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.firstpassage.cli.plot.Axis;
import org.firstpassage.cli.plot.Chart;
import org.firstpassage.cli.plot.Picture;
import org.firstpassage.scenario.input.InputException;
import org.firstpassage.scenario.text.Decimals;
import org.firstpassage.series.Law;

/** Draws a law over the range in which it has its weight. */
final class LawPicture {
    private static final int POINTS = 300;
    private static final double TAIL = 1e-3;

    /** A law whose far quantile is this many times its median needs a logarithmic axis. */
    private static final double SKEWED = 30;

    private LawPicture() {}

    static Axis range(Law law, String variable) {
        double low = law.inverseCumulativeProbability(TAIL);
        double high = law.inverseSurvivalProbability(TAIL);
        if (!(low < high && Double.isFinite(high))) {
            throw new InputException("there is nothing to plot: all the weight is at " + Decimals.exact(low));
        }
        if (low > 0 && high > SKEWED * law.inverseCumulativeProbability(0.5)) {
            return Axis.logarithmic(variable, low / 2, Math.min(2 * high, law.getSupportUpperBound()));
        }
        double margin = (high - low) / 8;
        return Axis.linear(
                variable,
                Math.max(low - margin, law.getSupportLowerBound()),
                Math.min(high + margin, law.getSupportUpperBound()));
    }

    /** The density, and beside it the two tails. */
    static Picture of(Law law, String title, String variable, Axis axis) {
        double[] xs = points(axis);
        boolean perLog = axis.isLogarithmic();
        double[] density = values(xs, x -> perLog ? x * law.density(x) : law.density(x));
        Axis heights = Axis.linear(
                perLog ? variable + " × density" : "density",
                0,
                1.05 * Arrays.stream(density).max().orElseThrow());
        Chart left = new Chart(title, axis, heights)
                .band(Chart.BLUE, xs, new double[xs.length], density)
                .line("density", Chart.BLUE, xs, density);
        Chart right = new Chart(title, axis, probabilities())
                .line("cumulative", Chart.RED, xs, values(xs, law::cumulativeProbability))
                .line("survival", Chart.GREEN, xs, values(xs, law::survivalProbability));
        return left.picture(460, 360).beside(right.picture(460, 360));
    }

    /** The share of the exits at each time that are through the right wall. */
    static Picture ofExitSide(DoubleUnaryOperator right, Axis times) {
        double[] ts = points(times);
        return new Chart("interval exit-side", times, probabilities())
                .line("right", Chart.BLUE, ts, values(ts, right))
                .picture(560, 360);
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
