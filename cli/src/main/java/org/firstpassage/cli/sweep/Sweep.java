package org.firstpassage.cli.sweep;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.firstpassage.cli.option.NumberList;
import org.firstpassage.scenario.input.InputException;
import org.firstpassage.scenario.text.Decimals;

/** Every combination of the values of some parameters. Each is a point, and the last parameter varies fastest. */
public record Sweep(List<Parameter> parameters) {
    /** A single run, whose one point sets nothing. */
    public static final Sweep NONE = new Sweep(List.of());

    /** Each point has a folder, and many file systems slow down with more than this in one place. */
    private static final int MAX_POINTS = 100_000;

    /** A parameter with its values, which are finite and distinct. */
    public record Parameter(String name, List<Double> values) {}

    /** Reads a list of values for each name, as {@link NumberList} does. A repeated value counts once. */
    public static Sweep of(Map<String, String> lists) {
        Sweep sweep = new Sweep(lists.entrySet().stream()
                .map(list -> parameter(list.getKey(), list.getValue()))
                .toList());
        double points = sweep.parameters.stream()
                .mapToDouble(parameter -> parameter.values.size())
                .reduce(1, (a, b) -> a * b);
        if (points > MAX_POINTS) {
            throw new InputException("the sweep has " + Decimals.exact(points) + " points, past the limit of "
                    + MAX_POINTS + "; list fewer values");
        }
        return sweep;
    }

    private static Parameter parameter(String name, String list) {
        try {
            double[] values = NumberList.parse(list);
            if (!Arrays.stream(values).allMatch(Double::isFinite)) {
                throw new InputException("a parameter must be a finite number");
            }
            if (values.length > MAX_POINTS) {
                throw new InputException(values.length + " values are past the limit of " + MAX_POINTS);
            }
            // Adding 0 turns -0 into 0.
            return new Parameter(
                    name,
                    Arrays.stream(values)
                            .map(value -> value + 0.0)
                            .distinct()
                            .boxed()
                            .toList());
        } catch (InputException e) {
            throw new InputException("--sweep " + name + ": " + e.getMessage());
        }
    }

    public boolean isNone() {
        return parameters.isEmpty();
    }

    /** The number of points. */
    public int size() {
        return stride(-1);
    }

    /** The number of points from one value of a parameter to its next. */
    int stride(int parameter) {
        int points = 1;
        for (Parameter later : parameters.subList(parameter + 1, parameters.size())) {
            points *= later.values.size();
        }
        return points;
    }

    double value(int point, int parameter) {
        List<Double> values = parameters.get(parameter).values;
        return values.get(point / stride(parameter) % values.size());
    }

    /** The values at a point, as --set would give them. */
    public Map<String, String> settings(int point) {
        Map<String, String> settings = new LinkedHashMap<>();
        for (int i = 0; i < parameters.size(); i++) {
            settings.put(parameters.get(i).name, text(point, i));
        }
        return settings;
    }

    /** A point's name in messages, and that of its folder: k=0.5,width=2. */
    public String label(int point) {
        return label(settings(point));
    }

    public static String label(Map<String, String> settings) {
        return settings.entrySet().stream()
                .map(setting -> setting.getKey() + "=" + setting.getValue())
                .collect(Collectors.joining(","));
    }

    /** Double.toString changed its digits in Java 19, and a folder must keep its name from one JDK to the next. */
    String text(int point, int parameter) {
        double value = value(point, parameter);
        for (int digits = 1; ; digits++) {
            String text = Decimals.rounded(value, digits);
            if (Double.parseDouble(text) == value) {
                return text;
            }
        }
    }

    public Sweep renamed(UnaryOperator<String> spelling) {
        return new Sweep(parameters.stream()
                .map(parameter -> new Parameter(spelling.apply(parameter.name), parameter.values))
                .toList());
    }
}
