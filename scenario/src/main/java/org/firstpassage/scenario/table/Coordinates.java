package org.firstpassage.scenario.table;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.firstpassage.scenario.input.Notes;

/** Finds the coordinates in a table with a point in each row. */
public final class Coordinates {
    private static final String AXES = "xyz";

    private Coordinates() {}

    /** "x", "x and y" or "x, y and z". */
    public static String names(int dimension) {
        return List.of("x", "x and y", "x, y and z").get(dimension - 1);
    }

    /**
     * Settles whether a first row such as 0,1 is a header or a point.
     *
     * @param header the value of the key of that name
     */
    public static NumberTable withoutNumbering(NumberTable table, Optional<Boolean> header, Notes notes) {
        if (table.numbering() == Numbering.NONE || header.isPresent()) {
            return !table.hasHeader() && header.orElse(false) ? table.withoutFirstRow() : table;
        }
        if (table.numbering() == Numbering.LIKELY) {
            notes.add(
                    table.location(0),
                    "this row only numbers the columns, so it is taken for a header; if it is a point, add header ="
                            + " false beside the key that names the file");
            return table.withoutFirstRow();
        }
        if (table.value(0, table.dataColumns()[0]) == 0) {
            notes.add(
                    table.location(0),
                    "this row is taken for a point, but pandas numbers its columns in the same way; add header = true"
                            + " or header = false beside the key that names the file");
        }
        return table;
    }

    /**
     * The columns of x, y and z up to the dimension: those that the header names so, or else the first ones with
     * numbers if exactly {@code others} more follow. Empty if neither is the case.
     */
    public static Optional<int[]> columns(NumberTable table, int dimension, int others, Notes notes) {
        return named(table, dimension, notes).or(() -> inOrder(table, dimension, others, notes));
    }

    /** Refuses points that spread along an axis which the domain lacks, rather than flatten them. */
    static void requireNoFurtherAxis(NumberTable table, int dimension) {
        int column = dimension < 3 ? table.columnNamed(AXES.substring(dimension, dimension + 1)) : -1;
        for (int row = 1; column >= 0 && row < table.rows(); row++) {
            if (!table.sameLabel(row, 0, column)) {
                throw table.location(row)
                        .error("the rows differ in " + AXES.charAt(dimension) + ", but the domain has only "
                                + names(dimension) + "; remove that column to see them from above");
            }
        }
    }

    /** The columns that the header gives to the axes: as "x", else as "vertex_x", else as napari's "axis-1". */
    public static Optional<int[]> named(NumberTable table, int dimension, Notes notes) {
        // napari lists the slowest axis first, so x is the last.
        int last = table.columnsNamed("axis-[0-9]").length - 1;
        List<IntFunction<String>> spellings = List.of(
                axis -> AXES.substring(axis, axis + 1),
                axis -> ".*[-_ .]" + AXES.charAt(axis) + "|(?:pos|position|coord|centroid)" + AXES.charAt(axis),
                axis -> "axis-" + (last - axis));
        for (IntFunction<String> spelling : spellings) {
            int[][] found = IntStream.range(0, dimension)
                    .mapToObj(axis -> table.columnsNamed(spelling.apply(axis)))
                    .toArray(int[][]::new);
            if (Arrays.stream(found).allMatch(columns -> columns.length > 0)
                    && Arrays.stream(found)
                                    .mapToInt(columns -> columns[0])
                                    .distinct()
                                    .count()
                            == dimension) {
                return Optional.of(IntStream.range(0, dimension)
                        .map(axis -> choose(table, found[axis], AXES.substring(axis, axis + 1), notes))
                        .toArray());
            }
        }
        return Optional.empty();
    }

    /** R calls a column of row numbers X, and a file may have x both in pixels and in micrometres. */
    private static int choose(NumberTable table, int[] found, String axis, Notes notes) {
        int[] columns = found.length > 1 && table.counts(found[0]) ? Arrays.copyOfRange(found, 1, found.length) : found;
        if (columns.length > 1) {
            notes.add(
                    table.location(0),
                    "several columns could hold " + axis + ", and the first is used, which is column "
                            + (columns[0] + 1) + "; rename the others to settle it");
        }
        return columns[0];
    }

    private static Optional<int[]> inOrder(NumberTable table, int dimension, int others, Notes notes) {
        int needed = dimension + others;
        int[] columns = table.dataColumns();
        if (columns.length < needed && table.width() == needed) {
            // Reading these will name the cell that is no number.
            columns = IntStream.range(0, needed).toArray();
        }
        boolean numbered = columns.length == needed + 1 && table.rows() >= 3 && table.counts(columns[0]);
        if (columns.length != needed && !numbered) {
            return Optional.empty();
        }
        int[] chosen =
                Arrays.stream(columns).skip(numbered ? 1 : 0).limit(dimension).toArray();
        for (int axis = 0; axis < dimension; axis++) {
            int named = table.columnNamed(AXES.substring(axis, axis + 1));
            if (named >= 0 && named != chosen[axis]) {
                return Optional.empty();
            }
        }
        if (numbered) {
            notes.add(
                    table.location(0),
                    "column " + (columns[0] + 1) + " only numbers the rows, so it is passed over; name the columns in"
                            + " a header row to settle it");
        }
        return Optional.of(chosen);
    }
}
