package org.firstpassage.cli.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.firstpassage.cli.store.Request;
import org.firstpassage.cli.store.ResultFolder;
import org.firstpassage.cli.sweep.Sweep;
import org.firstpassage.scenario.Scenario;
import org.firstpassage.scenario.ScenarioSource;
import org.firstpassage.scenario.input.InputException;

/** A scenario at each point of a request. A run without a sweep has one point. Thread-safe. */
final class Study {
    private final ScenarioSource source;
    private final Request request;
    private final Scenario first;

    /** The names of all the scenario's parameters, in the order of its file. */
    private final List<String> names;

    /** Reads the first point, and spells the request's parameters as the file does. */
    Study(ScenarioSource source, Request typed) {
        this.source = source;
        first = read(typed, 0, overrides(typed, 0));
        names = List.copyOf(first.parameters().keySet());
        request = new Request(
                tidy(typed.settings()),
                typed.sweep().renamed(this::spelling),
                typed.seed(),
                typed.samples(),
                typed.events(),
                typed.part());
    }

    private static Map<String, String> overrides(Request request, int point) {
        Map<String, String> overrides = new LinkedHashMap<>(request.settings());
        request.sweep().settings(point).forEach((name, value) -> {
            if (overrides.put(name, value) != null) {
                throw new InputException("the parameter " + name + " is both set and swept; choose one of the two");
            }
        });
        return overrides;
    }

    private String spelling(String typed) {
        return names.contains(typed)
                ? typed
                : names.stream().filter(typed::equalsIgnoreCase).findFirst().orElseThrow();
    }

    /** In the spelling and the order of the file, so that the same values give the same result files. */
    private Map<String, String> tidy(Map<String, String> settings) {
        List<Map.Entry<String, String>> entries = new ArrayList<>(settings.entrySet());
        entries.sort(Comparator.comparingInt(entry -> names.indexOf(spelling(entry.getKey()))));
        Map<String, String> tidy = new LinkedHashMap<>();
        entries.forEach(entry -> tidy.put(spelling(entry.getKey()), entry.getValue()));
        return tidy;
    }

    private Scenario read(Request asked, int point, Map<String, String> overrides) {
        try {
            Scenario scenario = source.read(overrides);
            // Refuses a run that can never end.
            scenario.ensemble(scenario.seed());
            return scenario;
        } catch (InputException e) {
            throw refusal(asked.sweep(), point, e);
        }
    }

    /** Names the point of a sweep before a refusal. */
    static InputException refusal(Sweep sweep, int point, InputException cause) {
        return sweep.isNone() ? cause : new InputException("at " + sweep.label(point) + ": " + cause.getMessage());
    }

    /** Reads a point anew, since thousands of them might not fit in memory. */
    Scenario scenario(int point) {
        Map<String, String> overrides = tidy(overrides(request, point));
        boolean known = List.copyOf(overrides.entrySet())
                .equals(List.copyOf(first.overrides().entrySet()));
        return known ? first : read(request, point, overrides);
    }

    ScenarioSource source() {
        return source;
    }

    Request request() {
        return request;
    }

    Sweep sweep() {
        return request.sweep();
    }

    Path folder(Path root, int point) {
        return ResultFolder.ofPoint(root, sweep(), point);
    }
}
