package org.firstpassage.scenario.toml;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.firstpassage.scenario.input.InputException;
import org.firstpassage.scenario.input.Location;
import org.firstpassage.scenario.input.Names;
import org.firstpassage.scenario.input.Typography;
import org.tomlj.Toml;
import org.tomlj.TomlTable;

/** One table of a scenario file. Its keys match in any letter case, and an unknown one is an error. */
public final class Section {
    private final String name;
    private final Location location;
    private final Context context;
    private final Map<String, Value> values = new LinkedHashMap<>();

    private Section(String name, TomlTable table, Location location, Context context) {
        this.name = name;
        this.location = location;
        this.context = context;
        List<Value> entries = new ArrayList<>();
        for (String key : table.keySet()) {
            int line =
                    Objects.requireNonNull(table.inputPositionOf(List.of(key))).line();
            Object raw = Objects.requireNonNull(table.get(List.of(key)));
            entries.add(new Value(key, raw, new Location(location.file(), line), context, this::find));
        }
        entries.sort(Comparator.comparingInt(value -> value.location().line()));
        entries.forEach(this::add);
    }

    /** The top level of a file. Numbers in quotes use the parameters that the context has when they are read. */
    public static Section top(TomlTable table, Path file, Context context) {
        return new Section(Keys.TOP, table, new Location(file, 1), context);
    }

    /** A value that is a table, such as one [[sphere]]. The name is that under which its keys are listed. */
    public static Section of(String name, Value value) {
        if (value.raw() instanceof TomlTable table) {
            return new Section(name, table, value.location(), value.context());
        }
        List<String> keys = Keys.BY_TABLE.getOrDefault(name, List.of(name.equals("walls") ? "default" : "name"));
        throw value.error(
                "must be a table: write " + heading(name) + " on a line, and " + keys.get(0) + " = ... below it");
    }

    private static String heading(String table) {
        return Keys.REPEATED.contains(table) ? "[[" + table + "]]" : "[" + table + "]";
    }

    private void add(Value value) {
        String key = name.equals("parameters") ? value.key() : normal(value.key());
        List<String> known = Keys.BY_TABLE.get(name);
        if (known != null && !lists(known, key)) {
            throw unknown(value, known);
        }
        Value earlier = values.put(key, value);
        if (earlier != null) {
            throw value.location()
                    .error(Typography.quote(value.key()) + " is already set on line "
                            + earlier.location().line() + "; remove one of the two");
        }
    }

    private static String normal(String key) {
        return Names.normal(key).replace("center", "centre");
    }

    private static boolean lists(List<String> keys, String key) {
        return keys.stream().map(Section::normal).anyMatch(normal(key)::equals);
    }

    /** Refuses a key, and says where it belongs or which known key is nearest. */
    public InputException unknown(Value value, List<String> known) {
        List<String> homes = Keys.BY_TABLE.keySet().stream()
                .filter(table -> lists(Keys.BY_TABLE.getOrDefault(table, List.of()), value.key()))
                .map(Section::where)
                .toList();
        String advice = homes.isEmpty() ? Names.hint(value.key(), known) : "move it " + String.join(" or ", homes);
        return value.location()
                .error("unknown key " + Typography.quote(value.key()) + " " + where(name) + "; " + advice);
    }

    private static String where(String table) {
        return table.equals(Keys.TOP)
                ? "above the first [table]"
                : Keys.INLINE.getOrDefault(table, "under " + heading(table));
    }

    public Context context() {
        return context;
    }

    public Location location() {
        return location;
    }

    /** In the order of the file. */
    public List<Value> values() {
        return List.copyOf(values.values());
    }

    public Optional<Value> find(String key) {
        return Optional.ofNullable(values.get(normal(key)));
    }

    public Value require(String key, String example) {
        return find(key)
                .orElseThrow(() -> location.error(
                        key + " is missing; add a line such as " + key + " = " + example + " " + where(name)));
    }

    /** A table within this one; empty if the file has none. */
    public Section table(String key) {
        Value value = values.get(key);
        return value == null ? new Section(key, Toml.parse(""), location, context) : of(key, value);
    }

    /** The tables of a key that may be repeated, as [[sphere]] may. */
    public List<Section> tables(String key) {
        return find(key).stream()
                .flatMap(value -> value.items().stream())
                .map(item -> of(key, item))
                .toList();
    }

    /** Refuses any of these keys, which have no meaning in the scenario as it stands. */
    public void forbid(String reason, String... keys) {
        for (String key : keys) {
            find(key).ifPresent(value -> {
                throw value.error(reason + "; remove it");
            });
        }
    }
}
