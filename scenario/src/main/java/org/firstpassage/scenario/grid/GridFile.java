package org.firstpassage.scenario.grid;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.firstpassage.scenario.formula.FormulaDomain;
import org.firstpassage.scenario.input.InputFile;
import org.firstpassage.scenario.input.Location;
import org.firstpassage.scenario.table.NumberTable;
import org.firstpassage.scenario.text.Decimals;
import org.firstpassage.scenario.toml.Section;
import org.firstpassage.scenario.toml.Value;

/** Reads a gridded rate, given as one row for each node or as a matrix of values. */
public final class GridFile {
    private static final String RATE_HEADERS = "rate|k|value|density|intensity";

    private final NumberTable table;
    private final double scale;
    private final int dimension;

    private GridFile(NumberTable table, double scale, int dimension) {
        this.table = table;
        this.scale = scale;
        this.dimension = dimension;
    }

    public static RateGrid read(Value file, Section section, FormulaDomain domain) {
        double scale = section.find("scale").map(Value::nonNegative).orElse(1.0);
        InputFile input = file.file();
        NumberTable table = file.context().parsed(input, NumberTable.class, "", notes -> NumberTable.read(input));
        GridFile reader = new GridFile(table, scale, domain.low().length);
        Optional<Value> firstRow = section.find("first_row");
        RateGrid grid = firstRow.isPresent() ? reader.matrix(firstRow.get(), domain) : reader.nodes();
        return grid.covering(domain, file);
    }

    private RateGrid matrix(Value firstRow, FormulaDomain domain) {
        boolean fromTop = firstRow.word("top", "bottom").equals("top");
        int rows = table.rows();
        if (dimension != 2 || rows < 2 || table.width() < 2) {
            throw firstRow.error("needs a two-dimensional domain and a matrix of at least 2 by 2 values");
        }
        double[] values = new double[table.width() * rows];
        for (int column = 0; column < table.width(); column++) {
            double[] rates = rates(column);
            for (int row = 0; row < rows; row++) {
                values[column * rows + (fromTop ? rows - 1 - row : row)] = rates[row];
            }
        }
        return new RateGrid(new double[][] {evenNodes(domain, 0, table.width()), evenNodes(domain, 1, rows)}, values);
    }

    private static double[] evenNodes(FormulaDomain domain, int axis, int count) {
        double low = domain.low()[axis];
        double high = domain.high()[axis];
        return IntStream.range(0, count)
                .mapToDouble(i -> i == count - 1 ? high : low + (high - low) * i / (count - 1))
                .toArray();
    }

    private RateGrid nodes() {
        String names = "x, y, z".substring(0, 3 * dimension - 2);
        String matrixAdvice = dimension == 2
                ? ". If the file is a matrix of rates, add first_row = \"top\" or \"bottom\" under [rate]"
                : "";
        int[] columns = table.coordinateColumns(dimension, 1)
                .orElseThrow(() -> table.location(0)
                        .error("a grid needs the columns " + names + " and rate, but the file has " + table.width()
                                + "; name them in a header row" + matrixAdvice));
        if (table.columnNamed("t|time") >= 0) {
            throw table.location(0).error("a grid cannot depend on time; remove that column, or use a formula");
        }
        double[] rates = rates(rateColumn(columns));
        double[][] coordinates = Arrays.stream(columns).mapToObj(table::column).toArray(double[][]::new);
        double[][] axes = Arrays.stream(coordinates)
                .map(column -> Arrays.stream(column).sorted().distinct().toArray())
                .toArray(double[][]::new);
        double nodes = Arrays.stream(axes).mapToDouble(axis -> axis.length).reduce(1, (a, b) -> a * b);
        if (nodes > 2.0 * rates.length) {
            throw table.location(0)
                    .error("the " + rates.length + " rows do not form a grid: their coordinates make "
                            + Decimals.exact(nodes) + " nodes; give one row for each combination of " + names
                            + matrixAdvice);
        }
        return new RateGrid(axes, arrange(axes, coordinates, rates, (int) nodes));
    }

    private int rateColumn(int[] coordinates) {
        int[] others = IntStream.range(0, table.width())
                .filter(column -> Arrays.stream(coordinates).noneMatch(used -> used == column))
                .toArray();
        if (others.length == 1) {
            return others[0];
        }
        int named = table.columnNamed("rate") >= 0 ? table.columnNamed("rate") : table.columnNamed(RATE_HEADERS);
        if (named < 0) {
            throw table.location(0)
                    .error(
                            others.length == 0
                                    ? "the file has coordinates but no rates; add a column named rate"
                                    : "several columns could hold the rate; name the right one rate in the header row");
        }
        return named;
    }

    private double[] arrange(double[][] axes, double[][] coordinates, double[] rates, int nodes) {
        double[] values = new double[nodes];
        int[] lines = new int[nodes];
        for (int row = 0; row < rates.length; row++) {
            int node = 0;
            for (int axis = 0; axis < dimension; axis++) {
                node = node * axes[axis].length + Arrays.binarySearch(axes[axis], coordinates[axis][row]);
            }
            Location location = table.location(row);
            if (lines[node] > 0) {
                throw location.error("the node " + place(axes, node) + " is already on line " + lines[node]
                        + "; give each node once");
            }
            lines[node] = location.line();
            values[node] = rates[row];
        }
        for (int node = 0; node < nodes; node++) {
            if (lines[node] == 0) {
                throw table.location(Math.min(node, rates.length - 1))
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

    private double[] rates(int column) {
        double[] rates = table.column(column);
        for (int row = 0; row < rates.length; row++) {
            if (rates[row] < 0) {
                throw table.location(row)
                        .error("the rate in column " + (column + 1) + " is " + Decimals.exact(rates[row])
                                + "; a rate cannot be negative, so set it to 0");
            }
            rates[row] *= scale;
        }
        return rates;
    }
}
