package org.firstpassage.cli.report;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.firstpassage.cli.plot.Axis;
import org.firstpassage.cli.plot.Canvas;
import org.firstpassage.cli.plot.Chart;
import org.firstpassage.cli.plot.DomainMap;
import org.firstpassage.cli.plot.Picture;
import org.firstpassage.scenario.Window;

/** Lays out pictures of space: the window in each view, side by side and at one scale, with the walls on top. */
final class Scene {
    /** The room for a lone view, and for three together, in points. */
    private static final double WIDTH = 620;

    private static final double HEIGHT = 380;
    private static final double WIDTH_OF_THREE = 570;
    private static final double HEIGHT_OF_THREE = 260;

    final Results results;
    final Walls walls;

    Scene(Results results) {
        this.results = results;
        walls = new Walls(results);
    }

    /** The views of a field, with a colour bar unless the field is 0 everywhere. The content is drawn over the field. */
    Picture of(String title, Field field, boolean cutAtWalls, BiConsumer<Canvas, View> content) {
        double largest = field.largest();
        List<View> views = List.copyOf(field.views().keySet());
        List<DomainMap> maps = maps(title, views);
        Picture row = row(maps, views, (canvas, view) -> {
            if (largest > 0) {
                Canvas target = cutAtWalls ? canvas.within(walls.area(view)) : canvas;
                target.cells(view.of(results.window()), field.in(view), field.ramp(), largest);
            }
            content.accept(canvas, view);
        });
        DomainMap last = maps.get(maps.size() - 1);
        return titled(
                title, views, largest > 0 ? row.beside(last.colourBar(field.quantity(), field.ramp(), largest)) : row);
    }

    Picture of(String title, BiConsumer<Canvas, View> content) {
        List<View> views = View.all(results.dimension());
        return titled(title, views, row(maps(title, views), views, content));
    }

    private static Picture titled(String title, List<View> views, Picture row) {
        return views.size() == 1 ? row : row.titled(title);
    }

    static double zoom(Rectangle2D bounds) {
        return Math.min(WIDTH / bounds.getWidth(), HEIGHT / bounds.getHeight());
    }

    private List<DomainMap> maps(String title, List<View> views) {
        List<Rectangle2D> bounds =
                views.stream().map(view -> view.of(results.window())).toList();
        double widths = bounds.stream().mapToDouble(Rectangle2D::getWidth).sum();
        double height =
                bounds.stream().mapToDouble(Rectangle2D::getHeight).max().orElseThrow();
        double zoom =
                views.size() == 1 ? zoom(bounds.get(0)) : Math.min(WIDTH_OF_THREE / widths, HEIGHT_OF_THREE / height);
        List<DomainMap> maps = new ArrayList<>();
        for (View view : views) {
            String along = "along " + Axes.name(view.depth());
            String heading = views.size() > 1 ? along : results.dimension() == 3 ? title + ", " + along : title;
            maps.add(new DomainMap(
                    heading, Axes.name(view.across()), Axes.name(view.up()), view.of(results.window()), zoom));
        }
        return maps;
    }

    private static Picture row(List<DomainMap> maps, List<View> views, BiConsumer<Canvas, View> content) {
        return IntStream.range(0, maps.size())
                .mapToObj(i -> maps.get(i).picture(canvas -> content.accept(canvas, views.get(i))))
                .reduce(Picture::beside)
                .orElseThrow();
    }

    /** A field of one dimension as a chart, with the walls upright. */
    Chart profile(String title, Field field, Color colour) {
        double[][] values = field.in(View.ALONG_Z);
        Window window = results.window();
        double[] xs = new double[2 * values.length];
        double[] ys = new double[xs.length];
        Arrays.setAll(xs, i -> window.low(0) + window.side(0) * ((i + 1) >> 1) / values.length);
        Arrays.setAll(ys, i -> values[i / 2][0]);
        Axis y = Axis.linear(field.quantity(), 0, 1.05 * field.largest());
        double margin = 0.02 * window.side(0);
        Chart chart = new Chart(title, Axis.linear("x", window.low(0) - margin, window.high(0) + margin), y)
                .band(colour, xs, new double[xs.length], ys)
                .line("", colour, xs, ys);
        double[] upright = {0, y.at(1)};
        double length = results.scenario().geometry().high()[0];
        return chart.line(walls.pen("x-min"), new double[2], upright)
                .line(walls.pen("x-max"), new double[] {length, length}, upright);
    }
}
