package org.firstpassage.cli.plot;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.function.Consumer;
import org.knowm.xchart.style.Styler;

/** A pair of axes around a rectangle of space, true to scale, and a colour bar to go beside it. */
public final class DomainMap {
    private static final int MIN_SIDE = 110;
    private static final int BAR_WIDTH = 14;

    /** Room between the rectangle and the axes, in points. */
    private static final int MARGIN = 8;

    private final Picture axes;
    private final Rectangle2D plot;
    private final AffineTransform toScreen;

    /** The zoom is in points for each unit of length. A side that would be too short to see into is stretched. */
    public DomainMap(String title, String across, String up, Rectangle2D bounds, double zoom) {
        int width = (int) Math.max(MIN_SIDE, Math.round(zoom * bounds.getWidth()));
        int height = (int) Math.max(MIN_SIDE, Math.round(zoom * bounds.getHeight()));
        Axis x = padded(across, bounds.getMinX(), bounds.getMaxX(), width);
        Axis y = padded(up, bounds.getMinY(), bounds.getMaxY(), height);
        Chart chart = new Chart(title, x, y);
        chart.style().setPlotGridLinesVisible(false).setPlotBorderColor(Color.LIGHT_GRAY);
        axes = fitted(chart, width + 2 * MARGIN, height + 2 * MARGIN);
        plot = chart.plotArea(axes.width(), axes.height());
        toScreen = AffineTransform.getTranslateInstance(plot.getMinX(), plot.getMaxY());
        toScreen.scale(plot.getWidth() / x.span(), -plot.getHeight() / y.span());
        toScreen.translate(-x.at(0), -y.at(0));
    }

    public Picture picture(Consumer<Canvas> content) {
        return new Picture(axes.width(), axes.height(), graphics -> {
            axes.painter().accept((Graphics2D) graphics.create());
            graphics.clip(plot);
            content.accept(new Canvas(graphics, toScreen));
        });
    }

    private static Axis padded(String name, double low, double high, int points) {
        double margin = (high - low) * MARGIN / points;
        return Axis.linear(name, low - margin, high + margin);
    }

    /** The picture in which the space between the axes has this size. */
    private static Picture fitted(Chart chart, int width, int height) {
        int guess = 70;
        Rectangle2D trial = chart.plotArea(width + guess, height + guess);
        return chart.picture(
                2 * width + guess - (int) Math.round(trial.getWidth()),
                2 * height + guess - (int) Math.round(trial.getHeight()));
    }

    /** A bar as tall as the map's plot, and level with it: the right edge of a chart, whose axis it borrows. */
    public Picture colourBar(String quantity, Ramp ramp, double largest) {
        Chart chart = new Chart("", Axis.linear("", 0, 1), Axis.linear(quantity, 0, largest));
        chart.style()
                .setPlotGridLinesVisible(false)
                .setXAxisTickLabelsColor(Color.WHITE)
                .setXAxisTickMarksColor(Color.WHITE)
                .setPlotBorderVisible(false)
                .setYAxisGroupPosition(0, Styler.YAxisPosition.Right);
        Picture scale = fitted(chart, MIN_SIDE, (int) Math.round(plot.getHeight()));
        Rectangle2D frame = chart.plotArea(scale.width(), scale.height());
        int hidden = (int) frame.getMaxX() - BAR_WIDTH - MARGIN;
        Rectangle2D bar =
                new Rectangle2D.Double(frame.getMaxX() - BAR_WIDTH, frame.getY(), BAR_WIDTH, frame.getHeight());
        double[][] shades = {new double[256]};
        Arrays.setAll(shades[0], i -> i);
        return new Picture(scale.width() - hidden, axes.height(), graphics -> {
            graphics.translate(-hidden, plot.getMinY() - bar.getMinY());
            scale.painter().accept((Graphics2D) graphics.create());
            Canvas canvas = new Canvas(graphics, new AffineTransform());
            canvas.cells(bar, shades, ramp, shades[0].length - 1);
            canvas.draw(bar, Pen.solid(Color.GRAY, 0.75));
        });
    }
}
