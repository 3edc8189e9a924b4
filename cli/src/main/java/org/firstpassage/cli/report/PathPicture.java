package org.firstpassage.cli.report;

import java.awt.Color;
import java.awt.geom.Path2D;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.firstpassage.cli.plot.Axis;
import org.firstpassage.cli.plot.Canvas;
import org.firstpassage.cli.plot.Chart;
import org.firstpassage.cli.plot.Legend;
import org.firstpassage.cli.plot.Palette;
import org.firstpassage.cli.plot.Pen;
import org.firstpassage.cli.plot.Picture;
import org.firstpassage.kmc.Event;
import org.firstpassage.kmc.Geometry;
import org.firstpassage.kmc.Outcome;
import org.firstpassage.scenario.text.Decimals;

/** Sample paths, each in the colour of its end: over the domain, or against time in one dimension. */
final class PathPicture {
    private static final String TITLE = "Sample paths";
    private static final double WIDTH = 0.6;
    private static final double OPACITY = 0.75;
    private static final double DOT = 3.5;

    private final Scene scene;
    private final Geometry geometry;
    private final List<SamplePaths.Trace> traces;

    PathPicture(Scene scene, List<SamplePaths.Trace> traces) {
        this.scene = scene;
        this.traces = traces;
        geometry = scene.results.scenario().geometry();
    }

    Picture picture() {
        Legend legend = new Legend();
        traces.forEach(trace -> legend.line(name(trace.last()), Pen.ofCurve(colour(trace.last()))));
        if (geometry.dimension() == 1) {
            return legend.under(againstTime());
        }
        return legend.dot("start", DOT, Color.WHITE).under(scene.of(TITLE, this::draw));
    }

    private String name(Event end) {
        if (end.outcome() == Outcome.ALIVE) {
            return "alive at t = " + Decimals.exact(end.time());
        }
        Results results = scene.results;
        return Results.name(end.outcome())
                + results.targets().stream()
                        .filter(target ->
                                results.wallsOf(target).contains(end.wall().orElse("")))
                        .map(target -> " at " + results.place(target))
                        .findFirst()
                        .orElse("");
    }

    private Color colour(Event end) {
        return end.wall().map(wall -> scene.walls.pen(wall).colour()).orElse(Palette.of(end.outcome()));
    }

    private Pen pen(SamplePaths.Trace trace) {
        return Pen.solid(Palette.faded(colour(trace.last()), OPACITY), WIDTH);
    }

    private void draw(Canvas canvas, View view) {
        scene.walls.draw(canvas, view, false);
        for (SamplePaths.Trace trace : traces) {
            Path2D line = new Path2D.Double();
            double[] before = trace.start();
            line.moveTo(before[view.across()], before[view.up()]);
            for (Event event : trace.events()) {
                double[] next = event.position();
                if (wraps(before, next)) {
                    line.moveTo(next[view.across()], next[view.up()]);
                }
                line.lineTo(next[view.across()], next[view.up()]);
                before = next;
            }
            canvas.draw(line, pen(trace));
        }
        for (SamplePaths.Trace trace : traces) {
            double[] end = trace.last().position();
            canvas.dot(end[view.across()], end[view.up()], DOT, colour(trace.last()));
            canvas.dot(trace.start()[view.across()], trace.start()[view.up()], DOT, Color.WHITE);
        }
    }

    /** Steps are short, so one across half of a periodic box has gone through its side. */
    private boolean wraps(double[] from, double[] to) {
        return IntStream.range(0, from.length)
                .anyMatch(axis ->
                        Math.abs(to[axis] - from[axis]) > geometry.high()[axis] / 2 && Walls.wraps(geometry, axis));
    }

    private Picture againstTime() {
        double end =
                traces.stream().mapToDouble(trace -> trace.last().time()).max().orElseThrow();
        Axis time = Axis.linear("t", 0, 1.02 * end);
        double length = geometry.high()[0];
        Chart chart = new Chart(TITLE, time, Axis.linear("x", -0.03 * length, 1.03 * length));
        double[] always = {0, time.at(1)};
        chart.line(scene.walls.pen("x-min"), always, new double[2])
                .line(scene.walls.pen("x-max"), always, new double[] {length, length});
        for (SamplePaths.Trace trace : traces) {
            double[] ts = DoubleStream.concat(
                            DoubleStream.of(0), trace.events().stream().mapToDouble(Event::time))
                    .toArray();
            double[] xs = Stream.concat(
                            Stream.<double[]>of(trace.start()),
                            trace.events().stream().map(Event::position))
                    .mapToDouble(point -> point[0])
                    .toArray();
            for (int first = 0, next = 1; next <= xs.length; next++) {
                if (next == xs.length || wraps(new double[] {xs[next - 1]}, new double[] {xs[next]})) {
                    chart.line(pen(trace), Arrays.copyOfRange(ts, first, next), Arrays.copyOfRange(xs, first, next));
                    first = next;
                }
            }
            int last = xs.length - 1;
            chart.points("", colour(trace.last()), new double[] {ts[last]}, new double[] {xs[last]}, new double[1]);
        }
        return chart.picture(720, 320);
    }
}
