package org.firstpassage.scenario.table;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.firstpassage.scenario.input.InputFile;
import org.firstpassage.scenario.input.Location;
import org.firstpassage.scenario.input.Notes;
import org.firstpassage.scenario.toml.Value;

/** The points of a file, one in each row, with their lines. Not to be changed. */
public record PointList(List<double[]> points, List<Location> lines) {
    /** Reads the file that the value names. The key {@code header} beside it settles a first row such as 0,1. */
    public static PointList read(Value value, int dimension) {
        InputFile file = value.file();
        Optional<Boolean> header = value.sibling("header").map(Value::truth);
        return value.context().parsed(file, PointList.class, List.of(header, dimension), notes -> {
            NumberTable table = Coordinates.withoutNumbering(NumberTable.read(file), header, notes);
            Coordinates.requireNoFurtherAxis(table, dimension);
            return of(table, columns(table, dimension, notes));
        });
    }

    /** The columns of the coordinates in a table that needs no others. */
    public static int[] columns(NumberTable table, int dimension, Notes notes) {
        int[] columns = Coordinates.columns(table, dimension, 0, notes)
                .orElseThrow(() -> table.location(0)
                        .error("points need the " + (dimension == 1 ? "column " : "columns ")
                                + Coordinates.names(dimension) + ", but the file has " + table.width()
                                + "; name them in a header row, and separate them with ; if decimals have a comma"));
        IntStream.of(columns).forEach(table::requireNumbers);
        return columns;
    }

    /** The points with the coordinates in these columns. */
    public static PointList of(NumberTable table, int[] columns) {
        IntStream.of(columns).forEach(table::requireNumbers);
        return new PointList(
                IntStream.range(0, table.rows())
                        .mapToObj(row -> IntStream.of(columns)
                                .mapToDouble(column -> table.value(row, column))
                                .toArray())
                        .toList(),
                IntStream.range(0, table.rows()).mapToObj(table::location).toList());
    }
}
