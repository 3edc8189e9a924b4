package org.firstpassage.scenario.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.firstpassage.scenario.input.Location;
import org.firstpassage.scenario.input.Typography;

/** How one file separates its cells and writes its decimals. */
final class Dialect {
    private static final Pattern NUMBER =
            Pattern.compile("[-+]?(?:[0-9]++[.,]?[0-9]*+|[.,][0-9]++)(?:[eE][-+]?[0-9]++)?");
    private static final Pattern MAYBE_THOUSANDS = Pattern.compile("[-+]?[1-9][0-9]{0,2},[0-9]{3}");
    private static final Pattern SPACE_BETWEEN_NUMBERS = Pattern.compile("[0-9.\"] ++[-+.0-9\"]");
    private static final Pattern TAB_WITHOUT_COMMA = Pattern.compile("[^,\\s] *+\t");
    private static final Pattern BLANKS = Pattern.compile("\\s++");

    private final char separator;
    private String pointExample = "";
    private String commaExample = "";
    private int commaLine;
    private boolean commaIsDecimal;

    /** Finds the separator from a row of data. */
    Dialect(String row) {
        if (row.indexOf(';') >= 0) {
            separator = ';';
        } else if (SPACE_BETWEEN_NUMBERS.matcher(row).find() && !row.contains("\",\"")) {
            separator = ' ';
        } else if (TAB_WITHOUT_COMMA.matcher(row).find()) {
            separator = '\t';
        } else {
            separator = row.indexOf(',') >= 0 ? ',' : ' ';
        }
        commaIsDecimal = separator == ';';
    }

    /** The cells of a row, stripped, without the empty ones at its end. */
    List<String> split(String row) {
        String line = separator == ' ' ? BLANKS.matcher(row.strip()).replaceAll(" ") : row;
        List<String> cells = new ArrayList<>(line.indexOf('"') >= 0 ? quoted(line) : unquoted(line));
        cells.replaceAll(String::strip);
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        return cells;
    }

    private List<String> unquoted(String line) {
        return List.of(line.split(String.valueOf(separator), -1));
    }

    private List<String> quoted(String line) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .get();
        try (CSVParser parser = CSVParser.parse(line, format)) {
            return parser.iterator().next().toList();
        } catch (IOException | UncheckedIOException strayQuote) {
            return unquoted(line);
        }
    }

    static boolean isNumber(String cell) {
        return NUMBER.matcher(cell).matches();
    }

    /** The cell's value, or NaN if it is not a finite number. */
    double number(String cell, int line) {
        if (!isNumber(cell)) {
            return Double.NaN;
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
        double value = Double.parseDouble(cell.replace(',', '.'));
        return Double.isFinite(value) ? value : Double.NaN;
    }

    /** Refuses a file in which a comma within a number could as well separate thousands. */
    void requireClearDecimals(Location file) {
        if (commaLine == 0) {
            return;
        }
        Location place = new Location(file.file(), commaLine);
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
