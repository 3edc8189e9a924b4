package org.firstpassage.cli.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.firstpassage.kmc.Outcome;
import org.firstpassage.kmc.Tally;
import org.firstpassage.scenario.Scenario;
import org.firstpassage.scenario.Window;
import org.firstpassage.scenario.input.Names;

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

    /** The targets in the order of the scenario. */
    public List<String> targets() {
        return List.copyOf(scenario.targets().keySet());
    }

    List<String> wallsOf(String target) {
        return scenario.targets().getOrDefault(target, List.of());
    }

    /** The words for a target that follow "at". The key default is no place. */
    String place(String target) {
        List<String> walls = wallsOf(target);
        if (!Names.normal(target).equals("default")) {
            return target;
        }
        if (walls.size() == 1) {
            return scenario.wallAsWritten(walls.get(0));
        }
        return walls.size() == scenario.geometry().wallNames().size() ? "all walls" : "the other walls";
    }

    /** How many particles each wall took, by the wall's name in the scenario. */
    Map<String, Long> absorbedByWall() {
        Map<String, Long> counts = new LinkedHashMap<>();
        tally.absorbedByWall().forEach((wall, count) -> counts.merge(scenario.wallAsWritten(wall), count, Long::sum));
        return counts;
    }

    int dimension() {
        return scenario.geometry().dimension();
    }

    Window window() {
        return scenario.observation().window();
    }

    /** The indices of the curve times to show. With no end given, they span the events and no more. */
    int[] curveRows() {
        int first = 0;
        int last = scenario.observation().times().length - 1;
        if (scenario.observation().isOpenEnded()) {
            double escaped = tally.share(Outcome.ALIVE).value();
            while (last > 0 && tally.share(Outcome.ALIVE, last - 1).value() == escaped) {
                last--;
            }
            // Some drawn starts may lie on an absorbing patch, and end at time 0.
            double atFirst = scenario.startSection().isPoint()
                    ? 1
                    : tally.share(Outcome.ALIVE, 0).value();
            while (first < last && tally.share(Outcome.ALIVE, first + 1).value() == atFirst) {
                first++;
            }
        }
        return IntStream.rangeClosed(first, last).toArray();
    }

    /** The share of all samples that are alive in each cell. */
    CellValues snapshot(int index) {
        return new CellValues(
                scenario.observation().cells(), cell -> (double) tally.cellCount(index, cell) / tally.samples());
    }

    /** The share of all samples that were annihilated, or absorbed, in each cell. */
    CellValues map(Outcome outcome) {
        double samples = (double) Math.max(1, tally.detailedSamples());
        return new CellValues(scenario.observation().mapCells(), cell -> tally.mapCount(outcome, cell) / samples);
    }
}
