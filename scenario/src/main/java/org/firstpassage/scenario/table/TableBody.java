package org.firstpassage.scenario.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.firstpassage.scenario.input.InputFile;
import org.firstpassage.scenario.input.Location;
import org.firstpassage.scenario.input.Typography;

/** The rows of a table below its headers, gathered in columns as the file streams by. */
final class TableBody {
    /** At 8 bytes each, these take 400 MB. */
    private static final long MAX_CELLS = 50_000_000;

    private static final int MAX_COLUMNS = 50_000;

    private static final Pattern SUMMARY = Pattern.compile("(?i)(?:(?:grand )?totals?|sum|mean|average):?");

    private final InputFile file;
    private final Dialect dialect;
    private final boolean keepsText;
    private final List<Column> columns = new ArrayList<>();
    private final BitSet afterGap = new BitSet();
    private final Map<Integer, int[]> rowsByWidth = new TreeMap<>();
    private int[] lines = new int[64];
    private int rows;

    TableBody(InputFile file, Opening opening, boolean keepsText) {
        this.file = file;
        this.keepsText = keepsText;
        dialect = opening.dialect();
        opening.readData(this::add);
        requireEvenRows();
    }

    private void add(int line, List<String> cells) {
        if (cells.isEmpty()) {
            afterGap.set(rows);
            return;
        }
        if (cells.size() > MAX_COLUMNS || (rows + 1L) * Math.max(cells.size(), columns.size()) > MAX_CELLS) {
            throw file.line(line)
                    .error("the table goes past the limit of " + MAX_CELLS + " cells or " + MAX_COLUMNS
                            + " columns; crop it, or remove the columns that are not needed");
        }
        refuseSummary(line, cells);
        if (rows == lines.length) {
            lines = Arrays.copyOf(lines, rows + rows / 2);
        }
        lines[rows] = line;
        for (int before = columns.size(); columns.size() < cells.size(); ) {
            Column column = new Column(keepsText);
            if (rows > 0) {
                column.set(0, "", Double.NaN, before);
            }
            columns.add(column);
        }
        for (int i = 0; i < columns.size(); i++) {
            String cell = i < cells.size() ? cells.get(i) : "";
            columns.get(i).set(rows, cell, dialect.number(cell, line), cells.size());
        }
        rowsByWidth.computeIfAbsent(cells.size(), unused -> new int[1])[0]++;
        rows++;
    }

    /** Spreadsheets and ImageJ put such rows below the data, and their numbers would pass for data. */
    private void refuseSummary(int line, List<String> cells) {
        for (int i = 0; rows > 1 && i < Math.min(2, cells.size()); i++) {
            String cell = cells.get(i);
            if (!cell.isEmpty()
                    && Character.isLetter(cell.charAt(0))
                    && SUMMARY.matcher(cell).matches()) {
                throw file.line(line)
                        .error("this row holds " + Typography.quote(cell) + ", so it sums up the others; remove it");
            }
        }
    }

    /** A row longer than most has a number that was split in two, so none of its columns can be trusted. */
    private void requireEvenRows() {
        int usual = 0;
        int shorter = 0;
        for (Map.Entry<Integer, int[]> width : rowsByWidth.entrySet()) {
            if (shorter <= (rows - 1) / 2) {
                usual = width.getKey();
            }
            shorter += width.getValue()[0];
        }
        for (Column column : columns.subList(usual, columns.size())) {
            if (column.firstNumberRow() >= 0) {
                throw location(column.firstNumberRow())
                        .error("this row has " + column.firstNumberCells() + " values and most have " + usual
                                + "; write numbers with no thousands separator, and with ; between them if decimals"
                                + " have a comma");
            }
        }
    }

    int rows() {
        return rows;
    }

    List<Column> columns() {
        return columns;
    }

    Location location(int row) {
        return file.line(lines[row]);
    }

    /** Whether a blank line or a comment stands right above the row. */
    boolean followsGap(int row) {
        return afterGap.get(row);
    }
}
