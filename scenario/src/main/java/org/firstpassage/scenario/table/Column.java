package org.firstpassage.scenario.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** One column of a table. It grows in small blocks, so that it takes little more than 8 bytes for each number. */
final class Column {
    private static final int BLOCK = 512;

    /** The first cell that is not a number. It matters only if the column is used. */
    record Flaw(int row, String cell, int cellsInRow) {}

    private final List<double[]> blocks = new ArrayList<>();

    /** The text of each cell that differs from the one above, by its row, if the reader keeps text. */
    private final @Nullable NavigableMap<Integer, String> texts;

    private @Nullable Flaw flaw;
    private String lastText = "";
    private int firstNumberRow = -1;
    private int firstNumberCells;
    private boolean isNumeric;

    Column(boolean keepsText) {
        texts = keepsText ? new TreeMap<>() : null;
    }

    /** The value is NaN if the cell is not a number. A row may skip a column only before the column's first cell. */
    void set(int row, String cell, double value, int cellsInRow) {
        while (blocks.size() <= row / BLOCK) {
            double[] block = new double[BLOCK];
            Arrays.fill(block, Double.NaN);
            blocks.add(block);
        }
        blocks.get(row / BLOCK)[row % BLOCK] = value;
        if (Double.isNaN(value)) {
            flaw = flaw == null ? new Flaw(row, cell, cellsInRow) : flaw;
            isNumeric = isNumeric || Cells.standsForNumber(cell);
            if (texts != null && !cell.equals(lastText)) {
                texts.put(row, cell);
                lastText = cell;
            }
        } else if (firstNumberRow < 0) {
            firstNumberRow = row;
            firstNumberCells = cellsInRow;
            isNumeric = true;
        }
    }

    double value(int row) {
        return blocks.get(row / BLOCK)[row % BLOCK];
    }

    /** The text of a cell that is not a number. */
    String text(int row) {
        Map.Entry<Integer, String> entry = texts == null ? null : texts.floorEntry(row);
        return entry == null ? "" : entry.getValue();
    }

    @Nullable
    Flaw flaw() {
        return flaw;
    }

    /** Whether any cell is a number, or stands for one as NaN does. */
    boolean isNumeric() {
        return isNumeric;
    }

    /** The first row with a number, or -1. */
    int firstNumberRow() {
        return firstNumberRow;
    }

    /** The number of cells in that row. */
    int firstNumberCells() {
        return firstNumberCells;
    }
}
