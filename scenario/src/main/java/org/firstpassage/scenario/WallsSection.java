package org.firstpassage.scenario;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.firstpassage.kmc.Geometry;
import org.firstpassage.scenario.input.Names;
import org.firstpassage.scenario.toml.Section;
import org.firstpassage.scenario.toml.Value;
import org.firstpassage.series.Wall;

/** Reads [walls]. Of two keys that cover a wall, the one that covers fewer walls wins, wherever it stands. */
final class WallsSection {
    private static final Pattern RANGE = Pattern.compile("(.*edge-)([0-9]{1,6})-to-([0-9]{1,6})");

    private record Rule(List<String> walls, boolean isDefault, Wall kind) {}

    /** The walls that each key stands for. */
    private final Map<String, List<String>> groups = new LinkedHashMap<>();

    private WallsSection(List<String> walls) {
        groups.put("default", walls);
        for (String wall : walls) {
            groups.put(wall, List.of(wall));
            if (wall.startsWith("hole-")) {
                String hole = wall.substring(0, wall.indexOf("-edge"));
                groups.computeIfAbsent(hole, unused -> new ArrayList<>()).add(wall);
            }
        }
    }

    static Geometry apply(Section section, Geometry geometry, Fingerprint fingerprint) {
        WallsSection reader = new WallsSection(geometry.wallNames());
        List<Rule> rules = new ArrayList<>();
        for (Value value : section.values()) {
            List<String> walls = reader.walls(value, section);
            rules.add(new Rule(walls, Names.normal(value.key()).equals("default"), kind(value)));
        }
        rules.sort(Comparator.comparing(Rule::isDefault)
                .thenComparing(rule -> rule.walls.size())
                .reversed());
        Map<String, Wall> kinds = new LinkedHashMap<>();
        rules.forEach(rule -> rule.walls.forEach(wall -> kinds.put(wall, rule.kind)));
        Map<Wall, List<String>> byKind = new LinkedHashMap<>();
        for (String wall : geometry.wallNames()) {
            byKind.computeIfAbsent(kinds.getOrDefault(wall, Wall.REFLECTING), unused -> new ArrayList<>())
                    .add(wall);
        }
        fingerprint.add("[walls]", String.join(" ", byKind.getOrDefault(Wall.ABSORBING, List.of())));
        Geometry walled = geometry;
        for (Map.Entry<Wall, List<String>> kind : byKind.entrySet()) {
            walled = walled.with(kind.getKey(), kind.getValue().toArray(String[]::new));
        }
        return walled;
    }

    private static Wall kind(Value value) {
        return value.word("absorbing", "reflecting").equals("absorbing") ? Wall.ABSORBING : Wall.REFLECTING;
    }

    private List<String> walls(Value value, Section section) {
        String key = Names.normal(value.key());
        List<String> walls = groups.get(key);
        if (walls != null) {
            return walls;
        }
        Matcher range = RANGE.matcher(key);
        if (!range.matches()) {
            throw section.unknown(value, List.copyOf(groups.keySet()));
        }
        walls = IntStream.rangeClosed(Integer.parseInt(range.group(2)), Integer.parseInt(range.group(3)))
                .mapToObj(edge -> range.group(1) + edge)
                .toList();
        if (walls.isEmpty() || !groups.containsKey(walls.get(0)) || !groups.containsKey(walls.get(walls.size() - 1))) {
            throw value.error("must run from a lower to a higher edge that the domain has");
        }
        return walls.stream().filter(groups::containsKey).toList();
    }
}
