package org.firstpassage.scenario.toml;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The keys of each table. [walls] and [parameters] take names that depend on the scenario, and are not listed. */
final class Keys {
    /** The name of the part above the first table. */
    static final String TOP = "";

    static final Map<String, List<String>> BY_TABLE = new LinkedHashMap<>();

    static {
        add(TOP, "diffusion start samples seed parameters domain walls rate transport accuracy observe");
        add("domain", "shape size radius vertices holes");
        add("rate", "formula grid scale first_row");
        add("transport", "speed detach_rate direction centre");
        add("accuracy", "gamma error_per_hop");

        add("start", "wall density points");
        add("observe", "until every times snapshots cells");
    }

    private Keys() {}

    private static void add(String table, String keys) {
        BY_TABLE.put(table, List.of(keys.split(" ")));
    }
}
