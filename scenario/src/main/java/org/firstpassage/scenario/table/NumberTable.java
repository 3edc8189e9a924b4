package org.firstpassage.scenario.table;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.firstpassage.scenario.input.InputFile;
import org.firstpassage.scenario.input.Location;
import org.firstpassage.scenario.input.Typography;
import org.firstpassage.scenario.text.Decimals;

/**
 * A table of numbers as a person, a spreadsheet, R or pandas saves it. Titles and headers above the data, blank lines
 * and comments are passed over; below the first row of data nothing else is. Rows and columns count from 0. Immutable.
 */
public final class NumberTable {
    /** What programs call a column of row numbers, also after it has been read and saved again. */
    private static final Pattern INDEX = Pattern.compile("index|idx|id|row|rows|no\\.?|nr\\.?|#|unnamed: 0|\\.\\.\\.1");

    private final TableBody body;
    private final Headings headings;
    private final boolean hasRowNames;
    private final Numbering numbering;
    private final int skipped;

    private NumberTable(TableBody body, Headings headings, boolean hasRowNames, Numbering numbering, int skipped) {
        this.body = body;
        this.headings = headings;
        this.hasRowNames = hasRowNames;
        this.numbering = numbering;
        this.skipped = skipped;
    }

    /** Reads the numbers, and passes over the text. */
    public static NumberTable read(InputFile file) {
        return read(file, false);
    }

    /** Keeps the text too, for {@link #label}. */
    public static NumberTable readWithText(InputFile file) {
        return read(file, true);
    }

    private static NumberTable read(InputFile file, boolean keepsText) {
        try (Records records = new Records(file)) {
            Opening opening = new Opening(records, file);
            TableBody body = new TableBody(file, opening, keepsText);
            List<Column> columns = body.columns();
            int[] numeric = IntStream.range(0, columns.size())
                    .filter(column -> columns.get(column).isNumeric())
                    .toArray();
            int span = numeric.length == 0 ? columns.size() : numeric[numeric.length - 1] + 1;
            boolean unnamed = omitsFirstName(opening, body);
            Headings headings =
                    new Headings(opening.headers(), opening.dialect(), unnamed ? 1 : 0, span, columns.size());
            String name = headings.of(0);
            boolean hasRowNames = unnamed
                    || (headings.hasHeader()
                            && span > 1
                            && name.isEmpty()
                            && !headings.of(1).isEmpty())
                    || (INDEX.matcher(name).matches() && counts(body, 0, 0));
            Numbering numbering = headings.hasHeader()
                    ? Numbering.NONE
                    : Numbering.of(opening.data().stream()
                            .map(row -> Arrays.stream(numeric)
                                    .filter(column -> column < row.size())
                                    .mapToObj(row::get)
                                    .toList())
                            .toList());
            return new NumberTable(body, headings, hasRowNames, numbering, 0);
        }
    }

    /** R's write.table gives its row names no heading, so that the header is one cell short. */
    private static boolean omitsFirstName(Opening opening, TableBody body) {
        List<String> names = opening.headers().stream()
                .filter(line -> !line.isComment())
                .map(line -> Headings.names(line, opening.dialect()))
                .reduce(List.of(), (earlier, later) -> later);
        Column first = body.columns().get(0);
        if (names.isEmpty() || names.size() != body.columns().size() - 1) {
            return false;
        }
        boolean rises = IntStream.range(0, body.rows())
                .allMatch(row -> first.value(row) % 1 == 0 && (row == 0 || first.value(row) > first.value(row - 1)));
        return opening.quotesFirstColumn()
                || !first.isNumeric()
                || (names.size() > 1 && counts(body, 0, 0))
                || (rises
                        && Headings.namesXAndY(names)
                        && body.columns().get(names.size()).isNumeric());
    }

    private static boolean counts(TableBody body, int column, int from) {
        Column values = body.columns().get(column);
        double first = values.value(from);
        return (first == 0 || first == 1)
                && IntStream.range(from, body.rows()).allMatch(row -> values.value(row) == first + row - from);
    }

    /** The table with its first row of numbers taken for a header. */
    public NumberTable withoutFirstRow() {
        if (rows() < 2) {
            throw location(0).error("the file holds no rows of numbers below this header; export it again");
        }
        return new NumberTable(body, headings, hasRowNames, Numbering.NONE, skipped + 1);
    }

    public int rows() {
        return body.rows() - skipped;
    }

    /** The number of cells in the longest row. */
    public int width() {
        return body.columns().size();
    }

    /** The columns that hold numbers, but for one that is known to hold the names of the rows. */
    public int[] dataColumns() {
        return IntStream.range(hasRowNames ? 1 : 0, width())
                .filter(column -> body.columns().get(column).isNumeric())
                .toArray();
    }

    public boolean hasHeader() {
        return skipped > 0 || headings.hasHeader();
    }

    public Numbering numbering() {
        return numbering;
    }

    /** Whether a column is 0, 1, 2 ... or 1, 2, 3 ... */
    public boolean counts(int column) {
        return counts(body, column, skipped);
    }

    public Location location(int row) {
        return body.location(row + skipped);
    }

    /** Whether a blank line or a comment stands right above the row. */
    public boolean followsGap(int row) {
        return body.followsGap(row + skipped);
    }

    /** A column's name in lower case, or the empty text. */
    public String heading(int column) {
        return headings.of(column);
    }

    /** The columns whose name matches a pattern in lower case, perhaps with a unit as in "X (µm)" or "x_um". */
    public int[] columnsNamed(String pattern) {
        return headings.matching(pattern, width());
    }

    /** The first such column, or -1 if there is none. */
    public int columnNamed(String pattern) {
        return Arrays.stream(columnsNamed(pattern)).findFirst().orElse(-1);
    }

    /** A cell as a name, whether it holds text or a number. */
    public String label(int row, int column) {
        Column cells = body.columns().get(column);
        double value = cells.value(row + skipped);
        return Double.isNaN(value) ? cells.text(row + skipped) : Decimals.exact(value);
    }

    /** Whether two cells of a column have the same label. */
    public boolean sameLabel(int row, int other, int column) {
        Column cells = body.columns().get(column);
        double value = cells.value(row + skipped);
        return Double.compare(value, cells.value(other + skipped)) == 0
                && (!Double.isNaN(value) || cells.text(row + skipped).equals(cells.text(other + skipped)));
    }

    /** A number of a column that has passed {@link #requireNumbers}. */
    public double value(int row, int column) {
        return body.columns().get(column).value(row + skipped);
    }

    /** The numbers of a column. Every row must have one. */
    public double[] column(int column) {
        requireNumbers(column);
        return IntStream.range(0, rows()).mapToDouble(row -> value(row, column)).toArray();
    }

    /** The different numbers of a column, in rising order. */
    public double[] distinctValues(int column) {
        double[] values = column(column);
        Arrays.sort(values);
        int count = 0;
        for (double value : values) {
            if (count == 0 || value != values[count - 1]) {
                values[count++] = value;
            }
        }
        return Arrays.copyOf(values, count);
    }

    /** Refuses the first cell of a column that is not a finite number. */
    public void requireNumbers(int column) {
        Column.Flaw flaw = body.columns().get(column).flaw();
        if (flaw == null) {
            return;
        }
        Location place = body.location(flaw.row());
        if (column >= flaw.cellsInRow()) {
            throw place.error("this row ends after " + flaw.cellsInRow() + " of " + width() + " values; fill it in, and"
                    + " check that no decimal comma is taken for a separator");
        }
        throw place.error("column " + (column + 1)
                + (flaw.cell().isEmpty() ? " is empty" : " holds " + Typography.quote(flaw.cell()))
                + "; write a finite number such as -1234.5, with no unit or thousands separator");
    }
}
