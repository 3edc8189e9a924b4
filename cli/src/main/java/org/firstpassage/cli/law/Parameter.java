package org.firstpassage.cli.law;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.firstpassage.cli.option.NumberList;
import org.firstpassage.cli.option.NumberOptions;
import org.firstpassage.scenario.input.InputException;
import org.firstpassage.scenario.input.Names;
import org.firstpassage.scenario.input.Typography;
import org.firstpassage.scenario.text.Decimals;
import org.firstpassage.series.Exit;
import org.firstpassage.series.Wall;

/** What sets a problem. Each is an option of the command, and may be a column of a file of rows. */
enum Parameter {
    SIZE("size", "length", "radius", "outer"),
    INNER("inner"),
    OPENING("opening"),
    /** Held as reactivities. */
    WALLS("walls", "wall", "reactivity"),
    DIFFUSION("diffusion"),
    DRIFT("drift"),
    SINK("sink"),
    SINK_REACTIVITY("sink-reactivity"),
    START("start"),
    START_ANGLE("start-angle"),
    /** Held as an index of {@link #WAYS}. */
    EXIT("exit"),
    TIME("time"),
    END_RADIUS("end-radius");

    static final List<Parameter> ALL = List.of(values());
    static final List<Exit> WAYS = List.of(Exit.values());

    private static final Pattern REACTIVE = Pattern.compile("(?i)reactive\\s*(?:[:=](.+)|(\\(.+\\)))");

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> names;

    Parameter(String... names) {
        this.names = List.of(names);
    }

    /** The names of the option, without dashes in front. */
    List<String> names() {
        return names;
    }

    String option() {
        return "--" + names.get(0);
    }

    /** Whether it may have a value for each axis or wall. */
    boolean isList() {
        return this == SIZE || this == WALLS || this == DRIFT || this == START;
    }

    /** Reads a list as the user types it. */
    double[] parse(String text) {
        if (this != WALLS && this != EXIT) {
            return NumberList.parse(text);
        }
        return NumberList.items(text).stream()
                .mapToDouble(this == WALLS ? Parameter::reactivity : Parameter::exit)
                .toArray();
    }

    /** The value of a word in its normal spelling, or NaN. This is quick enough for every cell of a file. */
    double valueOfWord(String word) {
        return switch (word) {
            case "absorbing" -> this == WALLS ? Double.POSITIVE_INFINITY : Double.NaN;
            case "reflecting" -> this == WALLS ? 0 : Double.NaN;
            case "lower", "left", "inner", "x-min" -> this == EXIT ? WAYS.indexOf(Exit.LOWER) : Double.NaN;
            case "upper", "right", "outer", "x-max", "rim" -> this == EXIT ? WAYS.indexOf(Exit.UPPER) : Double.NaN;
            case "sink" -> this == EXIT ? WAYS.indexOf(Exit.SINK) : Double.NaN;
            case "inf", "Inf", "Infinity" -> this == EXIT ? Double.NaN : Double.POSITIVE_INFINITY;
            default -> Double.NaN;
        };
    }

    /** One value, for a title. */
    String text(double value) {
        if (this == EXIT) {
            return word(WAYS.get((int) value));
        }
        if (this == WALLS && (value == 0 || value == Double.POSITIVE_INFINITY)) {
            return Wall.reactive(value).toString();
        }
        return this == WALLS ? "reactive(" + Decimals.rounded(value, 6) + ")" : Decimals.rounded(value, 6);
    }

    static String word(Exit exit) {
        return exit.name().toLowerCase(Locale.ROOT);
    }

    private static double reactivity(String text) {
        double value = WALLS.valueOfWord(Names.normal(text));
        if (!Double.isNaN(value)) {
            return value;
        }
        Matcher reactive = REACTIVE.matcher(text);
        try {
            return NumberOptions.real(reactive.matches() ? reactive.group(reactive.group(1) == null ? 2 : 1) : text);
        } catch (InputException e) {
            throw new InputException("a wall cannot be " + Typography.quote(text)
                    + "; write absorbing, reflecting, or a reactivity such as 2.5");
        }
    }

    private static double exit(String text) {
        double value = EXIT.valueOfWord(Names.normal(text));
        if (Double.isNaN(value)) {
            throw new InputException("the way out cannot be " + Typography.quote(text)
                    + "; write lower (left, inner), upper (right, outer) or sink");
        }
        return value;
    }
}
