package org.firstpassage.cli.sweep;

import org.firstpassage.cli.report.Results;
import org.firstpassage.kmc.Outcome;
import org.firstpassage.scenario.input.Names;
import org.jspecify.annotations.Nullable;

/**
 * Some of the samples, whose share and mean time are followed along a sweep.
 *
 * @param target null for all samples with the outcome
 */
record Series(Outcome outcome, @Nullable String target) {
    static Series of(Outcome outcome) {
        return new Series(outcome, null);
    }

    static Series of(String target) {
        return new Series(Outcome.ABSORBED, target);
    }

    /** The way to it in summary.json. */
    String key() {
        return target == null ? Results.name(outcome) : "targets." + target;
    }

    String label() {
        if (target == null) {
            return Results.name(outcome);
        }
        return "at " + (Names.normal(target).equals("default") ? "the other walls" : target);
    }

    boolean hasTime() {
        return outcome != Outcome.ALIVE;
    }
}
