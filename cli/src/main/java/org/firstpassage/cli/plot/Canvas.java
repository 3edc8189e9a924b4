package org.firstpassage.cli.plot;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.function.DoubleToIntFunction;

/** The space between the axes of a map. Shapes are in the domain's units, and widths in points. */
public final class Canvas {
    private final Graphics2D graphics;
    private final AffineTransform toScreen;

    Canvas(Graphics2D graphics, AffineTransform toScreen) {
        this.graphics = graphics;
        this.toScreen = toScreen;
    }

    /** The same canvas, on which nothing shows outside the area. */
    public Canvas within(Shape area) {
        Graphics2D clipped = (Graphics2D) graphics.create();
        clipped.clip(toScreen.createTransformedShape(area));
        return new Canvas(clipped, toScreen);
    }

    public void draw(Shape shape, Pen pen) {
        pen.draw(graphics, toScreen.createTransformedShape(shape));
    }

    public void fill(Shape shape, Color colour) {
        graphics.setColor(colour);
        graphics.fill(toScreen.createTransformedShape(shape));
    }

    /** A dot with a dark edge. */
    public void dot(double x, double y, double radius, Color colour) {
        Point2D centre = toScreen.transform(new Point2D.Double(x, y), null);
        Shape dot = new Ellipse2D.Double(centre.getX() - radius, centre.getY() - radius, 2 * radius, 2 * radius);
        graphics.setColor(colour);
        graphics.fill(dot);
        Pen.solid(Chart.INK, radius / 3).draw(graphics, dot);
    }

    /** Fills a rectangle with cells, indexed by x and then y. The largest value has the ramp's last colour. */
    public void cells(Rectangle2D place, double[][] values, Ramp ramp, double largest) {
        paint(graphics, place, values, value -> ramp.rgb(value / largest));
    }

    private void paint(Graphics2D target, Rectangle2D place, double[][] values, DoubleToIntFunction colour) {
        BufferedImage image = new BufferedImage(values.length, values[0].length, BufferedImage.TYPE_INT_ARGB);
        for (int i = 0; i < values.length; i++) {
            for (int j = 0; j < values[i].length; j++) {
                image.setRGB(i, values[i].length - 1 - j, colour.applyAsInt(values[i][j]));
            }
        }
        Rectangle2D frame = toScreen.createTransformedShape(place).getBounds2D();
        AffineTransform stretch = AffineTransform.getTranslateInstance(frame.getX(), frame.getY());
        stretch.scale(frame.getWidth() / image.getWidth(), frame.getHeight() / image.getHeight());
        target.drawImage(image, stretch, null);
    }

    /** The length in points of a length along x. */
    public double points(double length) {
        return length * toScreen.getScaleX();
    }
}
