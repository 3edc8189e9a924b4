package org.firstpassage.cli.sweep;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.firstpassage.cli.report.Results;
import org.firstpassage.kmc.Estimate;
import org.firstpassage.kmc.Outcome;
import org.firstpassage.kmc.Tally;

/** The totals of one point. A sweep keeps these, and not the tallies, which can take megabytes each. */
public final class SweepRow {
    static final List<Outcome> OUTCOMES = List.of(Outcome.ALIVE, Outcome.ANNIHILATED, Outcome.ABSORBED);

    final long seed;
    final long samples;
    final Estimate meanEventTime;
    final double errorBound;
    final double tolerance;
    final List<String> targets;
    final List<String> notes;

    private final Map<Series, Estimate> shares = new HashMap<>();
    private final Map<Series, Estimate> meanTimes = new HashMap<>();

    public SweepRow(Results results) {
        Tally tally = results.tally();
        seed = results.seed();
        samples = tally.samples();
        meanEventTime = tally.meanEventTime();
        errorBound = tally.errorBound();
        tolerance = results.scenario().simulation().tolerance();
        targets = results.targets();
        notes = results.scenario().notes();
        for (Outcome outcome : OUTCOMES) {
            shares.put(Series.of(outcome), tally.share(outcome));
            meanTimes.put(Series.of(outcome), tally.meanTime(outcome));
        }
        for (String target : targets) {
            shares.put(Series.of(target), tally.share(target));
            meanTimes.put(Series.of(target), tally.meanTime(target));
        }
    }

    /** A wall whose reactivity is swept is no target where that is 0. */
    Estimate share(Series series) {
        return shares.getOrDefault(series, new Estimate(0, 0));
    }

    Estimate meanTime(Series series) {
        return meanTimes.getOrDefault(series, new Estimate(Double.NaN, Double.NaN));
    }
}
