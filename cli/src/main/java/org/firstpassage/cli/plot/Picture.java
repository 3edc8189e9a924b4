package org.firstpassage.cli.plot;

import java.awt.Color;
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

    /** This picture with another to its right. */
    public Picture beside(Picture right) {
        return new Picture(width + right.width, Math.max(height, right.height), graphics -> {
            painter.accept((Graphics2D) graphics.create());
            right.painter.accept((Graphics2D) graphics.create(width, 0, right.width, right.height));
        });
    }
}
