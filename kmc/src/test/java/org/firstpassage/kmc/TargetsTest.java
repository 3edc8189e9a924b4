package org.firstpassage.kmc;

import static org.firstpassage.series.Wall.ABSORBING;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Targets, the histogram and the maps agree with closed forms, and with the events one by one. */
class TargetsTest {
    private static final Simulation INTERVAL = Simulation.of(Geometry.box(1).withAllWalls(ABSORBING), 1);

    /** The flux into x = 0 up to a time, from the sine series. */
    private static double takenAtZero(double start, double time) {
        return 1
                - start
                - IntStream.rangeClosed(1, 400)
                        .mapToDouble(n -> n * Math.PI)
                        .map(k -> 2 / k * Math.sin(k * start) * Math.exp(-k * k * time))
                        .sum();
    }

    @Test
    void competingEndsHaveTheirSharesTimesCurvesAndDensities() {
        double x = 0.25;
        Tally tally =
                Ensemble.of(INTERVAL, new double[] {x}).withCurves(0.1, 3 * 0.1).run(Expect.SAMPLES);
        assertEquals(List.of("x-min", "x-max"), tally.targets());
        Expect.near(x, tally.share("x-max"));
        Expect.near((1 - x * x) / 6, tally.meanTime("x-max"));
        Expect.near(x * (2 - x) / 6, tally.meanTime("x-min"));
        Expect.near(takenAtZero(x, 0.3), tally.shareAt("x-min", 0.3));
        Expect.near(takenAtZero(1 - x, 0.1), tally.shareAt("x-max", 0.1));
        for (TimeBin bin : tally.timeHistogram(0.01, 0.02, 0.1, 0.3, 0.5)) {
            double share = takenAtZero(x, bin.to()) - takenAtZero(x, bin.from());
            Expect.near(share / (bin.to() - bin.from()), bin.density("x-min"));
            Expect.near(1 - takenAtZero(x, bin.to()) - takenAtZero(1 - x, bin.to()), bin.survival());
        }
    }

    @Test
    void theHistogramAndTheMapsHoldEachEventOnce() {
        List<Event> events = new ArrayList<>();
        Simulation box = Simulation.of(Geometry.box(3, 2).with(ABSORBING, "x-max", "y-min"), 1);
        Tally tally = Ensemble.of(box.withRate(Rate.constant(1)), Start.among(new double[] {1, 1}, new double[] {2, 1}))
                .until(0.7)
                .withMaps(3, 2)
                .withEvents((event, i) -> events.add(event))
                .run(4000);
        events.removeIf(event -> event.outcome() == Outcome.ALIVE);
        List<TimeBin> bins = tally.timeHistogram();
        assertEquals(0.7, bins.get(bins.size() - 1).to());
        assertTrue(events.stream().allMatch(event -> event.time() >= bins.get(0).from()));
        for (TimeBin bin : bins) {
            long count = events.stream()
                    .filter(e -> e.time() >= bin.from() && e.time() < bin.to())
                    .count();
            assertEquals((double) count, bin.density().value() * (bin.to() - bin.from()) * 4000, 1e-9);
        }
        for (Outcome outcome : List.of(Outcome.ANNIHILATED, Outcome.ABSORBED)) {
            long count = events.stream()
                    .filter(e -> e.outcome() == outcome && e.position()[0] >= 2 && e.position()[1] < 1)
                    .count();
            assertEquals(count, tally.mapCount(outcome, 2, 0));
        }
    }

    @Test
    void aWindowCountsOnlyWhatIsInIt() {
        Tally tally = Ensemble.of(INTERVAL, new double[] {0.25})
                .withMaps(2)
                .withWindow(new double[] {0.5}, new double[] {1})
                .run(1000);
        assertEquals(0, tally.mapCount(Outcome.ABSORBED, 0));
        assertEquals(tally.count("x-max"), tally.mapCount(Outcome.ABSORBED, 1));
    }

    @Test
    void holesAndLongSeriesOfEdgesAreOneTargetEach() {
        double[][] outline = IntStream.range(0, 200)
                .mapToObj(i -> new double[] {3 * Math.cos(i * Math.PI / 100), 3 * Math.sin(i * Math.PI / 100)})
                .toArray(double[][]::new);
        Geometry cell = Geometry.polygon(outline, new double[][] {{1, 0}, {2, 0}, {1, 1}});
        Ensemble ensemble = Ensemble.of(Simulation.of(cell.withAllWalls(ABSORBING), 1), new double[2]);
        Tally tally = ensemble.run(300);
        assertEquals(List.of("edges", "hole-1"), tally.targets());
        assertEquals(300, tally.count("edges") + tally.count("hole-1"));
        Tally chosen =
                ensemble.withTargets(Map.of("nucleus", List.of("hole-1"))).run(300);
        assertEquals(tally.meanTime("hole-1"), chosen.meanTime("nucleus"));
    }

    @Test
    void mistakesAreRefusedByName() {
        Ensemble ensemble = Ensemble.of(INTERVAL, new double[] {0.25}).withCurves(1, 10);
        Tally tally = ensemble.run(10);
        Expect.refusal(() -> tally.share("rim"), "x-min", "rim");
        Expect.refusal(() -> tally.shareAt(Outcome.ALIVE, 2), "withCurves", "2.0");
        Expect.refusal(() -> tally.shareAt(Outcome.ALIVE, Double.NaN), "withCurves");
        Expect.refusal(() -> tally.mapCount(Outcome.ABSORBED, 0), "withMaps");
        Expect.refusal(() -> ensemble.until(5), "tMax");
        Expect.refusal(() -> ensemble.withTargets(Map.of("a", List.of("x-min"), "b", List.of("x-min"))), "two targets");
        Expect.refusal(() -> Ensemble.of(INTERVAL, rng -> new double[] {2}).run(1), "inside");
    }
}
