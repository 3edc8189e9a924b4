package org.firstpassage.scenario.grid;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.firstpassage.scenario.input.Notes;
import org.firstpassage.scenario.table.NumberTable;
import org.firstpassage.scenario.table.Numbering;
import org.firstpassage.scenario.toml.Value;

/**
 * A matrix of rates, without the labels of its rows and columns. A first row or column that counts 0, 1, 2 ... is taken
 * for labels, unless the next one is a ramp too, as in a rate that is linear along that axis.
 */
final class MatrixTable {
    /** So many rates may count up by chance. They are labels only if the others are all larger, or all the same. */
    private static final int BY_CHANCE = 3;

    private MatrixTable() {}

    /**
     * Takes the rates out of a table.
     *
     * @param header the value of the key of that name
     * @param rowNames likewise
     * @param matrixKey the key that says that the file is a matrix
     */
    static Raster read(
            NumberTable whole, Optional<Boolean> header, Optional<Boolean> rowNames, Value matrixKey, Notes notes) {
        int[] numeric = whole.dataColumns();
        int first = numeric.length == 0 ? 0 : numeric[0];
        int end = numeric.length == 0 ? whole.width() : numeric[numeric.length - 1] + 1;
        boolean dropsRow = !whole.hasHeader() && header.orElseGet(() -> numbersColumns(whole, first, end, notes));
        NumberTable table = dropsRow ? whole.withoutFirstRow() : whole;
        if (rowNames.isEmpty() && listsNodes(table, first, end)) {
            throw matrixKey.error("does not fit " + table.location(0).file() + ", which has a row for each node, with"
                    + " its x, y and rate, and is no matrix; remove first_row, pixel and origin. If it is a matrix after"
                    + " all, add row_names = false");
        }
        boolean dropsColumn = first == 0 && rowNames.orElseGet(() -> !dropsRow && labelsRows(table, end, notes));
        int from = dropsColumn ? 1 : first;
        int columns = end - from;
        double[] values = new double[columns * table.rows()];
        for (int column = 0; column < columns; column++) {
            NodeTable.requireRates(table, from + column);
            for (int row = 0; row < table.rows(); row++) {
                values[row * columns + column] = table.value(row, from + column);
            }
        }
        return new Raster(columns, table.rows(), 1, values);
    }

    private static boolean numbersColumns(NumberTable table, int first, int end, Notes notes) {
        if (table.numbering() == Numbering.NONE) {
            return false;
        }
        boolean isHeader = table.rows() > 2
                && (table.numbering() == Numbering.LIKELY
                        || areLabels(table.rows(), end - first, (row, column) -> table.value(row, first + column)));
        notes.add(
                table.location(0),
                isHeader
                        ? "this row only numbers the columns, so it is taken for a header; if it holds rates, add"
                                + " header = false under [rate]"
                        : "this row is taken for rates, but it could as well number the columns; add header = true or"
                                + " header = false under [rate]");
        return isHeader;
    }

    private static boolean labelsRows(NumberTable table, int end, Notes notes) {
        if (end < 3) {
            return false;
        }
        // Names such as V1 and V2 differ only in their digits, and the corner of a table of labels does not.
        boolean namedAlike = pattern(table.heading(0)).equals(pattern(table.heading(1)));
        if (namedAlike && !table.heading(0).isEmpty()) {
            return false;
        }
        if (pattern(table.heading(1)).equals("0") && !namedAlike) {
            return true;
        }
        if (table.rows() < 3 || !table.counts(0)) {
            return false;
        }
        boolean areNames = (!namedAlike && pattern(table.heading(1)).equals(pattern(table.heading(2))))
                || areLabels(end, table.rows(), (column, row) -> table.value(row, column));
        notes.add(
                table.location(0),
                areNames
                        ? "column 1 only numbers the rows, so it is passed over; if it holds rates, add row_names ="
                                + " false under [rate]"
                        : "column 1 is taken for rates, but it could as well number the rows; add row_names = true or"
                                + " row_names = false under [rate]");
        return areNames;
    }

    private static String pattern(String heading) {
        return heading.replaceAll("[-+]?[0-9][0-9.,]*+(?:e[-+]?[0-9]++)?", "0");
    }

    /** Whether the first of some rows or columns, which counts up, is unlike the others. */
    private static boolean areLabels(int lines, int length, ToDoubleBiFunction<Integer, Integer> value) {
        if (isRamp(IntStream.range(0, length)
                .mapToDouble(i -> value.applyAsDouble(1, i))
                .toArray())) {
            return false;
        }
        if (length > BY_CHANCE) {
            return true;
        }
        DoubleSummaryStatistics others = IntStream.range(length, lines * length)
                .mapToDouble(i -> value.applyAsDouble(i / length, i % length))
                .summaryStatistics();
        double first = value.applyAsDouble(0, 0);
        return others.getMin() > first + length - 1 || others.getMin() == others.getMax();
    }

    private static boolean isRamp(double[] values) {
        double step = (values[values.length - 1] - values[0]) / (values.length - 1);
        return IntStream.range(1, values.length)
                .allMatch(i -> Math.abs(values[i] - values[i - 1] - step) < 0.1 * Math.abs(step));
    }

    /** Whether the header says so, or two columns of three hold every combination of their values once. */
    private static boolean listsNodes(NumberTable table, int first, int end) {
        int[] named = table.columnsNamed("x|y");
        if (named.length == 2
                && (named[0] == first
                        || (table.hasHeader() && table.heading(named[0]).matches("[xy].*")))) {
            return true;
        }
        int x = end - 3;
        if (x != first && !(x == first + 1 && table.counts(first))) {
            return false;
        }
        double[] xs = table.distinctValues(x);
        double[] ys = table.distinctValues(x + 1);
        return xs.length > 1
                && ys.length > 1
                && (long) xs.length * ys.length == table.rows()
                && IntStream.range(0, table.rows())
                                .map(row -> Arrays.binarySearch(xs, table.value(row, x)) * ys.length
                                        + Arrays.binarySearch(ys, table.value(row, x + 1)))
                                .sorted()
                                .distinct()
                                .count()
                        == table.rows();
    }
}
