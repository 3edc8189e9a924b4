package org.firstpassage.scenario.outline;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.firstpassage.scenario.input.InputFile;
import org.firstpassage.scenario.input.Location;
import org.firstpassage.scenario.table.NumberTable;
import org.firstpassage.scenario.toml.Value;

/** The vertices of one boundary, written in the scenario or in a file of their own, each with its line. */
public record VertexList(List<double[]> vertices, List<Location> lines) {
    public static VertexList read(Value value) {
        VertexList list = value.isText() ? fromFile(table(value)) : inline(value);
        int count = list.vertices.size();
        if (count > 1 && Arrays.equals(list.vertices.get(0), list.vertices.get(count - 1))) {
            count--;
        }
        if (count < 3) {
            throw value.error("needs at least 3 vertices for a boundary, but has " + count);
        }
        return new VertexList(list.vertices.subList(0, count), list.lines.subList(0, count));
    }

    private static NumberTable table(Value value) {
        InputFile file = value.file();
        return value.context().parsed(file, NumberTable.class, "", notes -> NumberTable.read(file));
    }

    private static VertexList inline(Value value) {
        List<Value> items = value.items();
        if (!items.stream().allMatch(Value::isList)) {
            throw value.error("must give each boundary as a file name or as a list of points, as in vertices ="
                    + " [[0, 0], [4, 0], [0, 4]] and holes = [[[1, 1], [2, 1], [1, 2]]]");
        }
        return new VertexList(
                items.stream().map(item -> item.point(2)).toList(),
                items.stream().map(Value::location).toList());
    }

    private static VertexList fromFile(NumberTable table) {
        int[] columns = table.coordinateColumns(2, 0)
                .orElseThrow(() -> table.location(0)
                        .error("vertices need the two columns x and y, but the file has " + table.width()
                                + "; name them in a header row, and separate them with ; if decimals have a comma"));
        double[] x = table.column(columns[0]);
        double[] y = table.column(columns[1]);
        return new VertexList(
                IntStream.range(0, x.length)
                        .mapToObj(row -> new double[] {x[row], y[row]})
                        .toList(),
                IntStream.range(0, x.length).mapToObj(table::location).toList());
    }
}
