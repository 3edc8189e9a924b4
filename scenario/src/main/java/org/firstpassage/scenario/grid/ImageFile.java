package org.firstpassage.scenario.grid;

import java.io.IOException;
import java.util.Arrays;
import java.util.Optional;
import org.firstpassage.scenario.input.InputException;
import org.firstpassage.scenario.input.InputFile;
import org.firstpassage.scenario.input.Notes;
import org.firstpassage.scenario.text.Decimals;

/** Takes one channel of a PNG or TIFF file for rates. */
final class ImageFile {
    private static final int MAX_MEGABYTES = 512;
    private static final int MAX_PIXELS = 50_000_000;
    private static final String PNG = "\211PNG";
    private static final String[] TIFF = {"II*\0", "MM\0*"};
    private static final String[] BIG_TIFF = {"II+\0", "MM\0+"};
    private static final String[] OTHER_IMAGES = {"\377\330\377", "GIF8", "\223NUMPY", "\211HDF", "ZISRAW"};

    private ImageFile() {}

    /** Judges by the content, whatever the file is called. */
    static boolean isImage(InputFile file) {
        if (file.beginsWith(BIG_TIFF)) {
            throw file.line(0).error("this is a BigTIFF; crop it to the cell, and save that as a plain TIFF");
        }
        if (file.beginsWith(OTHER_IMAGES)) {
            throw file.line(0).error("this format cannot be read; save the image as PNG, as TIFF or as text");
        }
        return file.beginsWith(PNG) || file.beginsWith(TIFF);
    }

    /**
     * Reads the values as they are stored.
     *
     * @param channel the value of the key of that name
     * @param isStack whether the pages are slices along z, rather than channels
     */
    static Raster read(InputFile file, Optional<Long> channel, boolean isStack, Notes notes) {
        byte[] bytes = file.bytes(MAX_MEGABYTES);
        try {
            Planes planes = file.beginsWith(PNG) ? new PngPlanes(bytes, file, notes) : new TiffPlanes(bytes);
            return requireRates(oneChannel(planes, channel, isStack, file), file);
        } catch (InputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // The decoders meet a damaged file with whatever exception it leads to.
            throw file.line(0)
                    .error(
                            "the image is damaged, or stored in a way that cannot be read; save it again with 8, 16 or 32"
                                    + " bits, and with no compression, LZW or Deflate");
        }
    }

    static void requireRoom(double pixels, InputFile file) {
        if (pixels > MAX_PIXELS) {
            throw file.line(0).error("the image goes past the limit of " + MAX_PIXELS + " pixels; crop it to the cell");
        }
    }

    private static Raster oneChannel(Planes planes, Optional<Long> channel, boolean isStack, InputFile file) {
        int pagesPerSlice = isStack ? planes.pagesPerSlice() : planes.pages();
        int slices = planes.pages() / pagesPerSlice;
        requireRoom((double) planes.columns() * planes.rows() * slices, file);
        int channels = pagesPerSlice * planes.colours();
        String choice = "the image has " + channels + (pagesPerSlice > 1 ? " pages or channels" : " channels")
                + "; choose one under [rate], from channel = 1 to channel = " + channels;
        if (channel.orElse(1L) > channels || (channel.isEmpty() && pagesPerSlice > 1)) {
            throw file.line(0).error(channels == 1 ? "the image has only one channel; remove channel" : choice);
        }
        if (channel.isPresent()) {
            return channel(planes, channel.get().intValue() - 1, slices);
        }
        // A grey image may be stored in colour, and a single stain in one colour of three.
        Raster chosen = channel(planes, 0, slices);
        for (int colour = 1; colour < channels; colour++) {
            Raster other = channel(planes, colour, slices);
            if (isBlack(chosen)) {
                chosen = other;
            } else if (!isBlack(other) && !Arrays.equals(chosen.values(), other.values())) {
                throw file.line(0).error(choice);
            }
        }
        return chosen;
    }

    private static Raster channel(Planes planes, int channel, int slices) {
        int area = planes.columns() * planes.rows();
        double[] values = new double[area * slices];
        for (int slice = 0; slice < slices; slice++) {
            int page = slice * (planes.pages() / slices) + channel / planes.colours();
            System.arraycopy(planes.values(page, channel % planes.colours()), 0, values, slice * area, area);
        }
        return new Raster(planes.columns(), planes.rows(), slices, values);
    }

    private static boolean isBlack(Raster raster) {
        return Arrays.stream(raster.values()).allMatch(value -> value == 0);
    }

    private static Raster requireRates(Raster raster, InputFile file) {
        double[] values = raster.values();
        for (int i = 0; i < values.length; i++) {
            if (!(values[i] >= 0 && values[i] < Double.POSITIVE_INFINITY)) {
                throw file.line(0)
                        .error("the pixel in row " + (i / raster.columns() % raster.rows() + 1) + " and column "
                                + (i % raster.columns() + 1) + " is " + Decimals.rounded(values[i], 7)
                                + "; a rate must be finite and cannot be negative, so set such pixels to 0");
            }
        }
        return raster;
    }
}
