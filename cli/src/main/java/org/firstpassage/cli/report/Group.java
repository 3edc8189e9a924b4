package org.firstpassage.cli.report;

import java.awt.Color;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.firstpassage.cli.plot.Palette;
import org.firstpassage.kmc.Estimate;
import org.firstpassage.kmc.Outcome;
import org.firstpassage.kmc.Tally;
import org.firstpassage.kmc.TimeBin;

/**
 * Some of the samples, with the name and the colour that they have in every picture.
 *
 * @param share gives their share of all samples up to a time of the curves
 * @param density gives the density of their events in a bin
 */
record Group(String name, Color colour, Function<Double, Estimate> share, Function<TimeBin, Estimate> density) {
    /** The kinds of event that occur. */
    static List<Group> events(Results results) {
        Tally tally = results.tally();
        return Stream.of(Outcome.ANNIHILATED, Outcome.ABSORBED)
                .filter(outcome -> tally.count(outcome) > 0)
                .map(outcome -> new Group(
                        Results.name(outcome),
                        Palette.of(outcome),
                        time -> tally.shareAt(outcome, time),
                        bin -> bin.density(outcome)))
                .toList();
    }

    /** The targets that have a colour of their own and are hit; none unless several compete. */
    static List<Group> targets(Results results) {
        Tally tally = results.tally();
        List<String> all = results.targets();
        return all.stream()
                .limit(all.size() > 1 && tally.detailedSamples() > 0 ? Palette.TARGETS : 0)
                .filter(target -> tally.count(target) > 0)
                .map(target -> new Group(
                        "at " + results.place(target),
                        Palette.target(all.indexOf(target), all.size()),
                        time -> tally.shareAt(target, time),
                        bin -> bin.density(target)))
                .toList();
    }

    /** The values, each moved by some standard errors and kept within limits. */
    static double[] shifted(List<Estimate> estimates, int errors, double least, double most) {
        return estimates.stream()
                .mapToDouble(each -> Math.min(most, Math.max(least, each.value() + errors * each.standardError())))
                .toArray();
    }
}
