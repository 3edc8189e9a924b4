package org.firstpassage.scenario.grid;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.firstpassage.scenario.input.Location;
import org.firstpassage.scenario.input.Notes;
import org.firstpassage.scenario.table.Coordinates;
import org.firstpassage.scenario.table.NumberTable;
import org.firstpassage.scenario.text.Decimals;

/** A grid with one row for each node: its coordinates and its rate. */
final class NodeTable {
    private static final String RATE_HEADERS = "rate|k|value|density|intensity";

    private NodeTable() {}

    static RateGrid read(NumberTable whole, Optional<Boolean> header, int dimension, Notes notes) {
        NumberTable table = Coordinates.withoutNumbering(whole, header, notes);
        String names = Coordinates.names(dimension);
        String matrixAdvice = dimension == 2
                ? ". If the file is a matrix of rates, add first_row = \"top\" or \"bottom\" under [rate]"
                : "";
        int[] columns = Coordinates.columns(table, dimension, 1, notes)
                .orElseThrow(() -> table.location(0)
                        .error("a grid needs the columns " + names.replace(" and", ",") + " and rate, but the file has "
                                + table.width() + "; name them in a header row" + matrixAdvice));
        if (table.columnNamed("t|time") >= 0) {
            throw table.location(0).error("a grid cannot depend on time; remove that column, or use a formula");
        }
        int rates = rateColumn(table, columns);
        requireRates(table, rates);
        double[][] axes = Arrays.stream(columns).mapToObj(table::distinctValues).toArray(double[][]::new);
        double nodes = Arrays.stream(axes).mapToDouble(axis -> axis.length).reduce(1, (a, b) -> a * b);
        if (nodes > 2.0 * table.rows()) {
            throw table.location(0)
                    .error("the " + table.rows() + " rows do not form a grid: their coordinates make "
                            + Decimals.exact(nodes) + " nodes; give one row for each combination of " + names
                            + matrixAdvice);
        }
        return new RateGrid(axes, arrange(table, axes, columns, rates, (int) nodes));
    }

    private static int rateColumn(NumberTable table, int[] coordinates) {
        int named = table.columnNamed("rate") >= 0 ? table.columnNamed("rate") : table.columnNamed(RATE_HEADERS);
        if (named >= 0 && isOther(named, coordinates)) {
            return named;
        }
        IntStream candidates = table.width() == coordinates.length + 1
                ? IntStream.range(0, table.width())
                : IntStream.of(table.dataColumns());
        int[] others = candidates.filter(column -> isOther(column, coordinates)).toArray();
        if (others.length == 1 || (others.length == 2 && others[0] == 0 && table.counts(0))) {
            return others[others.length - 1];
        }
        throw table.location(0)
                .error(
                        others.length == 0
                                ? "the file has coordinates but no rates; add a column named rate"
                                : "several columns could hold the rate; name the right one rate in the header row");
    }

    private static boolean isOther(int column, int[] coordinates) {
        return Arrays.stream(coordinates).noneMatch(used -> used == column);
    }

    /** Refuses the first cell of a column that cannot be a rate. */
    static void requireRates(NumberTable table, int column) {
        table.requireNumbers(column);
        for (int row = 0; row < table.rows(); row++) {
            if (table.value(row, column) < 0) {
                throw table.location(row)
                        .error("the rate in column " + (column + 1) + " is " + Decimals.exact(table.value(row, column))
                                + "; a rate cannot be negative, so set it to 0");
            }
        }
    }

    private static double[] arrange(NumberTable table, double[][] axes, int[] columns, int rates, int nodes) {
        double[] values = new double[nodes];
        int[] lines = new int[nodes];
        for (int row = 0; row < table.rows(); row++) {
            int node = 0;
            for (int axis = 0; axis < axes.length; axis++) {
                node = node * axes[axis].length + Arrays.binarySearch(axes[axis], table.value(row, columns[axis]));
            }
            Location location = table.location(row);
            if (lines[node] > 0) {
                throw location.error("the node " + place(axes, node) + " is already on line " + lines[node]
                        + "; give each node once");
            }
            lines[node] = location.line();
            values[node] = table.value(row, rates);
        }
        for (int node = 0; node < nodes; node++) {
            if (lines[node] == 0) {
                throw table.location(Math.min(node, table.rows() - 1))
                        .error("the grid has no row for the node " + place(axes, node)
                                + "; give every node, with rate 0 where it does not matter");
            }
        }
        return values;
    }

    private static String place(double[][] axes, int node) {
        double[] point = new double[axes.length];
        for (int axis = axes.length - 1, rest = node; axis >= 0; rest /= axes[axis].length, axis--) {
            point[axis] = axes[axis][rest % axes[axis].length];
        }
        return Decimals.point(point);
    }
}
