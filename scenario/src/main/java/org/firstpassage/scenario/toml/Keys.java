package org.firstpassage.scenario.toml;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The keys of each table. [walls] and [parameters] take names that depend on the scenario, and are not listed. */
final class Keys {
    /** The name of the part above the first table. */
    static final String TOP = "";

    static final Map<String, List<String>> BY_TABLE = new LinkedHashMap<>();

    /** The tables of which a scenario may have many. */
    static final Set<String> REPEATED = Set.of("sphere", "patch");

    /** The tables that stand in braces as the value of a key, with their place as a message gives it. */
    static final Map<String, String> INLINE = Map.of(
            "wall", "in the braces of a wall, as in rim = { reactivity = 4 }", "hole", "in the braces of a hole");

    static {
        add(
                TOP,
                "diffusion drift start samples seed parameters domain sphere patch walls rate transport accuracy observe");
        add("domain", "shape size radius dimension vertices holes outline scale resolution spheres header");
        add("sphere", "name centre radius");
        add("patch", "name on direction count half_angle");
        add("wall", "reactivity");
        add("hole", "file outline nucleus header");
        add("rate", "formula grid scale first_row pixel origin channel header row_names");
        add("transport", "speed detach_rate direction centre");
        add("accuracy", "gamma error_per_hop tolerance");

        add("start", "wall density points header");
        add("observe", "until every times snapshots cells map_cells window paths");
    }

    private Keys() {}

    private static void add(String table, String keys) {
        BY_TABLE.put(table, List.of(keys.split(" ")));
    }
}
