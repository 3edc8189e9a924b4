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
import org.firstpassage.scenario.text.Decimals;
import org.firstpassage.scenario.toml.Section;
import org.firstpassage.scenario.toml.Value;
import org.firstpassage.series.Wall;

/** Reads [walls]. Of two keys that cover a wall, the one that covers fewer walls wins, wherever it stands. */
final class WallsSection {
    private static final String PART = "[walls]";

    /** A key is a target even with a reactivity of 0, so that all points of a sweep have the same targets. */
    private enum Role {
        BARRIER,
        TARGET,
        PERIODIC
    }

    private record Rule(Value source, int covered, Role role, Wall kind) {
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
            Rule rule = rule(value, walls.size());
            rules.add(rule);
            for (String wall : walls) {
                winners.merge(wall, rule, (old, later) -> NARROWEST_FIRST.compare(old, later) < 0 ? old : later);
            }
        }
    }

    private static Rule rule(Value value, int covered) {
        if (value.isTable()) {
            Value reactivity = Section.of("wall", value).require("reactivity", "4");
            double number = reactivity.anyNumber();
            if (!(number >= 0)) {
                throw reactivity.error("must be 0 or more, but is " + Decimals.exact(number));
            }
            return new Rule(value, covered, Role.TARGET, Wall.reactive(number));
        }
        if (!value.isText() || Names.normal(value.text()).matches("reactive|robin|radiation|partial.*|[0-9].*")) {
            throw value.error("must be \"absorbing\", \"reflecting\" or \"periodic\"; for a wall that absorbs in part,"
                    + " write " + value.key() + " = { reactivity = 4 }");
        }
        return switch (value.word("absorbing", "reflecting", "periodic")) {
            case "absorbing" -> new Rule(value, covered, Role.TARGET, Wall.ABSORBING);
            case "periodic" -> new Rule(value, covered, Role.PERIODIC, Wall.REFLECTING);
            default -> new Rule(value, covered, Role.BARRIER, Wall.REFLECTING);
        };
    }

    /** The key whose share a wall adds to, or the empty text if the wall takes no particles. */
    String targetOf(String wall) {
        Rule rule = winners.get(wall);
        return rule == null || rule.role != Role.TARGET ? "" : rule.source.key();
    }

    /** Joins the periodic sides of a domain that has no spheres yet. The default leaves spheres and patches alone. */
    Geometry joinSides(Geometry outer, Fingerprint fingerprint) {
        List<String> sides = outer.wallNames().stream().filter(this::isPeriodic).toList();
        for (Rule rule : rules) {
            if (rule.role == Role.PERIODIC
                    && !(rule.isDefault() ? outer.wallNames().contains("x-min") : isSide(rule, outer))) {
                throw rule.source.error("cannot be periodic, since only the sides of a box can");
            }
        }
        for (String side : sides) {
            String partner = side.endsWith("min") ? side.replace("min", "max") : side.replace("max", "min");
            Rule own = winners.get(side);
            if (own != null && !sides.contains(partner)) {
                Rule blamed = own.isDefault() ? winners.getOrDefault(partner, own) : own;
                throw blamed.source
                        .location()
                        .error(side + " is periodic, but its partner " + partner
                                + " is not; make both periodic, or neither");
            }
        }
        if (sides.isEmpty()) {
            return outer;
        }
        fingerprint.add(PART, "periodic " + String.join(" ", sides));
        return outer.withPeriodic(sides.toArray(String[]::new));
    }

    private boolean isPeriodic(String wall) {
        Rule rule = winners.get(wall);
        return rule != null && rule.role == Role.PERIODIC;
    }

    private static boolean isSide(Rule rule, Geometry outer) {
        String key = Names.normal(rule.source.key());
        return key.matches("[xyz]-m(?:in|ax)") && outer.wallNames().contains(key);
    }

    /** Gives each wall its kind. The function gives the scenario's name for a wall of the geometry. */
    Geometry apply(Geometry geometry, UnaryOperator<String> asWritten) {
        Geometry walled = geometry;
        for (Map.Entry<Wall, List<String>> kind :
                byKind(geometry.wallNames(), asWritten).entrySet()) {
            walled = walled.with(kind.getKey(), kind.getValue().toArray(String[]::new));
        }
        return walled;
    }

    /** Adds the kinds of the walls, which are named and ordered as the scenario has them. */
    void addTo(Fingerprint fingerprint, List<String> written) {
        Map<Wall, List<String>> byKind = byKind(written, UnaryOperator.identity());
        fingerprint.add(PART, String.join(" ", byKind.getOrDefault(Wall.ABSORBING, List.of())));
        byKind.remove(Wall.ABSORBING);
        byKind.forEach((kind, walls) -> {
            fingerprint.add(PART, String.join("\n", walls));
            fingerprint.add(PART, kind.reactivity());
        });
    }

    private Map<Wall, List<String>> byKind(List<String> walls, UnaryOperator<String> asWritten) {
        Map<Wall, List<String>> byKind = new LinkedHashMap<>();
        for (String wall : walls) {
            Rule rule = winners.get(asWritten.apply(wall));
            if (rule != null && !rule.kind.equals(Wall.REFLECTING)) {
                byKind.computeIfAbsent(rule.kind, unused -> new ArrayList<>()).add(wall);
            }
        }
        return byKind;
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
        for (Rule rule : rules) {
            if (rule.role == Role.TARGET && !targets.containsKey(rule.source.key()) && winners.containsValue(rule)) {
                rule.source.note("takes no particles, since the outline's repair has dropped its walls");
            }
        }
        targets.replaceAll((key, walls) -> List.copyOf(walls));
        return Collections.unmodifiableMap(targets);
    }
}
