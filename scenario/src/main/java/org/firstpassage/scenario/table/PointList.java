package org.firstpassage.scenario.table;

import java.util.List;
import java.util.stream.IntStream;
import org.firstpassage.scenario.input.InputFile;
import org.firstpassage.scenario.input.Location;
import org.firstpassage.scenario.toml.Value;

/** The points of a file, one in each row, with their lines. Not to be changed. */
public record PointList(List<double[]> points, List<Location> lines) {
    /** Reads the file that the value names. */
    public static PointList read(Value value, int dimension) {
        InputFile file = value.file();
        NumberTable table = value.context().parsed(file, NumberTable.class, "", notes -> NumberTable.read(file));
        int[] columns = table.coordinateColumns(dimension, 0)
                .orElseThrow(() -> table.location(0).error("name the columns of the coordinates in a header row"));
        double[][] axes = IntStream.of(columns).mapToObj(table::column).toArray(double[][]::new);
        return new PointList(
                IntStream.range(0, table.rows())
                        .mapToObj(row -> IntStream.range(0, dimension)
                                .mapToDouble(axis -> axes[axis][row])
                                .toArray())
                        .toList(),
                IntStream.range(0, table.rows()).mapToObj(table::location).toList());
    }
}
