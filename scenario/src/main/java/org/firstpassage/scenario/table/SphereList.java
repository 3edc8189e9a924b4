package org.firstpassage.scenario.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.firstpassage.scenario.input.InputFile;
import org.firstpassage.scenario.input.Location;
import org.firstpassage.scenario.input.Notes;
import org.firstpassage.scenario.text.Decimals;
import org.firstpassage.scenario.toml.Value;

/** The spheres of a file, one in each row. Not to be changed. */
public record SphereList(List<Row> rows) {
    private static final int MAX_SPHERES = 1_000_000;
    private static final String NAME = "name|wall";

    /** The name is the empty text if the file gives none. */
    @SuppressWarnings("ArrayRecordComponent") // Rows are never compared.
    public record Row(String name, double[] centre, double radius, Location line) {}

    /** Reads the file that the value names. The key {@code header} beside it settles a first row such as 0,1,2. */
    public static SphereList read(Value value, int dimension) {
        InputFile file = value.file();
        Optional<Boolean> header = value.sibling("header").map(Value::truth);
        return value.context()
                .parsed(
                        file,
                        SphereList.class,
                        List.of(header, dimension),
                        notes -> of(
                                Coordinates.withoutNumbering(NumberTable.readWithText(file), header, notes),
                                dimension,
                                notes));
    }

    private static SphereList of(NumberTable table, int dimension, Notes notes) {
        if (table.rows() > MAX_SPHERES) {
            throw table.location(MAX_SPHERES).error("the file goes past the limit of " + MAX_SPHERES + " spheres");
        }
        String needed =
                "spheres need the columns " + Coordinates.names(dimension).replace(" and", ",") + " and radius";
        int[] axes = Coordinates.columns(table, dimension, 1, notes)
                .orElseThrow(() -> table.location(0)
                        .error(needed + ", but the file has " + table.width() + "; name them in a header row"));
        int radii = table.columnNamed("radius|radii|r|rad");
        int diameters = table.columnNamed("diameter|diam|d");
        int sizes = radii >= 0 ? radii : diameters >= 0 ? diameters : onlyOther(table, axes);
        if (sizes < 0 || IntStream.of(axes).anyMatch(axis -> axis == sizes)) {
            throw table.location(0).error(needed + " or diameter; name them so in the header row");
        }
        Coordinates.requireNoFurtherAxis(table, dimension);
        int names = nameColumn(table);
        List<double[]> centres = PointList.of(table, axes).points();
        double[] size = table.column(sizes);
        List<Row> rows = new ArrayList<>();
        for (int row = 0; row < table.rows(); row++) {
            if (!(size[row] > 0)) {
                throw table.location(row)
                        .error("the size in column " + (sizes + 1) + " must be greater than 0, but is "
                                + Decimals.exact(size[row]));
            }
            rows.add(new Row(
                    names < 0 ? "" : table.label(row, names),
                    centres.get(row),
                    radii < 0 && diameters >= 0 ? size[row] / 2 : size[row],
                    table.location(row)));
        }
        return new SphereList(rows);
    }

    /** The column after the coordinates, if it is the last one and its heading does not say that it is something else. */
    private static int onlyOther(NumberTable table, int[] axes) {
        int next = Arrays.stream(axes).max().orElseThrow() + 1;
        int[] numeric = table.dataColumns();
        boolean isLast = next < table.width() && numeric[numeric.length - 1] <= next;
        return isLast && table.heading(next).matches("[a-x]?[0-9]*") ? next : -1;
    }

    /** The column of that name, or without a header the only column of text. */
    private static int nameColumn(NumberTable table) {
        int[] numeric = table.dataColumns();
        int[] text = IntStream.range(0, table.width())
                .filter(column -> Arrays.binarySearch(numeric, column) < 0)
                .toArray();
        return !table.hasHeader() && text.length == 1 ? text[0] : table.columnNamed(NAME);
    }
}
