package org.firstpassage.cli.report;

import java.util.List;
import java.util.stream.IntStream;
import org.firstpassage.kmc.Outcome;
import org.firstpassage.kmc.Tally;
import org.firstpassage.scenario.Scenario;

/** A finished run. It holds no clock time and no thread count, so the same run always gives the same files. */
public record Results(Scenario scenario, long seed, Tally tally) {
    /** In the order of the columns. */
    static final List<Outcome> OUTCOMES = List.of(Outcome.ALIVE, Outcome.ANNIHILATED, Outcome.ABSORBED);

    /** The word for an outcome in every file. */
    public static String name(Outcome outcome) {
        return switch (outcome) {
            case ALIVE -> "survived";
            case ANNIHILATED -> "annihilated";
            case ABSORBED -> "absorbed";
        };
    }

    String scenarioName() {
        return String.valueOf(scenario.file().getFileName());
    }

    /** The indices of the curve times to show. With no end given, they span the events and no more. */
    int[] curveRows() {
        int first = 0;
        int last = scenario.observation().times().length - 1;
        if (scenario.observation().isOpenEnded()) {
            while (last > 0 && tally.share(Outcome.ALIVE, last - 1).value() == 0) {
                last--;
            }
            while (first < last && tally.share(Outcome.ALIVE, first + 1).value() == 1) {
                first++;
            }
        }
        return IntStream.rangeClosed(first, last).toArray();
    }

    /** The share of all samples that are alive in a cell; indices past the dimension are ignored. */
    double cellShare(int snapshot, int i, int j, int k) {
        long count = switch (scenario.geometry().dimension()) {
            case 1 -> tally.cellCount(snapshot, i);
            case 2 -> tally.cellCount(snapshot, i, j);
            default -> tally.cellCount(snapshot, i, j, k);
        };
        return (double) count / tally.samples();
    }

    /** The cell counts along x, y and z, with 1 for an axis that the domain lacks. */
    int[] cells() {
        int[] cells = scenario.observation().cells();
        return IntStream.range(0, 3)
                .map(axis -> axis < cells.length ? cells[axis] : 1)
                .toArray();
    }
}
