package org.firstpassage.scenario.toml;

import java.math.BigDecimal;
import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.firstpassage.scenario.formula.FormulaException;
import org.firstpassage.scenario.input.InputException;
import org.firstpassage.scenario.input.InputFile;
import org.firstpassage.scenario.input.Location;
import org.firstpassage.scenario.input.Names;
import org.firstpassage.scenario.input.Typography;
import org.firstpassage.scenario.text.Decimals;
import org.tomlj.TomlArray;
import org.tomlj.TomlTable;

/**
 * One value of a scenario file, read as the type that the caller needs.
 *
 * @param key its name, for messages
 * @param raw what the TOML parser made of it
 * @param context with the parameters that a number in quotes may use
 * @param siblings finds the other keys of its table
 */
public record Value(
        String key, Object raw, Location location, Context context, Function<String, Optional<Value>> siblings) {
    private static final Pattern DIGITS =
            Pattern.compile("[-+]?[0-9]{1,40}(?:_[0-9]{3}){0,9}(?:\\.[0-9]{0,40})?(?:[eE][-+]?[0-9]{1,2})?");

    /** The same key with another value from another place. */
    public Value with(Object other, Location place) {
        return new Value(key, other, place, context, siblings);
    }

    /** Another key of the same table. */
    public Optional<Value> sibling(String name) {
        return siblings.apply(name);
    }

    public InputException error(String problem) {
        return location.error(key + " " + problem);
    }

    public void note(String remark) {
        context.notes().add(location, key + " " + remark);
    }

    /** The constants that a formula may use. */
    public Map<String, Double> parameters() {
        return context.parameters();
    }

    /** Does something with a library, and puts this place before its refusal. */
    public <T> T locating(Supplier<T> action) {
        try {
            return action.get();
        } catch (IllegalArgumentException | FormulaException e) {
            throw location.error(String.valueOf(e.getMessage()));
        }
    }

    public boolean isText() {
        return raw instanceof String;
    }

    public boolean isTable() {
        return raw instanceof TomlTable;
    }

    public boolean isList() {
        return raw instanceof TomlArray;
    }

    /** A number, perhaps infinite; in quotes, a constant formula such as "width/2". */
    public double anyNumber() {
        if (raw instanceof String text) {
            return locating(() -> context.constant(text));
        }
        if (raw instanceof Number number) {
            return number.doubleValue();
        }
        throw mismatch("a number");
    }

    public double number() {
        double value = anyNumber();
        if (!Double.isFinite(value)) {
            throw error("must be a finite number, but is " + Decimals.exact(value));
        }
        return value;
    }

    public double positive() {
        double value = number();
        if (!(value > 0)) {
            throw error("must be greater than 0, but is " + Decimals.exact(value));
        }
        return value;
    }

    public double nonNegative() {
        double value = number();
        if (value < 0) {
            throw error("must be 0 or more, but is " + Decimals.exact(value));
        }
        return value;
    }

    /** Digits are read exactly, in quotes too. Anything else goes through a double, with a note if that may round. */
    public long whole() {
        Optional<Long> exact = exactWhole();
        if (exact.isPresent()) {
            return exact.get();
        }
        double value = number();
        if (value != Math.rint(value) || Math.abs(value) >= 0x1p63) {
            throw error("must be a whole number between -2^63 and 2^63, but is " + Decimals.exact(value));
        }
        if (Math.abs(value) >= 0x1p53) {
            note("is computed with about 16 digits, and comes out as " + (long) value
                    + "; write out all its digits to have it exact");
        }
        return (long) value;
    }

    Optional<Long> exactWhole() {
        if (raw instanceof Long exact) {
            return Optional.of(exact);
        }
        if (!(raw instanceof String text)) {
            return Optional.empty();
        }
        String digits = Typography.plain(text).strip();
        if (!DIGITS.matcher(digits).matches()) {
            return context.whole(digits);
        }
        try {
            return Optional.of(new BigDecimal(digits.replace("_", "")).longValueExact());
        } catch (ArithmeticException notWhole) {
            return Optional.empty();
        }
    }

    public long count() {
        long count = whole();
        if (count < 1) {
            throw error("must be 1 or more, but is " + count);
        }
        return count;
    }

    /** True or false, in quotes too. */
    public boolean truth() {
        if (raw instanceof Boolean truth) {
            return truth;
        }
        if (isText()) {
            return word("true", "false").equals("true");
        }
        throw mismatch("true or false");
    }

    public String text() {
        if (raw instanceof String text) {
            return text;
        }
        throw mismatch("text in quotes");
    }

    /** One of the given words, in any letter case. */
    public String word(String... words) {
        String word = Names.normal(text());
        if (!List.of(words).contains(word)) {
            throw error("cannot be " + Typography.quote(text()) + "; " + Names.hint(word, List.of(words)));
        }
        return word;
    }

    /** A file, relative to the scenario. */
    public InputFile file() {
        try {
            return context.file(text().replace('\\', '/'), location);
        } catch (InvalidPathException e) {
            throw error("is not a file name that this system can open: " + Typography.quote(text()));
        }
    }

    /** The items of a list. Any other value is a list of one. */
    public List<Value> items() {
        if (!(raw instanceof TomlArray array)) {
            return List.of(this);
        }
        List<Value> items = new ArrayList<>();
        for (int i = 0; i < array.size(); i++) {
            Location place =
                    new Location(location.file(), array.inputPositionOf(i).line());
            items.add(with(array.get(i), place));
        }
        return items;
    }

    public double[] point(int dimension) {
        double[] point = items().stream().mapToDouble(Value::number).toArray();
        if (point.length != dimension) {
            throw error("needs " + dimension + (dimension == 1 ? " coordinate" : " coordinates") + ", but has "
                    + point.length + (point.length > dimension ? "; write decimals with a point" : ""));
        }
        return point;
    }

    private InputException mismatch(String wanted) {
        String found = raw instanceof TomlTable ? "a table" : isList() ? "a list" : raw.toString();
        return error("must be " + wanted + ", but is " + found);
    }
}
