package org.firstpassage.cli.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.firstpassage.scenario.Silhouette;
import org.knowm.xchart.style.Styler;

/** Draws values over a domain in the x-y plane, with its walls, the start and a colour bar. */
public final class DomainMap {
    private static final int MAX_WIDTH = 560;
    private static final int MAX_HEIGHT = 380;
    private static final int MIN_SIDE = 130;
    private static final int BAR_WIDTH = 14;

    /** Room between the walls and the axes, in points. */
    private static final int MARGIN = 8;

    private final Path2D area = new Path2D.Double(Path2D.WIND_EVEN_ODD);
    private final Path2D absorbing = new Path2D.Double();
    private final Rectangle2D bounds;
    private final Point2D start;

    public DomainMap(Silhouette outline, Set<String> absorbingWalls, double[] start) {
        for (List<Silhouette.Corner> ring : outline.rings()) {
            Silhouette.Corner from = ring.get(ring.size() - 1);
            area.moveTo(from.x(), from.y());
            for (Silhouette.Corner to : ring) {
                area.lineTo(to.x(), to.y());
                if (absorbingWalls.contains(from.wall())) {
                    absorbing.moveTo(from.x(), from.y());
                    absorbing.lineTo(to.x(), to.y());
                }
                from = to;
            }
            area.closePath();
        }
        bounds = area.getBounds2D();
        this.start = new Point2D.Double(start[0], start[1]);
    }

    /** The values, indexed by x and then y, fill the bounding box. With an empty quantity there is no colour bar. */
    public Picture picture(String title, String quantity, Ramp ramp, double[][] values) {
        // True to scale, unless the domain is so slender that nothing in it could be seen.
        double zoom = Math.min(MAX_WIDTH / bounds.getWidth(), MAX_HEIGHT / bounds.getHeight());
        int width = (int) Math.max(MIN_SIDE, Math.round(zoom * bounds.getWidth()));
        int height = (int) Math.max(MIN_SIDE, Math.round(zoom * bounds.getHeight()));
        Axis x = padded("x", bounds.getMinX(), bounds.getMaxX(), width);
        Axis y = padded("y", bounds.getMinY(), bounds.getMaxY(), height);
        Chart chart = new Chart(title, x, y);
        chart.style().setPlotGridLinesVisible(false).setPlotBorderColor(Color.LIGHT_GRAY);
        double largest =
                Arrays.stream(values).flatMapToDouble(Arrays::stream).max().orElse(0);
        Picture axes = fitted(chart, width + 2 * MARGIN, height + 2 * MARGIN);
        Rectangle2D plot = chart.plotArea(axes.width(), axes.height());
        AffineTransform toScreen = AffineTransform.getTranslateInstance(plot.getMinX(), plot.getMaxY());
        toScreen.scale(plot.getWidth() / x.span(), -plot.getHeight() / y.span());
        toScreen.translate(-x.at(0), -y.at(0));
        Picture map = new Picture(axes.width(), axes.height(), graphics -> {
            axes.painter().accept((Graphics2D) graphics.create());
            Graphics2D inside = (Graphics2D) graphics.create();
            inside.clip(toScreen.createTransformedShape(area));
            fill(inside, toScreen.createTransformedShape(bounds).getBounds2D(), raster(values, largest, ramp));
            drawWalls(graphics, toScreen);
        });
        return quantity.isEmpty() ? map : map.beside(colourBar(quantity, ramp, largest, plot, axes.height()));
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

    private static BufferedImage raster(double[][] values, double largest, Ramp ramp) {
        BufferedImage image = new BufferedImage(values.length, values[0].length, BufferedImage.TYPE_INT_RGB);
        for (int i = 0; i < values.length; i++) {
            for (int j = 0; j < values[i].length; j++) {
                image.setRGB(i, values[i].length - 1 - j, ramp.rgb(values[i][j] / largest));
            }
        }
        return image;
    }

    private static void fill(Graphics2D graphics, Rectangle2D target, BufferedImage image) {
        AffineTransform stretch = AffineTransform.getTranslateInstance(target.getX(), target.getY());
        stretch.scale(target.getWidth() / image.getWidth(), target.getHeight() / image.getHeight());
        graphics.drawImage(image, stretch, null);
    }

    private void drawWalls(Graphics2D graphics, AffineTransform toScreen) {
        stroke(graphics, toScreen.createTransformedShape(area), Chart.INK, 1.5f);
        stroke(graphics, toScreen.createTransformedShape(absorbing), Chart.RED, 4.5f);
        Point2D centre = toScreen.transform(start, null);
        Shape dot = new Ellipse2D.Double(centre.getX() - 4, centre.getY() - 4, 8, 8);
        graphics.setColor(Color.WHITE);
        graphics.fill(dot);
        stroke(graphics, dot, Chart.INK, 1.5f);
    }

    private static void stroke(Graphics2D graphics, Shape shape, Color colour, float width) {
        graphics.setColor(colour);
        graphics.setStroke(new BasicStroke(width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        graphics.draw(shape);
    }

    /** A bar as tall as the map's plot, and level with it: the right edge of a chart, whose axis it borrows. */
    private static Picture colourBar(String quantity, Ramp ramp, double largest, Rectangle2D plot, int height) {
        Chart chart = new Chart("", Axis.linear("", 0, 1), Axis.linear(quantity, 0, largest));
        chart.style()
                .setPlotGridLinesVisible(false)
                .setXAxisTickLabelsColor(Color.WHITE)
                .setXAxisTickMarksColor(Color.WHITE)
                .setPlotBorderVisible(false)
                .setYAxisGroupPosition(0, Styler.YAxisPosition.Right);
        Picture axes = fitted(chart, MIN_SIDE, (int) Math.round(plot.getHeight()));
        Rectangle2D frame = chart.plotArea(axes.width(), axes.height());
        int hidden = (int) frame.getMaxX() - BAR_WIDTH - MARGIN;
        Rectangle2D bar =
                new Rectangle2D.Double(frame.getMaxX() - BAR_WIDTH, frame.getY(), BAR_WIDTH, frame.getHeight());
        double[][] shades = {new double[256]};
        Arrays.setAll(shades[0], i -> i);
        return new Picture(axes.width() - hidden, height, graphics -> {
            graphics.translate(-hidden, plot.getMinY() - bar.getMinY());
            axes.painter().accept((Graphics2D) graphics.create());
            fill(graphics, bar, raster(shades, shades[0].length - 1, ramp));
            stroke(graphics, bar, Color.GRAY, 0.75f);
        });
    }
}
