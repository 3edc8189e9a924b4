package org.firstpassage.scenario.table;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/** Whether a first row such as 0,1,2 numbers the columns, as pandas does when they have no names. */
public enum Numbering {
    /** The row does not count up from 0 or 1, or the file has a header. */
    NONE,

    /** The row counts up, but it is written like the rows below. */
    POSSIBLE,

    /** The row counts up in whole numbers, and the rows below are written in a way that it would not be. */
    LIKELY;

    /** Judges the opening rows of a table's numbers. */
    static Numbering of(List<List<String>> rows) {
        if (rows.size() < 2 || !counts(rows.get(0))) {
            return NONE;
        }
        List<List<String>> rest = rows.subList(1, rows.size());
        List<String> numbers =
                rest.stream().flatMap(List::stream).filter(Cells::isNumber).toList();
        if (numbers.stream().anyMatch(cell -> cell.matches("[-+]?[0-9]++"))) {
            return POSSIBLE;
        }
        // A program that writes 14.0 would have written 1.0.
        boolean keepsZeros = numbers.stream().anyMatch(cell -> cell.matches(".*[.,][0-9]*0(?:[eE].*)?"));
        return keepsZeros || liesApart(rows.get(0), rest) ? LIKELY : POSSIBLE;
    }

    /** Whether the row is further from the others than they are from each other. */
    private static boolean liesApart(List<String> first, List<List<String>> rest) {
        double spread = 0;
        double distance = 0;
        for (int i = 0; i < first.size(); i++) {
            int column = i;
            DoubleSummaryStatistics below = rest.stream()
                    .filter(row -> column < row.size())
                    .mapToDouble(row -> Cells.value(row.get(column)))
                    .summaryStatistics();
            double value = Cells.value(first.get(column));
            spread = Math.max(spread, below.getMax() - below.getMin());
            distance = Math.max(distance, Math.max(below.getMin() - value, value - below.getMax()));
        }
        return rest.size() >= 3 && distance > spread;
    }

    /** Whether the cells are 0, 1, 2 ... or 1, 2, 3 ... */
    static boolean counts(List<String> cells) {
        int from = cells.size() > 1 && cells.get(0).equals("1") ? 1 : 0;
        return !cells.isEmpty()
                && IntStream.range(0, cells.size()).allMatch(i -> cells.get(i).equals(Integer.toString(from + i)));
    }

    /** Whether the cells are three or more numbers with one step between them, up to rounding, as coordinates are. */
    static boolean isEvenlySpaced(List<String> cells) {
        double[] values = cells.stream().mapToDouble(Cells::value).toArray();
        if (values.length < 3) {
            return false;
        }
        double step = (values[values.length - 1] - values[0]) / (values.length - 1);
        return IntStream.range(1, values.length)
                .allMatch(i -> Math.abs(values[i] - values[i - 1] - step) < 0.1 * Math.abs(step));
    }
}
