package org.firstpassage.scenario.table;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.firstpassage.scenario.input.InputException;
import org.firstpassage.scenario.input.InputFile;
import org.firstpassage.scenario.input.Location;
import org.firstpassage.scenario.input.Typography;
import org.jspecify.annotations.Nullable;

/**
 * A table with named columns, read one row at a time and with no look ahead, so that it may be of any length or come
 * through a pipe. Its header is the first line with a name that the caller knows, and tells the separator.
 */
public final class NamedRows implements AutoCloseable {
    /** Of two separators that fit equally well, the earlier wins. */
    private static final char[] SEPARATORS = {',', ';', '\t', '|', Cells.BLANKS};

    private static final int MAX_LINES_ABOVE_HEADER = 200;

    private static final Pattern COMMENT_MARK = Pattern.compile("^\\s*+(?:#|%|//)++ *+(?![,;\\t])");
    private static final Pattern MAYBE_THOUSANDS = Pattern.compile("[-+]?[1-9][0-9]{0,2},[0-9]{3}");

    private final InputFile file;
    private final Records records;
    private List<String> headings = List.of();
    private char separator;
    private boolean commaIsDecimal;
    private boolean pointIsDecimal;

    /** R's write.table gives its row names no heading; -1 before the first row. */
    private int unnamedColumns = -1;

    private Records.@Nullable Row ahead;
    private List<String> cells = List.of();
    private int line;

    /** Reads up to the first row. The example is a header, for the message if there is none. */
    public NamedRows(InputFile file, Predicate<String> known, String example) {
        this.file = file;
        records = new Records(file);
        try {
            findHeader(known, example);
        } catch (RuntimeException e) {
            records.close();
            throw e;
        }
    }

    /** Of the lines above the first row, the header is the last that has the most known names. NumPy makes it a comment. */
    private void findHeader(Predicate<String> known, String example) {
        long most = 0;
        for (ahead = records.next(); ahead != null && ahead.line() <= MAX_LINES_ABOVE_HEADER; ahead = records.next()) {
            String text = COMMENT_MARK.matcher(ahead.text()).replaceFirst("");
            long here = 0;
            char best = SEPARATORS[0];
            for (char candidate : SEPARATORS) {
                List<String> names = Cells.split(text, candidate);
                long count = names.stream().filter(known).count();
                // Blanks also part the words of a title, of which few are names.
                if (count > here && (candidate != Cells.BLANKS || 2 * count > names.size())) {
                    here = count;
                    best = candidate;
                }
            }
            if (here == 0 && most > 0 && ahead.hasData()) {
                break;
            }
            if (here > 0 && here >= most) {
                most = here;
                separator = best;
                headings = Cells.split(text, best);
                line = ahead.line();
            }
        }
        if (most == 0) {
            throw file.line(0).error("no line names the columns; begin with a header such as " + example);
        }
        commaIsDecimal = separator == ';';
    }

    public List<String> headings() {
        return headings;
    }

    /** The line of the current row, or that of the header before the first. */
    public Location location() {
        return file.line(line);
    }

    /** Moves to the next row, past blank lines and comments. Returns false at the end. */
    public boolean next() {
        Records.Row row = ahead == null ? records.next() : ahead;
        ahead = null;
        while (row != null && !row.hasData()) {
            row = records.next();
        }
        if (row == null) {
            return false;
        }
        line = row.line();
        cells = Cells.split(row.text(), separator);
        if (unnamedColumns < 0) {
            unnamedColumns = cells.size() == headings.size() + 1 && row.text().startsWith("\"") ? 1 : 0;
        }
        if (cells.size() > headings.size() + unnamedColumns) {
            throw location()
                    .error("this row has " + cells.size() + " cells, but the header " + headings.size()
                            + "; put a list in quotes, and write decimals with a point");
        }
        return true;
    }

    /** A cell of the current row; empty if the row ends before it. */
    public String text(int column) {
        return column + unnamedColumns < cells.size() ? cells.get(column + unnamedColumns) : "";
    }

    /**
     * The value of a cell, or NaN if it is not a plain finite number. A comma marks decimals unless it is the separator.
     *
     * @throws InputException without a place, if a comma could as well separate thousands
     */
    public double number(int column) {
        String cell = text(column);
        if (cell.indexOf(',') < 0) {
            pointIsDecimal = pointIsDecimal || (Cells.isNumber(cell) && cell.indexOf('.') >= 0);
        } else if (separator == ',') {
            return Double.NaN;
        } else if (Cells.isNumber(cell)) {
            commaIsDecimal = commaIsDecimal || !MAYBE_THOUSANDS.matcher(cell).matches();
            if (!commaIsDecimal || pointIsDecimal) {
                throw new InputException(
                        "the comma in " + Typography.quote(cell) + " could mark decimals, thousands or a list;"
                                + " write decimals with a point, and one number in a cell");
            }
        }
        return Cells.value(cell);
    }

    @Override
    public void close() {
        records.close();
    }
}
