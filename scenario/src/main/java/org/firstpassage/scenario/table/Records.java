package org.firstpassage.scenario.table;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import org.firstpassage.scenario.input.InputFile;
import org.firstpassage.scenario.input.TextLines;
import org.jspecify.annotations.Nullable;

/** The rows of a table's file as text. A row is a line, or several if a cell in quotes has line breaks. */
final class Records implements AutoCloseable {
    /** A quote that is still open after so many lines is taken for a stray one. */
    private static final int MAX_LINES_IN_CELL = 50;

    private static final String SEPARATORS = ",;|\t ";
    private static final Pattern NO_DATA = Pattern.compile("[\\s,;|\"]*+(?:(?:#(?![A-Z/0]++[!?]|N/A)|%|//).*+)?");

    /** The line is the first one of the row. */
    record Row(int line, String text) {
        /** Whether it is more than a comment or a row of empty cells. */
        boolean hasData() {
            return !text.isEmpty()
                    && (Character.isDigit(text.charAt(0))
                            || !NO_DATA.matcher(text).matches());
        }
    }

    private final TextLines lines;
    private final Deque<Row> unread = new ArrayDeque<>();

    Records(InputFile file) {
        lines = new TextLines(file);
    }

    /** The next row, or null at the end of the file. */
    @Nullable
    Row next() {
        Row first = line();
        if (first == null || (!first.hasData() && !first.text.endsWith("\"")) || !endsInQuotes(first.text)) {
            return first;
        }
        List<Row> more = new ArrayList<>();
        String joined = first.text;
        for (Row row = line(); row != null; row = more.size() < MAX_LINES_IN_CELL ? line() : null) {
            more.add(row);
            joined = joined + " " + row.text;
            if (!endsInQuotes(joined)) {
                return new Row(first.line, joined);
            }
        }
        for (int i = more.size() - 1; i >= 0; i--) {
            unread.push(more.get(i));
        }
        return first;
    }

    private @Nullable Row line() {
        if (!unread.isEmpty()) {
            return unread.pop();
        }
        String text = lines.next();
        return text == null ? null : new Row(lines.number(), text);
    }

    /** Only a quote at the start of a cell opens it, so that 5" for inches does not. */
    private static boolean endsInQuotes(String text) {
        if (text.startsWith("#")) {
            return false;
        }
        for (int open = text.indexOf('"'); open >= 0; open = text.indexOf('"', open + 1)) {
            if (open == 0 || SEPARATORS.indexOf(text.charAt(open - 1)) >= 0) {
                open = closingQuote(text, open);
                if (open < 0) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Where a cell's quote closes, or -1. Spreadsheets write a quote within a cell as "", and R writes \". */
    static int closingQuote(String text, int open) {
        for (int at = text.indexOf('"', open + 1); at >= 0; at = text.indexOf('"', at + 1)) {
            char next = at + 1 < text.length() ? text.charAt(at + 1) : ',';
            if (next == '"' && text.charAt(at - 1) != '\\') {
                at++;
            } else if (text.charAt(at - 1) != '\\' || ",;|\t".indexOf(next) >= 0) {
                return at;
            }
        }
        return -1;
    }

    @Override
    public void close() {
        lines.close();
    }
}
