package org.firstpassage.scenario;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.firstpassage.scenario.input.Names;
import org.firstpassage.scenario.toml.Value;

/** The names by which a scenario may call its walls: each wall's own, those of groups, and ranges of edges. */
final class WallNames {
    static final String DEFAULT = "default";

    private static final Pattern RANGE = Pattern.compile("(.*edge-)([0-9]{1,6})-to-([0-9]{1,6})");
    private static final Pattern EDGE_OF_HOLE = Pattern.compile("(hole-[0-9]+)-edge-[0-9]+");

    private final Map<String, List<String>> groups = new LinkedHashMap<>();

    WallNames(List<String> walls) {
        groups.put(DEFAULT, walls);
        for (String wall : walls) {
            groups.put(Names.normal(wall), List.of(wall));
            Matcher edge = EDGE_OF_HOLE.matcher(wall);
            if (edge.matches()) {
                groups.computeIfAbsent(edge.group(1), unused -> new ArrayList<>())
                        .add(wall);
            }
        }
    }

    /** Lets a name stand for several walls, in place of a wall of that name. */
    void addGroup(String name, List<String> walls) {
        groups.put(name, walls);
    }

    /** Whether a name already stands for some walls, or has the form of a range. */
    boolean takes(String name) {
        return groups.containsKey(Names.normal(name))
                || RANGE.matcher(Names.normal(name)).matches();
    }

    List<String> known() {
        return List.copyOf(groups.keySet());
    }

    /** The walls that a name stands for. A range that does not fit is refused at the source's line. */
    Optional<List<String>> find(String name, Value source) {
        String key = Names.normal(name);
        Matcher range = RANGE.matcher(key);
        if (groups.containsKey(key) || !range.matches()) {
            return Optional.ofNullable(groups.get(key));
        }
        List<String> walls = IntStream.rangeClosed(Integer.parseInt(range.group(2)), Integer.parseInt(range.group(3)))
                .mapToObj(edge -> range.group(1) + edge)
                .toList();
        if (walls.isEmpty() || !groups.containsKey(walls.get(0)) || !groups.containsKey(walls.get(walls.size() - 1))) {
            throw source.error("must run from a lower to a higher edge that the domain has");
        }
        return Optional.of(walls);
    }
}
