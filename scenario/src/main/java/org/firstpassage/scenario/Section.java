package org.firstpassage.scenario;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.firstpassage.scenario.input.InputException;
import org.firstpassage.scenario.input.Location;
import org.firstpassage.scenario.input.Names;
import org.firstpassage.scenario.input.Typography;
import org.tomlj.Toml;
import org.tomlj.TomlTable;

/** One table of a scenario file. Its keys match in any letter case, and an unknown one is an error. */
final class Section {
    private static final String TOP = "";

    /** The keys of each table. [walls] and [parameters] take names that depend on the scenario. */
    private static final Map<String, List<String>> KEYS = new TreeMap<>(Map.of(
            TOP,
            List.of(
                    "diffusion",
                    "start",
                    "samples",
                    "seed",
                    "parameters",
                    "domain",
                    "walls",
                    "rate",
                    "transport",
                    "accuracy",
                    "observe"),
            "domain",
            List.of("shape", "size", "radius", "vertices", "holes"),
            "rate",
            List.of("formula", "grid", "scale", "first_row"),
            "transport",
            List.of("speed", "detach_rate", "direction", "centre"),
            "accuracy",
            List.of("gamma", "error_per_hop"),
            "observe",
            List.of("until", "every", "times", "snapshots", "cells")));

    private final String name;
    private final Location location;
    private final Map<String, Double> parameters;
    private final Map<String, Value> values = new LinkedHashMap<>();

    private Section(String name, TomlTable table, Location location, Map<String, Double> parameters) {
        this.name = name;
        this.location = location;
        this.parameters = parameters;
        List<Value> entries = new ArrayList<>();
        for (String key : table.keySet()) {
            int line =
                    Objects.requireNonNull(table.inputPositionOf(List.of(key))).line();
            Object raw = Objects.requireNonNull(table.get(List.of(key)));
            entries.add(new Value(key, raw, new Location(location.file(), line), parameters));
        }
        entries.sort(Comparator.comparingInt(value -> value.location().line()));
        entries.forEach(this::add);
    }

    /** The top level of a file. Numbers in quotes use whatever the map of parameters holds when they are read. */
    static Section top(TomlTable table, Path file, Map<String, Double> parameters) {
        return new Section(TOP, table, new Location(file, 1), parameters);
    }

    private void add(Value value) {
        String key = name.equals("parameters") ? value.key() : normal(value.key());
        List<String> known = KEYS.get(name);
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
    InputException unknown(Value value, List<String> known) {
        String advice = Names.hint(value.key(), known);
        for (Map.Entry<String, List<String>> table : KEYS.entrySet()) {
            if (lists(table.getValue(), value.key())) {
                advice = "move it " + where(table.getKey());
            }
        }
        return value.location()
                .error("unknown key " + Typography.quote(value.key()) + " " + where(name) + "; " + advice);
    }

    private static String where(String table) {
        return table.equals(TOP) ? "above the first [table]" : "under [" + table + "]";
    }

    Location location() {
        return location;
    }

    /** In the order of the file. */
    List<Value> values() {
        return List.copyOf(values.values());
    }

    Optional<Value> find(String key) {
        return Optional.ofNullable(values.get(normal(key)));
    }

    Value require(String key, String example) {
        return find(key)
                .orElseThrow(() -> location.error(
                        key + " is missing; add a line such as " + key + " = " + example + " " + where(name)));
    }

    /** A table within this one; empty if the file has none. */
    Section table(String key) {
        Value value = values.get(key);
        if (value == null) {
            return new Section(key, Toml.parse(""), location, parameters);
        }
        if (value.raw() instanceof TomlTable table) {
            return new Section(key, table, value.location(), parameters);
        }
        List<String> keys = KEYS.getOrDefault(key, List.of(key.equals("walls") ? "default" : "name"));
        throw value.error("must be a table: write [" + key + "] on a line, and " + keys.get(0) + " = ... below it");
    }

    /** Refuses any of these keys, which have no meaning in the scenario as it stands. */
    void forbid(String reason, String... keys) {
        for (String key : keys) {
            find(key).ifPresent(value -> {
                throw value.error(reason + "; remove it");
            });
        }
    }
}
