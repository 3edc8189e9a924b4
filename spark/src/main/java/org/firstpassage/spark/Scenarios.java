package org.firstpassage.spark;

import java.lang.ref.SoftReference;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.spark.SparkFiles;
import org.firstpassage.cli.store.ScenarioArchive;
import org.firstpassage.scenario.Scenario;

/** The scenarios that this process has read. Its tasks share them, with the bounds that a rate has worked out. */
final class Scenarios {
    private record Key(String archive, Map<String, String> overrides) {}

    /** They stay open while the executor lives, which is for one command. */
    private static final Map<String, ScenarioArchive> ARCHIVES = new HashMap<>();

    /** The latest used come last. A scenario with a large grid may have to go sooner, hence the soft references. */
    private static final Map<Key, SoftReference<Scenario>> RECENT = new LinkedHashMap<>();

    private Scenarios() {}

    static synchronized Scenario read(String archive, Map<String, String> overrides) {
        Key key = new Key(archive, overrides);
        SoftReference<Scenario> known = RECENT.remove(key);
        Scenario scenario = known == null ? null : known.get();
        if (scenario == null) {
            scenario = ARCHIVES.computeIfAbsent(archive, name -> ScenarioArchive.open(Path.of(SparkFiles.get(name))))
                    .source()
                    .read(overrides);
        }
        RECENT.put(key, new SoftReference<>(scenario));
        if (RECENT.size() > SparkEngine.MOST_RUNS) {
            RECENT.remove(RECENT.keySet().iterator().next());
        }
        return scenario;
    }
}
