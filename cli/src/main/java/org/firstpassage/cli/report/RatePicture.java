package org.firstpassage.cli.report;

import java.awt.Color;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.firstpassage.cli.plot.Chart;
import org.firstpassage.cli.plot.Legend;
import org.firstpassage.cli.plot.Palette;
import org.firstpassage.cli.plot.Pen;
import org.firstpassage.cli.plot.Picture;
import org.firstpassage.cli.plot.Ramp;
import org.firstpassage.kmc.Rate;
import org.firstpassage.scenario.Observation;
import org.firstpassage.scenario.Scenario;
import org.firstpassage.scenario.StartSection;
import org.firstpassage.scenario.Window;
import org.firstpassage.scenario.text.Decimals;

/** The domain with its walls, its starts, and its rate at the time when that is highest over all. */
final class RatePicture {
    /** The most starts that are shown. */
    static final int STARTS = 200;

    private static final int[] POINTS = {600, 400, 80};
    private static final int[] COARSE_POINTS = {64, 24, 12};
    private static final int TRIED_TIMES = 64;

    private final Scene scene;
    private final Scenario scenario;
    private final int dimension;

    RatePicture(Scene scene) {
        this.scene = scene;
        scenario = scene.results.scenario();
        dimension = scene.results.dimension();
    }

    Picture picture() {
        if (scenario.rate().equals(Rate.none())) {
            return withStarts("Domain", blank());
        }
        double span = timeSpan();
        double[] totals = new double[TRIED_TIMES];
        Arrays.setAll(totals, i -> total(sample(COARSE_POINTS[dimension - 1], span * i / TRIED_TIMES)));
        int highest = 0;
        for (int i = 1; i < TRIED_TIMES; i++) {
            highest = totals[i] > totals[highest] ? i : highest;
        }
        double time = span * highest / TRIED_TIMES;
        double[] samples = sample(POINTS[dimension - 1], time);
        Field rates = field(samples);
        boolean varies = Arrays.stream(totals).distinct().count() > 1;
        String kind = scenario.hasTransport() ? "Attachment rate" : "Annihilation rate";
        String when = varies ? " at t = " + Decimals.rounded(time, 4) : "";
        if (rates.largest() == 0) {
            return withStarts("Domain", rates);
        }
        if (dimension > 1 && isEven(samples)) {
            String title = kind + " " + Decimals.rounded(rates.largest(), 4) + " everywhere" + when;
            return withStarts(title, blank());
        }
        return withStarts(kind + when, rates);
    }

    /** Whether the rate is the same at all points of the domain, to the digits that a title shows. */
    private static boolean isEven(double[] samples) {
        DoubleSummaryStatistics range =
                Arrays.stream(samples).filter(rate -> !Double.isNaN(rate)).summaryStatistics();
        return range.getMin() >= (1 - 1e-5) * range.getMax();
    }

    private static double total(double[] samples) {
        return Arrays.stream(samples).filter(rate -> !Double.isNaN(rate)).sum();
    }

    private double timeSpan() {
        Observation observation = scenario.observation();
        double mean = scene.results.tally().meanEventTime().value();
        return Double.isFinite(observation.until())
                ? observation.until()
                : mean > 0 ? mean : observation.crossingTime();
    }

    private Picture withStarts(String title, Field rates) {
        StartSection start = scenario.startSection();
        List<double[]> starts = start.examples(start.isPoint() ? 1 : STARTS);
        double radius = start.isPoint() ? 4 : 1.6;
        Legend legend = scene.walls.legend();
        if (dimension == 1) {
            Chart chart = scene.profile(title, rates, Color.GRAY);
            double[] tick = {0, 0.1 * (rates.largest() > 0 ? rates.largest() : 1)};
            Pen pen = Pen.solid(Palette.SURVIVED, start.isPoint() ? 2 : 0.5);
            starts.forEach(point -> chart.line(pen, new double[] {point[0], point[0]}, tick));
            return legend.line("start", pen).under(chart.picture(640, 280));
        }
        return legend.dot("start", radius, Color.WHITE).under(scene.of(title, rates, true, (canvas, view) -> {
            scene.walls.draw(canvas, view, false);
            starts.forEach(point -> canvas.dot(point[view.across()], point[view.up()], radius, Color.WHITE));
        }));
    }

    private Field field(double[] samples) {
        int points = POINTS[dimension - 1];
        double[] rates = Arrays.stream(samples)
                .map(rate -> Double.isNaN(rate) ? 0 : rate)
                .toArray();
        CellValues values = new CellValues(counts(points), cell -> rates[index(cell, points)]);
        return Field.of(dimension == 3 ? "largest rate in depth" : "rate", Ramp.RATE, values, dimension, Math::max);
    }

    private Field blank() {
        return Field.of("rate", Ramp.RATE, new CellValues(counts(2), cell -> 0), dimension, Math::max);
    }

    private static int index(int[] cell, int points) {
        int index = 0;
        for (int along : cell) {
            index = index * points + along;
        }
        return index;
    }

    private int[] counts(int points) {
        return IntStream.range(0, dimension).map(axis -> points).toArray();
    }

    /** The rate in each cell, with the last axis running fastest; NaN outside the domain. */
    private double[] sample(int points, double time) {
        Window window = scene.results.window();
        DoubleStream.Builder rates = DoubleStream.builder();
        double[] point = new double[dimension];
        for (int[] cell : new CellValues(counts(points), unused -> 0).cells()) {
            // Slightly off the centre of the pixel, so that no point is on a line of symmetry, where 0/0 is common.
            Arrays.setAll(
                    point, axis -> window.low(axis) + window.side(axis) * (cell[axis] + 0.501 + 0.001 * axis) / points);
            rates.add(scenario.geometry().contains(point) ? scenario.rate().at(point, time) : Double.NaN);
        }
        return rates.build().toArray();
    }
}
