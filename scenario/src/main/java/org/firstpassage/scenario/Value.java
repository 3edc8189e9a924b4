package org.firstpassage.scenario;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.firstpassage.scenario.formula.Formula;
import org.firstpassage.scenario.formula.FormulaException;
import org.firstpassage.scenario.input.InputException;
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
 * @param parameters the constants that a number in quotes may use
 */
record Value(String key, Object raw, Location location, Map<String, Double> parameters) {
    InputException error(String problem) {
        return location.error(key + " " + problem);
    }

    /** Does something with a library, and puts this place before its refusal. */
    <T> T locating(Supplier<T> action) {
        try {
            return action.get();
        } catch (IllegalArgumentException | FormulaException e) {
            throw location.error(String.valueOf(e.getMessage()));
        }
    }

    boolean isText() {
        return raw instanceof String;
    }

    boolean isList() {
        return raw instanceof TomlArray;
    }

    /** A number, perhaps infinite; in quotes, a constant formula such as "width/2". */
    double anyNumber() {
        if (raw instanceof String text) {
            return locating(() -> Formula.constant(text, parameters));
        }
        if (raw instanceof Number number) {
            return number.doubleValue();
        }
        throw mismatch("a number");
    }

    double number() {
        double value = anyNumber();
        if (!Double.isFinite(value)) {
            throw error("must be a finite number, but is " + Decimals.exact(value));
        }
        return value;
    }

    double positive() {
        double value = number();
        if (!(value > 0)) {
            throw error("must be greater than 0, but is " + Decimals.exact(value));
        }
        return value;
    }

    double nonNegative() {
        double value = number();
        if (value < 0) {
            throw error("must be 0 or more, but is " + Decimals.exact(value));
        }
        return value;
    }

    long whole() {
        if (raw instanceof Long exact) {
            return exact;
        }
        if (raw instanceof String text && text.matches("-?[0-9]{1,18}")) {
            return Long.parseLong(text);
        }
        double value = number();
        if (value != Math.rint(value) || Math.abs(value) >= 0x1p63) {
            throw error("must be a whole number of up to 18 digits, but is " + Decimals.exact(value));
        }
        return (long) value;
    }

    long count() {
        long count = whole();
        if (count < 1) {
            throw error("must be 1 or more, but is " + count);
        }
        return count;
    }

    String text() {
        if (raw instanceof String text) {
            return text;
        }
        throw mismatch("text in quotes");
    }

    /** One of the given words, in any letter case. */
    String word(String... words) {
        String word = Names.normal(text());
        if (!List.of(words).contains(word)) {
            throw error("cannot be " + Typography.quote(text()) + "; " + Names.hint(word, List.of(words)));
        }
        return word;
    }

    /** A file, relative to the scenario. */
    Path path() {
        try {
            return location.file().resolveSibling(text().replace('\\', '/'));
        } catch (InvalidPathException e) {
            throw error("is not a file name that this system can open: " + Typography.quote(text()));
        }
    }

    /** The items of a list. Any other value is a list of one. */
    List<Value> items() {
        if (!(raw instanceof TomlArray array)) {
            return List.of(this);
        }
        List<Value> items = new ArrayList<>();
        for (int i = 0; i < array.size(); i++) {
            Location place =
                    new Location(location.file(), array.inputPositionOf(i).line());
            items.add(new Value(key, array.get(i), place, parameters));
        }
        return items;
    }

    double[] point(int dimension) {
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
