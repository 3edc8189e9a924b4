package org.firstpassage.scenario.table;

import java.util.List;
import java.util.regex.Pattern;
import org.firstpassage.scenario.input.InputFile;
import org.firstpassage.scenario.input.Location;
import org.firstpassage.scenario.input.Typography;

/** How one file separates its cells and writes its decimals. */
final class Dialect {
    /** Of two separators that fit equally well, the earlier wins. */
    private static final char[] SEPARATORS = {';', '\t', '|', ',', Cells.BLANKS};

    private static final Pattern MAYBE_THOUSANDS = Pattern.compile("[-+]?[1-9][0-9]{0,2},[0-9]{3}");

    /** A number, perhaps with thousands separators. Those are refused later, with a message that names them. */
    private static final Pattern LIKE_NUMBER = Pattern.compile("[-+]?[0-9.,']*[0-9.](?:[eE][-+]?[0-9]++)?");

    /** What a wrong separator leaves: the end of one number and the start of the next in one cell. */
    private static final Pattern TWO_NUMBERS = Pattern.compile("[-+0-9.,eE]++[;|\\s]++[-+0-9.,eE;|\\s]++");

    private final char separator;
    private String pointExample = "";
    private String commaExample = "";
    private int commaLine;
    private boolean commaIsDecimal;

    /** Takes the separator that splits most of these rows into numbers. Text in other cells has no say. */
    Dialect(List<String> rows) {
        char best = rows.stream().anyMatch(row -> row.indexOf(';') >= 0) ? ';' : ',';
        long most = 0;
        for (char candidate : SEPARATORS) {
            long fitting = rows.stream().filter(row -> fits(row, candidate)).count();
            if (fitting > most) {
                most = fitting;
                best = candidate;
            }
        }
        separator = most > 0 ? best : ofSingleNumbers(rows, best);
        commaIsDecimal = separator == ';';
    }

    private static boolean fits(String row, char separator) {
        List<String> cells = Cells.split(row, separator);
        return numbers(cells) >= 2
                && cells.stream().noneMatch(cell -> TWO_NUMBERS.matcher(cell).matches() && !isSpacedThousands(cell));
    }

    private static boolean isSpacedThousands(String cell) {
        return cell.matches("[-+]?[1-9][0-9]{0,2}(?: [0-9]{3})++(?:[.,][0-9]*+)?");
    }

    /** No row has two numbers, so this is one column of them, perhaps beside text. */
    private static char ofSingleNumbers(List<String> rows, char fallback) {
        for (char candidate : SEPARATORS) {
            List<String> cells = Cells.split(rows.isEmpty() ? "" : rows.get(rows.size() - 1), candidate);
            if (cells.size() > 1 && numbers(cells) > 0) {
                return candidate;
            }
        }
        return fallback;
    }

    private static long numbers(List<String> cells) {
        return cells.stream()
                .filter(cell -> Cells.standsForNumber(cell)
                        ? !cell.endsWith(",")
                        : LIKE_NUMBER.matcher(cell).matches())
                .count();
    }

    List<String> split(String row) {
        return Cells.split(row, separator);
    }

    /** Whether blanks separate the cells, so that a header's words may or may not be columns. */
    boolean splitsWords() {
        return separator == Cells.BLANKS;
    }

    /** The cell's value, or NaN if it is not a finite number. */
    double number(String cell, int line) {
        double value = Cells.value(cell);
        if (Double.isNaN(value)) {
            return value;
        }
        if (cell.indexOf(',') >= 0) {
            commaIsDecimal = commaIsDecimal || !MAYBE_THOUSANDS.matcher(cell).matches();
            if (commaLine == 0) {
                commaExample = cell;
                commaLine = line;
            }
        } else if (pointExample.isEmpty() && cell.indexOf('.') >= 0) {
            pointExample = cell;
        }
        return value;
    }

    /** Refuses a file in which a comma within a number could as well separate thousands. */
    void requireClearDecimals(InputFile file) {
        if (commaLine == 0) {
            return;
        }
        Location place = file.line(commaLine);
        if (!pointExample.isEmpty()) {
            throw place.error(Typography.quote(commaExample) + " has a comma and " + Typography.quote(pointExample)
                    + " a point; use one decimal mark throughout, and no thousands separator");
        }
        if (!commaIsDecimal) {
            throw place.error("the comma in " + Typography.quote(commaExample) + " could mark decimals or thousands;"
                    + " write decimals with a point, and no thousands separator");
        }
    }
}
