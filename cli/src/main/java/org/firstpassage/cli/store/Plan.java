package org.firstpassage.cli.store;

import java.util.Map;

/**
 * What a run set out to do.
 *
 * @param version the program that began the run
 * @param samples the number to reach, in all parts together
 * @param scenarioSamples the number in the scenario file, which --samples may have overridden
 * @param settings the values in place of the scenario's parameters
 */
public record Plan(
        String version,
        Map<String, String> fingerprint,
        long seed,
        long samples,
        long scenarioSamples,
        boolean events,
        Map<String, String> settings,
        Part part) {
    /** The number of samples that this run draws itself. */
    public long size() {
        return part.size(samples);
    }

    /** The plan of all parts together. */
    public Plan whole() {
        return new Plan(version, fingerprint, seed, samples, scenarioSamples, events, settings, Part.WHOLE);
    }
}
