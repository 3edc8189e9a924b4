package org.firstpassage.scenario.table;

import com.fasterxml.jackson.core.io.NumberInput;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Splits a row into cells, and tells what a cell holds. This runs for every cell of a file, so it avoids patterns. */
final class Cells {
    /** The separator that stands for any run of spaces and tabs. */
    static final char BLANKS = ' ';

    /** Cells that stand where a number failed, and so never make a row a title. */
    private static final Pattern FAILED_NUMBER =
            Pattern.compile("(?i)[-+]?(?:nan|inf|infinity|∞)|n/?a|null|#[A-Z/0]++[!?]?");

    private Cells() {}

    /** The cells, stripped of blanks and quotes, without a comment or empty cells at the end. */
    static List<String> split(String row, char separator) {
        List<String> cells = new ArrayList<>();
        int comment = row.indexOf(" # ");
        int at = 0;
        while (at < row.length() && (comment < 0 || at <= comment)) {
            while (at < row.length() && isPadding(row.charAt(at), separator)) {
                at++;
            }
            int close = at < row.length() && row.charAt(at) == '"' ? Records.closingQuote(row, at) : -1;
            if (comment >= 0 && comment < close && comment > at) {
                comment = row.indexOf(" # ", close);
            }
            int end = Math.max(at, close);
            while (end < row.length() && end != comment && !separates(row.charAt(end), separator)) {
                end++;
            }
            if (comment >= 0 && at > comment) {
                break;
            }
            boolean quoted = close >= 0 && row.substring(close + 1, end).isBlank();
            cells.add((quoted ? row.substring(at + 1, close) : row.substring(at, end)).strip());
            at = end + 1;
        }
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        return cells;
    }

    private static boolean isPadding(char c, char separator) {
        return c == ' ' || (c == '\t' && separator != '\t');
    }

    private static boolean separates(char c, char separator) {
        return c == separator || (separator == BLANKS && c == '\t');
    }

    /** Digits with an optional sign, decimal point or comma, and exponent. */
    static boolean isNumber(String cell) {
        int from = pastSign(cell, 0);
        int at = pastDigits(cell, from);
        int digits = at - from;
        if (at < cell.length() && (cell.charAt(at) == '.' || cell.charAt(at) == ',')) {
            from = at + 1;
            at = pastDigits(cell, from);
            digits += at - from;
        }
        if (digits > 0 && at < cell.length() && (cell.charAt(at) == 'e' || cell.charAt(at) == 'E')) {
            from = pastSign(cell, at + 1);
            at = pastDigits(cell, from);
            digits = at - from;
        }
        return digits > 0 && at == cell.length();
    }

    private static int pastSign(String cell, int at) {
        return at < cell.length() && (cell.charAt(at) == '-' || cell.charAt(at) == '+') ? at + 1 : at;
    }

    private static int pastDigits(String cell, int from) {
        int at = from;
        while (at < cell.length() && cell.charAt(at) >= '0' && cell.charAt(at) <= '9') {
            at++;
        }
        return at;
    }

    /** A number, or what a program writes for a missing one. */
    static boolean standsForNumber(String cell) {
        return isNumber(cell)
                || (cell.length() < 10 && FAILED_NUMBER.matcher(cell).matches());
    }

    /** NaN if the cell is not a finite number. */
    static double value(String cell) {
        double value = isNumber(cell) ? NumberInput.parseDouble(cell.replace(',', '.'), true) + 0.0 : Double.NaN;
        return Double.isFinite(value) ? value : Double.NaN;
    }
}
