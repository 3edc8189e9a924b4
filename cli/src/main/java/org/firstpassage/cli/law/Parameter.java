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
    /** Held as the ordinal of an {@link Exit}. */
    EXIT("exit"),
    TIME("time"),
    END_RADIUS("end-radius");

    static final List<Parameter> ALL = List.of(values());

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

    /** One value, for a title. */
    String text(double value) {
        if (this == EXIT) {
            return word(Exit.values()[(int) value]);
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
        String word = Names.normal(text);
        if (word.equals("absorbing") || word.equals("reflecting")) {
            return word.equals("absorbing") ? Double.POSITIVE_INFINITY : 0;
        }
        Matcher reactive = REACTIVE.matcher(text);
        try {
            return NumberOptions.real(reactive.matches() ? reactive.group(reactive.group(1) == null ? 2 : 1) : text);
        } catch (InputException e) {
            throw new InputException("a wall cannot be " + Typography.quote(text)
                    + "; write absorbing, reflecting, or a reactivity such as 2.5");
        }
    }

    @SuppressWarnings("EnumOrdinal") // The number never leaves this package.
    private static double exit(String text) {
        Exit exit = switch (Names.normal(text)) {
            case "lower", "left", "inner", "x-min" -> Exit.LOWER;
            case "upper", "right", "outer", "x-max", "rim" -> Exit.UPPER;
            case "sink" -> Exit.SINK;
            default ->
                throw new InputException("the way out cannot be " + Typography.quote(text)
                        + "; write lower (left, inner), upper (right, outer) or sink");
        };
        return exit.ordinal();
    }
}
