package org.firstpassage.scenario.grid;

import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mil.nga.tiff.FieldTagType;
import mil.nga.tiff.FileDirectory;
import mil.nga.tiff.Rasters;
import mil.nga.tiff.TiffReader;
import mil.nga.tiff.util.TiffConstants;

/**
 * A TIFF file. The JDK's own reader will not do: it refuses 16 bits with a predictor, and inverts the values of an
 * image that is only shown inverted.
 */
final class TiffPlanes implements Planes {
    private static final Pattern CHANNELS =
            Pattern.compile("(?m)^channels=([1-9][0-9]{0,3})$|SizeC=\"([1-9][0-9]{0,3})\"");

    /** The pages of full size, without previews. */
    private final List<FileDirectory> pages;

    private final FileDirectory first;

    TiffPlanes(byte[] bytes) {
        List<FileDirectory> all = TiffReader.readTiff(bytes).getFileDirectories();
        first = all.get(0);
        pages = all.stream()
                .filter(page -> page.getImageWidth().intValue() == columns()
                        && page.getImageHeight().intValue() == rows())
                .toList();
    }

    @Override
    public int columns() {
        return first.getImageWidth().intValue();
    }

    @Override
    public int rows() {
        return first.getImageHeight().intValue();
    }

    @Override
    public int pages() {
        return pages.size();
    }

    @Override
    public int colours() {
        boolean isRgb =
                Objects.equals(first.getPhotometricInterpretation(), TiffConstants.PHOTOMETRIC_INTERPRETATION_RGB);
        return isRgb ? 3 : first.getSamplesPerPixel();
    }

    @Override
    public int pagesPerSlice() {
        Matcher channels = CHANNELS.matcher(String.valueOf(first.getStringEntryValue(FieldTagType.ImageDescription)));
        return colours() == 1 && channels.find()
                ? Integer.parseInt(Objects.requireNonNullElse(channels.group(1), channels.group(2)))
                : 1;
    }

    @Override
    public double[] values(int page, int colour) {
        Rasters rasters = pages.get(page).readRasters();
        int columns = columns();
        double[] values = new double[columns * rows()];
        for (int i = 0; i < values.length; i++) {
            values[i] = rasters.getPixelSample(colour, i % columns, i / columns).doubleValue();
        }
        return values;
    }
}
