package org.firstpassage.scenario.grid;

import java.util.List;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mil.nga.tiff.FieldTagType;
import mil.nga.tiff.FieldType;
import mil.nga.tiff.FileDirectory;
import mil.nga.tiff.FileDirectoryEntry;
import mil.nga.tiff.Rasters;
import mil.nga.tiff.TiffReader;
import mil.nga.tiff.util.TiffConstants;
import mil.nga.tiff.util.TiffException;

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
        FileDirectory directory = pages.get(page);
        boolean holdsDifferences = Objects.equals(directory.getPredictor(), TiffConstants.PREDICTOR_HORIZONTAL);
        Rasters rasters = holdsDifferences ? differences(directory) : directory.readRasters();
        FieldType type = directory.getFieldTypeForSample(colour);
        int columns = columns();
        int tile = directory.getTileWidth().intValue();
        double[] values = new double[columns * rows()];
        for (int i = 0; i < values.length; i++) {
            values[i] = rasters.getPixelSample(colour, i % columns, i / columns).doubleValue();
            if (holdsDifferences && i % columns % tile > 0) {
                values[i] = wrappedSum(values[i - 1], values[i], type);
            }
        }
        return values;
    }

    /** The library loses the carry when it sums big-endian differences, so it is told that there are none. */
    private static Rasters differences(FileDirectory directory) {
        SortedSet<FileDirectoryEntry> entries = new TreeSet<>(directory.getEntries());
        entries.removeIf(entry -> entry.getFieldTag() == FieldTagType.Predictor);
        return new FileDirectory(entries, directory.getReader()).readRasters();
    }

    /** The sum as the stored type holds it. */
    private static double wrappedSum(double a, double b, FieldType type) {
        int spare = Long.SIZE - type.getBits();
        long sum = ((long) a + (long) b) << spare;
        return switch (type) {
            case BYTE, SHORT, LONG -> (double) (sum >>> spare);
            case SBYTE, SSHORT, SLONG -> (double) (sum >> spare);
            default -> throw new TiffException("differences of " + type);
        };
    }
}
