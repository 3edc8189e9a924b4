package org.firstpassage.cli.report;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.firstpassage.cli.output.Csv;
import org.firstpassage.kmc.Event;
import org.firstpassage.kmc.Outcome;
import org.firstpassage.kmc.TimeBin;
import org.firstpassage.scenario.Observation;
import org.firstpassage.scenario.Scenario;
import org.firstpassage.scenario.text.Decimals;

/** A few particles, followed in equal steps of time. They are drawn apart from the samples, with the run's seed. */
final class SamplePaths {
    private static final int MOST_STEPS = 2_000;

    /** The steps that a typical particle lives for, at least, and those in the time to cross the domain. */
    private static final int STEPS_PER_LIFE = 400;

    private static final int STEPS_PER_CROSSING = 4_000;

    /** A particle's start, and where it is after each step. The last event is its end, unless it is still alive. */
    @SuppressWarnings("ArrayRecordComponent") // Traces are never compared.
    record Trace(double[] start, List<Event> events) {
        Event last() {
            return events.get(events.size() - 1);
        }
    }

    private SamplePaths() {}

    static List<Trace> of(Results results) {
        Scenario scenario = results.scenario();
        double[] times = times(results);
        UniformRandomProvider rng = new SplittableRandom(results.seed())::nextLong;
        List<Trace> traces = new ArrayList<>();
        while (traces.size() < scenario.observation().paths()) {
            double[] start = scenario.startSection().sampler().draw(rng);
            traces.add(new Trace(start, scenario.simulation().path(start, times, rng)));
        }
        return traces;
    }

    private static double[] times(Results results) {
        Observation observation = results.scenario().observation();
        double life = results.tally().timeHistogram().stream()
                .filter(bin -> bin.survival().value() < 0.5)
                .mapToDouble(TimeBin::to)
                .findFirst()
                .orElse(observation.until());
        double longest = Math.min(life / STEPS_PER_LIFE, observation.crossingTime() / STEPS_PER_CROSSING);
        double step = Double.parseDouble(Decimals.rounded(longest, 2));
        return IntStream.rangeClosed(1, MOST_STEPS)
                .mapToDouble(i -> Math.min(observation.until(), Double.parseDouble(Decimals.rounded(i * step, 12))))
                .distinct()
                .toArray();
    }

    static void write(List<Trace> traces, Results results, Writer out) throws IOException {
        out.write("path,outcome,t," + "x,y,z,".substring(0, 2 * results.dimension()) + "wall\n");
        for (int i = 0; i < traces.size(); i++) {
            out.write(row(i, Outcome.ALIVE, 0, traces.get(i).start, ""));
            for (Event event : traces.get(i).events) {
                String wall =
                        event.wall().map(results.scenario()::wallAsWritten).orElse("");
                out.write(row(i, event.outcome(), event.time(), event.position(), wall));
            }
        }
    }

    private static String row(int path, Outcome outcome, double time, double[] position, String wall) {
        return (path + 1) + "," + Results.name(outcome) + "," + Decimals.exact(time) + ","
                + Arrays.stream(position).mapToObj(Decimals::exact).collect(Collectors.joining(","))
                + "," + Csv.cell(wall) + "\n";
    }
}
