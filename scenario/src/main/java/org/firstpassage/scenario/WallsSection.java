package org.firstpassage.scenario;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.firstpassage.kmc.Geometry;
import org.firstpassage.scenario.input.Names;
import org.firstpassage.scenario.toml.Section;
import org.firstpassage.scenario.toml.Value;
import org.firstpassage.series.Wall;

/** Reads [walls]. Of two keys that cover a wall, the one that covers fewer walls wins, wherever it stands. */
final class WallsSection {
    private static final String PART = "[walls]";

    private record Rule(Value source, int covered, Wall kind) {
        boolean isDefault() {
            return Names.normal(source.key()).equals(WallNames.DEFAULT);
        }
    }

    private static final Comparator<Rule> NARROWEST_FIRST =
            Comparator.comparing(Rule::isDefault).thenComparing(Rule::covered);

    private final List<Rule> rules = new ArrayList<>();

    /** The rule that wins each wall, by the wall's name in the scenario. */
    private final Map<String, Rule> winners = new HashMap<>();

    WallsSection(Section section, WallNames names) {
        for (Value value : section.values()) {
            List<String> walls =
                    names.find(value.key(), value).orElseThrow(() -> section.unknown(value, names.known()));
            Rule rule = new Rule(value, walls.size(), kind(value));
            rules.add(rule);
            for (String wall : walls) {
                winners.merge(wall, rule, (old, later) -> NARROWEST_FIRST.compare(old, later) < 0 ? old : later);
            }
        }
    }

    private static Wall kind(Value value) {
        return value.word("absorbing", "reflecting").equals("absorbing") ? Wall.ABSORBING : Wall.REFLECTING;
    }

    /** The key whose share a wall adds to, or the empty text if the wall takes no particles. */
    String targetOf(String wall) {
        Rule rule = winners.get(wall);
        return rule == null || rule.kind.equals(Wall.REFLECTING) ? "" : rule.source.key();
    }

    /** Gives each wall its kind. The function gives the scenario's name for a wall of the geometry. */
    Geometry apply(Geometry geometry, UnaryOperator<String> asWritten, Fingerprint fingerprint) {
        Map<Wall, List<String>> byKind = new LinkedHashMap<>();
        for (String wall : geometry.wallNames()) {
            Rule rule = winners.get(asWritten.apply(wall));
            if (rule != null && !rule.kind.equals(Wall.REFLECTING)) {
                byKind.computeIfAbsent(rule.kind, unused -> new ArrayList<>()).add(wall);
            }
        }
        fingerprint.add(PART, String.join(" ", byKind.getOrDefault(Wall.ABSORBING, List.of())));
        Geometry walled = geometry;
        for (Map.Entry<Wall, List<String>> kind : byKind.entrySet()) {
            walled = walled.with(kind.getKey(), kind.getValue().toArray(String[]::new));
        }
        return walled;
    }

    /** Each key that takes particles, in the order of the file, with the walls of the geometry that it wins. */
    Map<String, List<String>> targets(Geometry geometry, UnaryOperator<String> asWritten) {
        Map<String, List<String>> targets = new LinkedHashMap<>();
        rules.forEach(rule -> targets.put(rule.source.key(), new ArrayList<>()));
        for (String wall : geometry.wallNames()) {
            List<String> won = targets.get(targetOf(asWritten.apply(wall)));
            if (won != null) {
                won.add(wall);
            }
        }
        targets.values().removeIf(List::isEmpty);
        targets.replaceAll((key, walls) -> List.copyOf(walls));
        return Collections.unmodifiableMap(targets);
    }
}
