package org.firstpassage.cli.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;

/**
 * How a line is drawn.
 *
 * @param width in points
 * @param dash the length of a dash and of a gap in points, or 0 for a full line
 */
public record Pen(Color colour, double width, double dash) {
    public static Pen solid(Color colour, double width) {
        return new Pen(colour, width, 0);
    }

    /** The pen with which a chart draws its lines. */
    public static Pen ofCurve(Color colour) {
        return solid(colour, Chart.LINE_WIDTH);
    }

    public Pen scaled(double factor) {
        return new Pen(colour, factor * width, dash);
    }

    void draw(Graphics2D graphics, Shape shape) {
        graphics.setColor(colour);
        graphics.setStroke(stroke());
        graphics.draw(shape);
    }

    BasicStroke stroke() {
        return dash > 0
                ? new BasicStroke(
                        (float) width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {(float) dash}, 0)
                : new BasicStroke((float) width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
    }
}
