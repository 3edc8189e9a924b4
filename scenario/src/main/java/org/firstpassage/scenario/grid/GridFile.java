package org.firstpassage.scenario.grid;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.firstpassage.scenario.formula.FormulaDomain;
import org.firstpassage.scenario.input.InputFile;
import org.firstpassage.scenario.table.NumberTable;
import org.firstpassage.scenario.toml.Section;
import org.firstpassage.scenario.toml.Value;

/** Reads a gridded rate: an image, a matrix of values, or a table with one row for each node. */
public final class GridFile {
    private final Value source;
    private final Section section;
    private final InputFile file;
    private final FormulaDomain domain;
    private final int dimension;
    private final Optional<Value> firstRow;
    private final Optional<Value> pixel;

    private GridFile(Value source, Section section, FormulaDomain domain) {
        this.source = source;
        this.section = section;
        this.domain = domain;
        file = source.file();
        dimension = domain.low().length;
        firstRow = section.find("first_row");
        pixel = section.find("pixel");
    }

    public static RateGrid read(Value source, Section section, FormulaDomain domain) {
        double scale = section.find("scale").map(Value::nonNegative).orElse(1.0);
        RateGrid grid = new GridFile(source, section, domain).unscaled().times(scale);
        if (Arrays.stream(grid.values()).anyMatch(Double::isInfinite)) {
            throw source.error("times its scale is too large for a number; choose other units");
        }
        return grid.covering(domain, source);
    }

    private RateGrid unscaled() {
        if (pixel.isEmpty()) {
            section.forbid("needs pixel, the size of one pixel, beside it", "origin");
        }
        if (source.context().parsed(file, Boolean.class, "", notes -> ImageFile.isImage(file))) {
            section.forbid("applies only to a table, and this file is an image", "header", "row_names");
            Optional<Long> channel = section.find("channel").map(Value::count);
            return placed(source.context()
                    .parsed(
                            file,
                            Raster.class,
                            List.of(channel, dimension),
                            notes -> ImageFile.read(file, channel, dimension == 3, notes)));
        }
        section.forbid("applies only to an image", "channel");
        Optional<Boolean> header = section.find("header").map(Value::truth);
        Optional<Value> matrixKey = firstRow.or(() -> pixel);
        if (matrixKey.isEmpty()) {
            section.forbid("applies only to a matrix", "row_names");
            return source.context()
                    .parsed(
                            file,
                            RateGrid.class,
                            List.of(header, dimension),
                            notes -> NodeTable.read(NumberTable.read(file), header, dimension, notes));
        }
        Optional<Boolean> rowNames = section.find("row_names").map(Value::truth);
        return placed(source.context()
                .parsed(
                        file,
                        Raster.class,
                        List.of(header, rowNames),
                        notes -> MatrixTable.read(NumberTable.read(file), header, rowNames, matrixKey.get(), notes)));
    }

    private RateGrid placed(Raster raster) {
        if (dimension != (raster.pages() > 1 ? 3 : 2) || raster.rows() < 2 || raster.columns() < 2) {
            throw firstRow.or(() -> pixel)
                    .orElse(source)
                    .error("needs a two-dimensional domain and a matrix or image of at least 2 by 2 values, or a"
                            + " three-dimensional domain and a TIFF with a page for each z");
        }
        if (firstRow.isEmpty()) {
            source.note("is placed with its first row at the lowest y, since imaging tools count y by rows; add"
                    + " first_row = \"bottom\" to confirm that, or \"top\" if y points up in the picture");
        }
        if (firstRow.isEmpty() && pixel.isEmpty()) {
            source.note("is stretched over the bounding box of the domain; set pixel and origin to place it");
        }
        boolean fromTop =
                firstRow.isPresent() && firstRow.get().word("top", "bottom").equals("top");
        double[][] axes = IntStream.range(0, dimension)
                .mapToObj(axis -> pixel.isPresent()
                        ? pixelCentres(pixel.get(), axis, raster.count(axis))
                        : stretched(axis, raster.count(axis)))
                .toArray(double[][]::new);
        return new RateGrid(axes, raster.byAxes(fromTop));
    }

    private double[] pixelCentres(Value size, int axis, int count) {
        if (size.isList() && size.items().size() != dimension) {
            throw size.error("must be one length, or a list with one for each of the " + dimension + " axes");
        }
        double step = size.items().get(size.isList() ? axis : 0).positive();
        double first = section.find("origin")
                .map(origin -> origin.point(dimension)[axis])
                .orElse(0.0);
        double[] centres =
                IntStream.range(0, count).mapToDouble(i -> first + step * i).toArray();
        if (IntStream.range(1, count).anyMatch(i -> !(centres[i] > centres[i - 1] && Double.isFinite(centres[i])))) {
            throw size.error("is out of all proportion to origin; give both in the units of the domain");
        }
        return centres;
    }

    private double[] stretched(int axis, int count) {
        double low = domain.low()[axis];
        double high = domain.high()[axis];
        return IntStream.range(0, count)
                .mapToDouble(i -> i == count - 1 ? high : low + (high - low) * i / (count - 1))
                .toArray();
    }
}
