package org.firstpassage.cli.plot;

import java.awt.Color;
import java.awt.font.FontRenderContext;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Names for lines and dots, in as many rows as they need. */
public final class Legend {
    private static final int MARGIN = 40;
    private static final int SAMPLE = 22;
    private static final int GAP = 18;
    private static final int ROW = 18;

    private record Entry(String name, Consumer<Canvas> sample) {}

    private final List<Entry> entries = new ArrayList<>();

    /** A name that is there already is not added again. */
    public Legend line(String name, Pen pen) {
        return add(name, canvas -> canvas.draw(new Line2D.Double(2, 0, SAMPLE - 4, 0), pen));
    }

    public Legend dot(String name, double radius, Color colour) {
        return add(name, canvas -> canvas.dot(SAMPLE - 10, 0, radius, colour));
    }

    private Legend add(String name, Consumer<Canvas> sample) {
        if (entries.stream().noneMatch(entry -> entry.name.equals(name))) {
            entries.add(new Entry(name, sample));
        }
        return this;
    }

    /** The picture with this legend below it. */
    public Picture under(Picture picture) {
        FontRenderContext metrics = new FontRenderContext(null, true, true);
        int[][] places = new int[entries.size()][];
        int x = MARGIN;
        int y = ROW / 2;
        for (int i = 0; i < places.length; i++) {
            double text =
                    Chart.TEXT.getStringBounds(entries.get(i).name, metrics).getWidth();
            if (x > MARGIN && x + SAMPLE + text > picture.width()) {
                x = MARGIN;
                y += ROW;
            }
            places[i] = new int[] {x, y};
            x += SAMPLE + (int) text + GAP;
        }
        return picture.above(new Picture(picture.width(), y + ROW, graphics -> {
            for (int i = 0; i < places.length; i++) {
                AffineTransform shift = AffineTransform.getTranslateInstance(places[i][0], places[i][1]);
                entries.get(i).sample.accept(new Canvas(graphics, shift));
                graphics.setColor(Chart.INK);
                graphics.setFont(Chart.TEXT);
                graphics.drawString(entries.get(i).name, places[i][0] + SAMPLE + 2, places[i][1] + 4);
            }
        }));
    }
}
