package org.firstpassage.scenario.outline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.firstpassage.scenario.input.InputFile;
import org.firstpassage.scenario.input.Location;
import org.firstpassage.scenario.input.Notes;
import org.firstpassage.scenario.table.Coordinates;
import org.firstpassage.scenario.table.NumberTable;
import org.firstpassage.scenario.table.PairedRow;
import org.firstpassage.scenario.table.PointList;

/**
 * Outlines in a table with a vertex in each row, or with a whole outline in each row as Cellpose writes them.
 *
 * <p>A column with a name such as cell_id always separates outlines. Blank lines, and any other column that changes
 * now and then, could as well mark the parts of one outline. They separate outlines if the parts close on themselves.
 */
final class TableOutlines {
    private static final String ID =
            "(?:cell|label|object|roi|outline|polygon|contour|shape|nucleus)[-_ .]?(?:id|index|n[or]|number)"
                    + "|cell|outline|roi|object|polygon|contour|id|index";
    private static final int TRIANGLE = 3;

    private final NumberTable table;
    private final int[] axes;
    private final int[] otherColumns;
    private final boolean chooses;
    private final Notes notes;

    private TableOutlines(NumberTable table, boolean chooses, Notes notes) {
        this.table = table;
        this.chooses = chooses;
        this.notes = notes;
        axes = columns(table, notes);
        otherColumns = IntStream.range(0, table.width())
                .filter(column -> column != axes[0] && column != axes[1])
                .toArray();
    }

    static List<Outline> read(InputFile file, Optional<Boolean> header, boolean chooses, Notes notes) {
        if (PairedRow.fills(file)) {
            return PairedRow.read(file).stream()
                    .map(row -> new Outline(row.line(), List.of(), List.of(new Ring(row.numbers(), row.line()))))
                    .toList();
        }
        NumberTable table = Coordinates.withoutNumbering(NumberTable.readWithText(file), header, notes);
        return new TableOutlines(table, chooses, notes).outlines();
    }

    /** Three columns without names are an id, x and y, if the first holds whole numbers in runs. */
    private static int[] columns(NumberTable table, Notes notes) {
        int[] data = table.dataColumns();
        if (data.length == 3
                && table.columnNamed("x|y") < 0
                && Coordinates.named(table, 2, notes).isEmpty()) {
            double[] ids = table.column(data[0]);
            long runs = 1
                    + IntStream.range(1, ids.length)
                            .filter(row -> ids[row] != ids[row - 1])
                            .count();
            if (TRIANGLE * runs <= ids.length && Arrays.stream(ids).allMatch(id -> id % 1 == 0)) {
                notes.add(
                        table.location(0),
                        "the three columns are taken for an id, x and y; name them in a header row to settle it");
                IntStream.of(data).forEach(table::requireNumbers);
                return new int[] {data[1], data[2]};
            }
        }
        return PointList.columns(table, 2, notes);
    }

    private List<Outline> outlines() {
        int[] idColumns = IntStream.of(otherColumns)
                .filter(column -> table.heading(column).matches(ID))
                .filter(this::repeats)
                .toArray();
        Map<List<String>, IntStream.Builder> rowsById = new LinkedHashMap<>();
        IntStream.Builder rows = IntStream.builder();
        for (int row = 0; row < table.rows(); row++) {
            int here = row;
            if (row == 0 || IntStream.of(idColumns).anyMatch(column -> !table.sameLabel(here, here - 1, column))) {
                rows = rowsById.computeIfAbsent(labels(row, idColumns), unused -> IntStream.builder());
            }
            rows.add(row);
        }
        List<Outline> outlines = new ArrayList<>();
        for (IntStream.Builder group : rowsById.values()) {
            for (int[] part : separated(group.build().toArray())) {
                outlines.add(outline(part, idColumns));
            }
        }
        return outlines;
    }

    /** A column that numbers the vertices may be called id too. */
    private boolean repeats(int column) {
        long changes = IntStream.range(1, table.rows())
                .filter(row -> !table.sameLabel(row, row - 1, column))
                .count();
        return 2 * (changes + 1) < table.rows()
                || IntStream.range(0, table.rows())
                                        .mapToObj(row -> table.label(row, column))
                                        .distinct()
                                        .count()
                                * TRIANGLE
                        <= table.rows();
    }

    private List<String> labels(int row, int[] columns) {
        return IntStream.of(columns)
                .mapToObj(column -> table.label(row, column))
                .filter(label -> !label.isEmpty())
                .toList();
    }

    private List<int[]> separated(int[] rows) {
        List<List<int[]>> splits = new ArrayList<>();
        splits.add(split(rows, i -> table.followsGap(rows[i])));
        for (int column : otherColumns) {
            splits.add(split(rows, i -> !table.sameLabel(rows[i], rows[i - 1], column)));
        }
        splits.removeIf(parts -> parts.size() < 2);
        Optional<List<int[]>> closed =
                splits.stream().filter(this::closeOnThemselves).findFirst();
        if (closed.isPresent()) {
            return closed.get().stream()
                    .flatMap(part -> separated(part).stream())
                    .toList();
        }
        splits.removeIf(parts -> parts.stream().anyMatch(part -> part.length < TRIANGLE));
        if (splits.isEmpty() || rows.length < table.rows()) {
            return List.of(rows);
        }
        if (!chooses) {
            notes.add(
                    table.location(splits.get(0).get(1)[0]),
                    "a second outline could begin here, but all rows are taken for one; if there are several, choose"
                            + " one with the key outline");
        }
        return chooses ? splits.get(0) : List.of(rows);
    }

    private static List<int[]> split(int[] rows, IntPredicate beginsPart) {
        List<int[]> parts = new ArrayList<>();
        int from = 0;
        for (int i = 1; i <= rows.length; i++) {
            if (i == rows.length || beginsPart.test(i)) {
                parts.add(Arrays.copyOfRange(rows, from, i));
                from = i;
            }
        }
        return parts;
    }

    /** Whether most parts end nearer to their own start than to that of the next part. */
    private boolean closeOnThemselves(List<int[]> parts) {
        int closed = 0;
        for (int i = 0; i < parts.size(); i++) {
            int[] part = parts.get(i);
            int last = part[part.length - 1];
            int next = parts.get((i + 1) % parts.size())[0];
            if (part.length >= TRIANGLE && distance(last, part[0]) <= distance(last, next)) {
                closed++;
            }
        }
        return 2 * closed > parts.size();
    }

    private double distance(int row, int other) {
        return StrictMath.hypot(
                table.value(row, axes[0]) - table.value(other, axes[0]),
                table.value(row, axes[1]) - table.value(other, axes[1]));
    }

    private Outline outline(int[] rows, int[] idColumns) {
        int first = rows[0];
        Location place = table.location(first);
        int[] constant = IntStream.of(otherColumns)
                .filter(column -> IntStream.of(rows).allMatch(row -> table.sameLabel(row, first, column)))
                .toArray();
        List<String> ids = labels(first, idColumns.length > 0 ? idColumns : constant);
        double[] coordinates = new double[2 * rows.length];
        Arrays.setAll(coordinates, i -> table.value(rows[i / 2], axes[i % 2]));
        int typeColumn = table.columnNamed("shape-type");
        String type = typeColumn < 0 ? "polygon" : table.label(first, typeColumn);
        if (type.equals("line") || type.equals("path")) {
            return Outline.unusable(place, ids, "this shape is a " + type + ", which encloses nothing; draw a polygon");
        }
        int[] lines = IntStream.of(rows).map(row -> table.location(row).line()).toArray();
        Ring ring = type.equals("ellipse") && rows.length == 4
                ? inscribed(coordinates, place)
                : new Ring(coordinates, vertex -> new Location(place.file(), lines[vertex]));
        return new Outline(place, ids, List.of(ring));
    }

    /** napari saves an ellipse as the corners of the rectangle around it. */
    private static Ring inscribed(double[] corners, Location place) {
        return Ring.ellipse(
                new double[] {(corners[0] + corners[4]) / 2, (corners[1] + corners[5]) / 2},
                new double[] {(corners[2] - corners[0]) / 2, (corners[3] - corners[1]) / 2},
                new double[] {(corners[6] - corners[0]) / 2, (corners[7] - corners[1]) / 2},
                place);
    }
}
