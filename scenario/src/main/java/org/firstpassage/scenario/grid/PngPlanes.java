package org.firstpassage.scenario.grid;

import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.firstpassage.scenario.input.InputFile;
import org.firstpassage.scenario.input.Notes;

/** A PNG file. */
final class PngPlanes implements Planes {
    private static final int WIDTH_AT = 16;
    private static final int HEIGHT_AT = 20;
    private static final int COLOUR_TYPE_AT = 25;
    private static final int PALETTE = 3;

    private final BufferedImage image;
    private final int colours;

    /** The grey of each entry of a palette of greys, or else nothing. */
    private final int[] greys;

    PngPlanes(byte[] bytes, InputFile file, Notes notes) throws IOException {
        ByteBuffer header = ByteBuffer.wrap(bytes);
        ImageFile.requireRoom((double) header.getInt(WIDTH_AT) * header.getInt(HEIGHT_AT), file);
        ImageReader reader = ImageIO.getImageReadersByFormatName("png").next();
        try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {
            reader.setInput(in, true, true);
            image = reader.read(0);
        } finally {
            reader.dispose();
        }
        colours = image.getRaster().getNumBands() >= 3 ? 3 : 1;
        greys = bytes[COLOUR_TYPE_AT] == PALETTE && image.getColorModel() instanceof IndexColorModel palette
                ? greys(palette, file, notes)
                : new int[0];
    }

    private static int[] greys(IndexColorModel palette, InputFile file, Notes notes) {
        int size = palette.getMapSize();
        if (IntStream.range(0, size)
                .allMatch(i -> palette.getRed(i) == palette.getGreen(i) && palette.getRed(i) == palette.getBlue(i))) {
            return IntStream.range(0, size).map(palette::getRed).toArray();
        }
        notes.add(
                file.line(0),
                "the image has a colour table, and each pixel's place in it is taken for its value, as in ImageJ; save"
                        + " the image in greys to be sure");
        return new int[0];
    }

    @Override
    public int columns() {
        return image.getWidth();
    }

    @Override
    public int rows() {
        return image.getHeight();
    }

    @Override
    public int pages() {
        return 1;
    }

    @Override
    public int colours() {
        return colours;
    }

    @Override
    public int pagesPerSlice() {
        return 1;
    }

    @Override
    public double[] values(int page, int colour) {
        double[] values = image.getRaster().getSamples(0, 0, columns(), rows(), colour, new double[columns() * rows()]);
        for (int i = 0; greys.length > 0 && i < values.length; i++) {
            values[i] = greys[(int) values[i]];
        }
        return values;
    }
}
