package org.firstpassage.cli.plot;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.function.Consumer;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Something to draw, with its size in points. */
public record Picture(int width, int height, Consumer<Graphics2D> painter) {
    /** Pixels for each point, which keeps a picture sharp on a dense screen and in print. */
    private static final int SCALE = 2;

    private static final int TITLE_HEIGHT = 24;

    byte[] png() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (MemoryCacheImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(draw(), "png", out);
        }
        return bytes.toByteArray();
    }

    private BufferedImage draw() {
        BufferedImage image = new BufferedImage(SCALE * width, SCALE * height, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.setColor(Color.WHITE);
        graphics.fillRect(0, 0, image.getWidth(), image.getHeight());
        graphics.scale(SCALE, SCALE);
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        painter.accept(graphics);
        graphics.dispose();
        return image;
    }

    /** This picture with a heading above its middle. */
    public Picture titled(String title) {
        return new Picture(width, TITLE_HEIGHT, graphics -> {
                    graphics.setColor(Chart.INK);
                    graphics.setFont(Chart.TEXT.deriveFont(Font.BOLD, 14f));
                    graphics.drawString(
                            title, (width - graphics.getFontMetrics().stringWidth(title)) / 2, TITLE_HEIGHT - 4);
                })
                .above(this);
    }

    /** This picture with another below it. */
    public Picture above(Picture lower) {
        return new Picture(Math.max(width, lower.width), height + lower.height, graphics -> {
            painter.accept((Graphics2D) graphics.create());
            lower.painter.accept((Graphics2D) graphics.create(0, height, lower.width, lower.height));
        });
    }

    /** This picture with another to its right. */
    public Picture beside(Picture right) {
        return new Picture(width + right.width, Math.max(height, right.height), graphics -> {
            painter.accept((Graphics2D) graphics.create());
            right.painter.accept((Graphics2D) graphics.create(width, 0, right.width, right.height));
        });
    }
}
