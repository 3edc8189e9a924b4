package org.firstpassage.scenario.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.firstpassage.scenario.input.InputFile;
import org.firstpassage.scenario.input.Location;
import org.firstpassage.scenario.input.TextFile;
import org.firstpassage.scenario.input.Typography;

/**
 * A table of numbers as a person or a spreadsheet saves it. Titles and headers above the data, blank lines and
 * comments are passed over; below the first row of data nothing else is.
 */
public final class NumberTable {
    private static final int MAX_MEGABYTES = 64;
    private static final Pattern NO_DATA = Pattern.compile("[\\s,;\"]*+(?:(?:#(?![A-Z/0]++[!?]|N/A)|%|//).*+)?");
    /** Cells that stand where a number failed, and so never make a row a title. */
    private static final Pattern FAILED_NUMBER =
            Pattern.compile("(?i)[-+]?(?:nan|inf|infinity|∞)|n/?a|null|#[A-Z/0]++[!?]?");

    @SuppressWarnings("ArrayRecordComponent") // Rows are never compared.
    private record Row(int line, double[] values) {}

    private record Flaw(int line, String cell) {}

    private final Path file;
    private final List<List<String>> headers = new ArrayList<>();
    private final List<Row> rows = new ArrayList<>();
    /** The first cell of each column that is not a number. It matters only if the column is used. */
    private final Map<Integer, Flaw> flaws = new HashMap<>();

    private int width;

    private NumberTable(Path file) {
        this.file = file;
    }

    /** Reads a file that the scenario names at the given place. */
    public static NumberTable read(InputFile file) {
        List<String> lines = TextFile.read(file, MAX_MEGABYTES)
                .lines()
                .map(Typography::plain)
                .toList();
        NumberTable table = new NumberTable(file.path());
        table.fill(lines);
        return table;
    }

    private void fill(List<String> lines) {
        int last = lines.size() - 1;
        while (last >= 0 && NO_DATA.matcher(lines.get(last)).matches()) {
            last--;
        }
        Dialect dialect = new Dialect(last < 0 ? "" : withoutComment(lines.get(last)));
        int first = firstDataLine(lines, last, dialect);
        for (int i = first; i <= last; i++) {
            if (!NO_DATA.matcher(lines.get(i)).matches()) {
                add(dialect.split(withoutComment(lines.get(i))), i + 1, dialect);
            }
        }
        if (rows.isEmpty()) {
            throw new Location(file, Math.max(1, last + 1)).error("the file holds no rows of numbers; export it again");
        }
        dialect.requireClearDecimals(new Location(file, 0));
        requireEvenRows();
    }

    /** A row longer than most has a number that was split in two, so none of its columns can be trusted. */
    private void requireEvenRows() {
        int usual = rows.stream().mapToInt(row -> row.values.length).sorted().toArray()[(rows.size() - 1) / 2];
        for (Row row : rows) {
            if (IntStream.range(usual, row.values.length).anyMatch(column -> !Double.isNaN(row.values[column]))) {
                throw new Location(file, row.line)
                        .error(
                                "this row has " + row.values.length + " values and most have " + usual + "; write"
                                        + " numbers with no thousands separator, and with ; between them if decimals have a comma");
            }
        }
    }

    /**
     * A row without numbers is a title or a header. So is one that begins with text, such as "Pixel size, 0.1", if it
     * is narrower than the data or a header follows it; otherwise it is data with a bad cell.
     */
    private int firstDataLine(List<String> lines, int last, Dialect dialect) {
        int dataWidth =
                last < 0 ? 0 : dialect.split(withoutComment(lines.get(last))).size();
        int first = last + 1;
        for (int i = 0; i <= last; i++) {
            if (NO_DATA.matcher(lines.get(i)).matches()) {
                // NumPy and gnuplot put the header in a comment.
                headers.add(dialect.split(lines.get(i).replaceFirst("^\\s*[#%/]+", "")));
                continue;
            }
            List<String> cells = dialect.split(withoutComment(lines.get(i)));
            long numbers = cells.stream()
                    .filter(cell -> Dialect.isNumber(cell)
                            || FAILED_NUMBER.matcher(cell).matches())
                    .count();
            if (numbers == 0 || (numbers < cells.size() && cells.size() != dataWidth && 2 * numbers <= cells.size())) {
                headers.add(cells);
                first = last + 1;
            } else {
                first = Math.min(first, i);
                if (Dialect.isNumber(cells.get(0)) || numbers >= 2) {
                    break;
                }
            }
        }
        return first;
    }

    private static String withoutComment(String line) {
        int comment = line.indexOf(" # ");
        return comment < 0 ? line : line.substring(0, comment);
    }

    private void add(List<String> cells, int line, Dialect dialect) {
        double[] values = new double[cells.size()];
        for (int column = 0; column < values.length; column++) {
            values[column] = dialect.number(cells.get(column), line);
            if (Double.isNaN(values[column])) {
                flaws.putIfAbsent(column, new Flaw(line, cells.get(column)));
            }
        }
        width = Math.max(width, values.length);
        rows.add(new Row(line, values));
    }

    public int rows() {
        return rows.size();
    }

    /** The number of cells in the longest row. */
    public int width() {
        return width;
    }

    public Location location(int row) {
        return new Location(file, rows.get(row).line);
    }

    /** The column whose header matches the name, perhaps with a unit as in "X (µm)" or "x_um", or -1 if there is none. */
    public int columnNamed(String name) {
        Pattern pattern = Pattern.compile("(?:" + name + ")(?:[-_ (\\[/].*)?");
        for (int i = headers.size() - 1; i >= 0; i--) {
            List<String> header = headers.get(i).stream()
                    .filter(cell -> !cell.matches("[(\\[].*[)\\]]"))
                    .toList();
            // In a header of another width, the words cannot be matched with the columns.
            for (int column = 0; header.size() == width && column < width; column++) {
                if (pattern.matcher(header.get(column).toLowerCase(Locale.ROOT)).matches()) {
                    return column;
                }
            }
        }
        return -1;
    }

    /**
     * The columns of x, y and z up to the dimension: those that the header names so, or else the first ones if exactly
     * {@code others} more follow. Empty if neither is the case.
     */
    public Optional<int[]> coordinateColumns(int dimension, int others) {
        int[] named = IntStream.range(0, dimension)
                .map(axis -> columnNamed("xyz".substring(axis, axis + 1)))
                .toArray();
        if (Arrays.stream(named).allMatch(column -> column >= 0)) {
            return Optional.of(named);
        }
        boolean inOrder = IntStream.range(0, dimension).allMatch(axis -> named[axis] < 0 || named[axis] == axis);
        return inOrder && width == dimension + others
                ? Optional.of(IntStream.range(0, dimension).toArray())
                : Optional.empty();
    }

    /** The numbers of a column, counted from 0. Every row must have one. */
    public double[] column(int column) {
        Flaw flaw = flaws.get(column);
        if (flaw != null) {
            throw new Location(file, flaw.line)
                    .error("column " + (column + 1)
                            + (flaw.cell.isEmpty() ? " is empty" : " holds " + Typography.quote(flaw.cell))
                            + "; write a finite number such as -1234.5, with no unit or thousands separator");
        }
        double[] values = new double[rows.size()];
        for (int row = 0; row < values.length; row++) {
            double[] cells = rows.get(row).values;
            if (column >= cells.length) {
                throw location(row)
                        .error("this row ends after " + cells.length + " of " + width + " values; fill it in, and"
                                + " check that no decimal comma is taken for a separator");
            }
            values[row] = cells[column] + 0.0;
        }
        return values;
    }
}
