package org.firstpassage.benchmarks.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.results.RunResult;

/**
 * One benchmark at one choice of its parameters.
 *
 * @param name such as "Gaussian.gaussian" for that method of {@code GaussianBenchmark}
 * @param nanoseconds per operation in the fastest iteration, since other work on a machine only ever adds time
 */
record Timing(String name, Map<String, String> parameters, double nanoseconds) {
    static Timing of(RunResult result) {
        BenchmarkParams run = result.getParams();
        Map<String, String> parameters = new TreeMap<>();
        run.getParamsKeys().forEach(key -> parameters.put(key, run.getParam(key)));
        String name = run.getBenchmark().replaceFirst(".*\\.(\\w+)Benchmark\\.", "$1.");
        return new Timing(
                name, parameters, result.getPrimaryResult().getStatistics().getMin());
    }

    /** The fastest timing of each case, in the order of first appearance. */
    static List<Timing> fastest(List<Timing> timings) {
        Map<String, Timing> fastest = new LinkedHashMap<>();
        for (Timing timing : timings) {
            fastest.merge(timing.name + timing.parameters, timing, (a, b) -> a.nanoseconds <= b.nanoseconds ? a : b);
        }
        return List.copyOf(fastest.values());
    }

    /** Whether this has every parameter of the other, at the same value. */
    boolean isCaseOf(Timing other) {
        return parameters.entrySet().containsAll(other.parameters.entrySet());
    }
}
