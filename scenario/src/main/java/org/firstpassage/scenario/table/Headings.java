package org.firstpassage.scenario.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The names of a table's columns, in lower case. A file may have several lines of them, such as names and units. */
final class Headings {
    /** What may follow a name, as in "X (µm)", "x_um" and R's "x..µm.". */
    static final String UNIT = "(?:[-_ .,(\\[/].*)?";

    /** A line above the data, which may as well be a title or a remark. */
    record Line(List<String> cells, boolean isComment) {}

    /** The lines that have a cell for each column, the nearest to the data first. */
    private final List<List<String>> fitting = new ArrayList<>();

    private boolean hasHeader;

    /**
     * Keeps the lines that fit a table.
     *
     * @param unnamed the number of leading columns that a line may leave out
     * @param numeric the number of columns up to the last one with numbers
     */
    Headings(List<Line> lines, Dialect dialect, int unnamed, int numeric, int width) {
        for (Line line : lines) {
            List<String> names = names(line, dialect);
            if (names.size() > width) {
                names.removeIf(Headings::isUnit);
            }
            if (unnamed > 0 && names.size() == width - unnamed) {
                names.add(0, "");
            }
            // Where blanks separate the cells, the words of a longer line cannot be matched with the columns.
            boolean areWords = dialect.splitsWords() || line.isComment || line.cells.size() == 1;
            if (areWords ? names.size() == width || names.size() == numeric : names.size() >= numeric) {
                fitting.add(0, names);
                hasHeader |= !line.isComment && line.cells.size() >= numeric - unnamed;
            }
        }
    }

    /** A comment need not use the separator of the data. A unit that stands alone belongs to the name before it. */
    static List<String> names(Line line, Dialect dialect) {
        boolean splitAgain = line.isComment && line.cells.size() == 1;
        List<String> names = new ArrayList<>();
        for (String cell : splitAgain ? List.of(line.cells.get(0).split("[\\s,;]+", -1)) : line.cells) {
            if (!((splitAgain || dialect.splitsWords()) && isUnit(cell))) {
                names.add(cell.toLowerCase(Locale.ROOT).replaceAll("^'(.*)'$", "$1"));
            }
        }
        return names;
    }

    private static boolean isUnit(String cell) {
        return cell.matches("[(\\[].*[)\\]]");
    }

    static boolean namesXAndY(List<String> cells) {
        return IntStream.of('x', 'y')
                .allMatch(axis -> cells.stream().anyMatch(cell -> cell.matches("(?i)" + (char) axis + UNIT)));
    }

    /** Whether a line that is no comment names the columns. */
    boolean hasHeader() {
        return hasHeader;
    }

    /** The name in the line nearest to the data, or the empty text. */
    String of(int column) {
        return fitting.isEmpty() || column >= fitting.get(0).size()
                ? ""
                : fitting.get(0).get(column);
    }

    /** The columns whose names match, in the nearest line that has any. */
    int[] matching(String names, int width) {
        Pattern pattern = Pattern.compile("(?:" + names + ")" + UNIT);
        for (List<String> line : fitting) {
            int[] columns = IntStream.range(0, Math.min(width, line.size()))
                    .filter(column -> pattern.matcher(line.get(column)).matches())
                    .toArray();
            if (columns.length > 0) {
                return columns;
            }
        }
        return new int[0];
    }
}
