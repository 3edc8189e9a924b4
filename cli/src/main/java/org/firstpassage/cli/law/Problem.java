package org.firstpassage.cli.law;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.firstpassage.scenario.input.InputException;
import org.firstpassage.series.Exit;

/** The values of the parameters. It notes which ones a law reads, so that the rest can be refused. */
final class Problem {
    private static final double[] NONE = {};

    private final Map<Parameter, double[]> given = new EnumMap<>(Parameter.class);

    /** What has been read, with the defaults that stood in. */
    private final Map<Parameter, double[]> read = new EnumMap<>(Parameter.class);

    /** Takes the texts of an option, one for each time that it was given. */
    void parse(Parameter parameter, List<String> texts) {
        try {
            if (!texts.isEmpty()) {
                set(
                        parameter,
                        texts.stream()
                                .map(parameter::parse)
                                .flatMapToDouble(Arrays::stream)
                                .toArray());
            }
        } catch (InputException e) {
            throw new InputException(parameter.option() + ": " + e.getMessage());
        }
    }

    void set(Parameter parameter, double[] values) {
        given.put(parameter, values);
    }

    boolean has(Parameter parameter) {
        return given.containsKey(parameter);
    }

    /** All the values of a parameter; none if it was not given. */
    double[] list(Parameter parameter) {
        return list(parameter, NONE);
    }

    double[] list(Parameter parameter, double[] fallback) {
        double[] values = given.getOrDefault(parameter, fallback);
        read.put(parameter, values);
        return values;
    }

    /** A value for each of so many axes or walls, where one value serves them all. */
    double[] each(Parameter parameter, int count, double fallback) {
        double[] values = list(parameter, new double[] {fallback});
        if (values.length == count) {
            return values;
        }
        if (values.length != 1) {
            throw new InputException(
                    parameter.option() + (count == 1 ? " takes one value here" : " needs one value or " + count)
                            + ", but has " + values.length + "; write decimals with a point");
        }
        double[] repeated = new double[count];
        Arrays.fill(repeated, values[0]);
        return repeated;
    }

    double number(Parameter parameter, double fallback) {
        return each(parameter, 1, fallback)[0];
    }

    double number(Parameter parameter) {
        if (!has(parameter)) {
            throw new InputException("this law needs " + parameter.option());
        }
        return number(parameter, Double.NaN);
    }

    Exit exit() {
        return Parameter.WAYS.get((int) number(Parameter.EXIT));
    }

    void refuseUnread(String command) {
        if (!read.keySet().containsAll(given.keySet())) {
            throw new InputException("'" + command + "' does not take "
                    + given.keySet().stream()
                            .filter(parameter -> !read.containsKey(parameter))
                            .map(Parameter::option)
                            .collect(Collectors.joining(" or ")));
        }
    }

    /** What has been read, as in "diffusion = 1", with the size under the name that the shape has for it. */
    List<String> descriptions(String sizeName) {
        List<String> texts = new ArrayList<>();
        read.forEach((parameter, values) -> {
            if (values.length > 0) {
                String name = parameter == Parameter.SIZE
                        ? sizeName
                        : parameter.names().get(0);
                texts.add(name + " = "
                        + Arrays.stream(values).mapToObj(parameter::text).collect(Collectors.joining(", ")));
            }
        });
        return texts;
    }

    /** Puts an option's name in place of the library's in a refusal. */
    static InputException renamed(IllegalArgumentException refusal) {
        String message = String.valueOf(refusal.getMessage());
        String name = message.split("[ \\[]", 2)[0];
        String option = switch (name) {
            case "x0", "r0", "start", "position" -> "--start";
            case "angle0" -> "--start-angle";
            case "t", "horizon" -> "--time";
            case "r" -> "--end-radius";
            case "velocity" -> "--drift";
            case "length", "radius", "inner", "outer", "opening", "diffusion", "reactivity", "exit" -> "--" + name;
            default -> name;
        };
        return new InputException(option + message.substring(name.length()));
    }
}
