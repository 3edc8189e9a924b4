package org.firstpassage.cli.law;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.firstpassage.scenario.input.InputException;
import org.firstpassage.scenario.input.Names;
import org.firstpassage.scenario.input.Typography;
import org.firstpassage.scenario.table.NamedRows;
import org.jspecify.annotations.Nullable;

/**
 * What the columns of a file of problems mean. A column is named as an option; one value of a list has its number or axis
 * after the name, as in walls_2 or start_x.
 */
final class RowColumns {
    private static final Pattern ELEMENT = Pattern.compile("(.+?)[-.]?([1-6xyz])");

    /** What programs call a column of row numbers. */
    private static final Pattern INDEX = Pattern.compile("|index|idx|id|row|#|unnamed:-0|\\.\\.\\.1");

    private static final Pattern IN_BRACKETS = Pattern.compile("\\([0-9.,eE+-]+\\)");

    private static final int WHOLE_LIST = -1;
    private static final int REMEMBERED_CELLS = 64;

    /** The column of each value of each parameter, by the value's place in the list. */
    private final Map<Parameter, SortedMap<Integer, Integer>> places = new EnumMap<>(Parameter.class);

    private final Map<Parameter, Map<String, double[]>> recent = new EnumMap<>(Parameter.class);
    private final List<String> headings;
    private int inputColumn = -1;
    private Query.Kind kind = Query.Kind.NONE;

    /** The variable is that of the law, whose name may stand for "at". */
    RowColumns(List<String> headings, String variable, List<String> ignored, Problem options) {
        this.headings = headings;
        for (int column = 0; column < headings.size(); column++) {
            String name = normal(headings.get(column));
            if (!INDEX.matcher(name).matches()
                    && ignored.stream().map(RowColumns::normal).noneMatch(name::equals)) {
                add(name.equals(variable) ? "at" : name, column, options);
            }
        }
        places.forEach((parameter, columns) -> {
            boolean complete = columns.firstKey() == WHOLE_LIST
                    ? columns.size() == 1
                    : columns.lastKey() == columns.size() - 1 && (columns.size() > 1 || parameter != Parameter.WALLS);
            if (!complete) {
                String name = parameter.names().get(0);
                throw new InputException("give one column " + name + ", or one for each of its values: " + name + "_1, "
                        + name + "_2 ...");
            }
        });
    }

    /** Whether a heading marks its line as the header. */
    static boolean isKnown(String heading, String variable) {
        String name = normal(heading);
        Matcher element = ELEMENT.matcher(name);
        return (!name.isEmpty() && name.equals(variable))
                || kindOf(name) != Query.Kind.NONE
                || parameter(name) != null
                || (element.matches() && parameter(element.group(1)) != null);
    }

    /** The kind of query that a column sets, if any. */
    Query.Kind kind() {
        return kind;
    }

    /** Puts the values of the current row into the problem. */
    void fill(Problem problem, NamedRows row) {
        for (Map.Entry<Parameter, SortedMap<Integer, Integer>> entry : places.entrySet()) {
            Parameter parameter = entry.getKey();
            Integer whole = entry.getValue().get(WHOLE_LIST);
            if (whole != null) {
                problem.set(parameter, values(parameter, row, whole));
            } else {
                double[] values = new double[entry.getValue().size()];
                entry.getValue().forEach((place, column) -> values[place] = single(parameter, row, column));
                problem.set(parameter, values);
            }
        }
    }

    /** The point or probability of the current row. */
    double input(NamedRows row) {
        return single(Parameter.TIME, row, inputColumn);
    }

    private void add(String name, int column, Problem options) {
        if (kindOf(name) != Query.Kind.NONE) {
            if (inputColumn >= 0) {
                throw clash(inputColumn, column);
            }
            kind = kindOf(name);
            inputColumn = column;
            return;
        }
        Matcher element = ELEMENT.matcher(name);
        boolean numbered = parameter(name) == null && element.matches();
        Parameter parameter = parameter(numbered ? element.group(1) : name);
        if (parameter == null || (numbered && !parameter.isList())) {
            List<String> known = Stream.concat(
                            Stream.of("at", "quantiles"), Parameter.ALL.stream().flatMap(each -> each.names().stream()))
                    .toList();
            throw new InputException("no option is named like the column " + Typography.quote(headings.get(column))
                    + "; " + Names.hint(name, known) + " Rename it, or pass over it with --ignore");
        }
        if (options.has(parameter)) {
            throw new InputException(parameter.option() + " is given both as an option and as a column");
        }
        int place =
                numbered ? Math.max("123456".indexOf(element.group(2)), "xyz".indexOf(element.group(2))) : WHOLE_LIST;
        Integer earlier =
                places.computeIfAbsent(parameter, unused -> new TreeMap<>()).put(place, column);
        if (earlier != null) {
            throw clash(earlier, column);
        }
    }

    private InputException clash(int first, int second) {
        return new InputException("the columns " + Typography.quote(headings.get(first)) + " and "
                + Typography.quote(headings.get(second)) + " set the same thing; keep one");
    }

    private double single(Parameter parameter, NamedRows row, int column) {
        double[] values = values(parameter, row, column);
        if (values.length != 1) {
            throw new InputException("column " + Typography.quote(headings.get(column)) + " takes one value, but has "
                    + values.length + "; write decimals with a point");
        }
        return values[0];
    }

    private double[] values(Parameter parameter, NamedRows row, int column) {
        try {
            double plain = parameter == Parameter.EXIT ? Double.NaN : row.number(column);
            double number = Double.isNaN(plain) ? parameter.valueOfWord(row.text(column)) : plain;
            if (!Double.isNaN(number)) {
                return new double[] {number};
            }
            if (row.text(column).isEmpty()) {
                throw new InputException("the cell is empty");
            }
            if (IN_BRACKETS.matcher(row.text(column)).matches()) {
                throw new InputException("a spreadsheet may mean a negative number by "
                        + Typography.quote(row.text(column)) + "; write it with or without a minus sign");
            }
            return parsed(parameter, row.text(column));
        } catch (InputException e) {
            throw new InputException("column " + Typography.quote(headings.get(column)) + ": " + e.getMessage());
        }
    }

    /** A list or a formula is slow to read, and mostly recurs. */
    private double[] parsed(Parameter parameter, String text) {
        Map<String, double[]> known = recent.computeIfAbsent(parameter, unused -> new HashMap<>());
        if (known.size() == REMEMBERED_CELLS) {
            known.clear();
        }
        return known.computeIfAbsent(text, parameter::parse);
    }

    private static Query.Kind kindOf(String name) {
        return switch (name) {
            case "at" -> Query.Kind.AT;
            case "quantile", "quantiles" -> Query.Kind.QUANTILES;
            default -> Query.Kind.NONE;
        };
    }

    private static @Nullable Parameter parameter(String name) {
        return Parameter.ALL.stream()
                .filter(each -> each.names().contains(name))
                .findFirst()
                .orElse(null);
    }

    /** R writes a point for a dash, and a heading may have the dashes of its option. */
    private static String normal(String heading) {
        return Names.normal(heading).replaceFirst("^--", "").replaceAll("(?<=[a-z])\\.(?=[a-z])", "-");
    }
}
