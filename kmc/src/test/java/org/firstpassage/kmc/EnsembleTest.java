package org.firstpassage.kmc;

import static org.firstpassage.series.Wall.ABSORBING;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Tallies depend on the seed alone, add up, and say what the events say. */
class EnsembleTest {
    private static final Geometry BOX = Geometry.box(3, 2).with(ABSORBING, "x-max");

    static Stream<Geometry> geometries() {
        double[][] star = new double[40][];
        for (int i = 0; i < star.length; i++) {
            double radius = 2 + 0.3 * (i % 2);
            star[i] = new double[] {radius * Math.cos(i * Math.PI / 20), radius * Math.sin(i * Math.PI / 20)};
        }
        return Stream.of(BOX, Geometry.disk(2), Geometry.polygon(star).with(ABSORBING, "edge-3"));
    }

    /** Each call has caches of its own. */
    private static Ensemble ensemble(Geometry geometry, long seed) {
        Rate rate =
                Rate.of((r, t) -> r[1] > 1.5 ? 900 * t : 0.1, (low, high, from, to) -> high[1] > 1.5 ? 900 * to : 0.1);
        return Ensemble.of(Simulation.of(geometry, 1).withRate(rate), rng -> new double[] {1, rng.nextDouble(0.9)})
                .until(2)
                .withSeed(seed)
                .withMaps(5, 4)
                .withCurves(0, 1, 2)
                .withSnapshots(new double[] {0, 1}, 3, 2);
    }

    @ParameterizedTest
    @MethodSource("geometries")
    void threadsAndSplitsDoNotMatter(Geometry geometry) {
        Tally whole = ensemble(geometry, 1).withThreads(1).run(3000);
        assertEquals(whole, ensemble(geometry, 1).withThreads(7).run(3000));
        assertEquals(
                whole,
                ensemble(geometry, 1).run(1234, 3000).plus(ensemble(geometry, 1).run(0, 1234)));
        assertNotEquals(whole, ensemble(geometry, 2).run(3000));
    }

    @Test
    void theTallyIsThatOfTheEvents() {
        List<Event> events = new ArrayList<>();
        Tally tally = ensemble(BOX, 1)
                .withEvents((event, index) -> {
                    assertEquals(100 + events.size(), index);
                    events.add(event);
                })
                .run(100, 5100);
        for (Outcome outcome : Outcome.values()) {
            SummaryStatistics times = new SummaryStatistics();
            events.stream().filter(event -> event.outcome() == outcome).forEach(event -> times.addValue(event.time()));
            assertEquals(times.getN(), tally.count(outcome));
            assertEquals(times.getMean(), tally.meanTime(outcome).value(), 1e-13);
            assertEquals(
                    Math.sqrt(times.getVariance() / times.getN()),
                    tally.meanTime(outcome).standardError(),
                    1e-13);
        }
        assertEquals(
                events.stream().filter(event -> event.time() > 1).count() / 5000.0,
                tally.share(Outcome.ALIVE, 1).value());
        assertEquals(events.stream().mapToLong(Event::hops).sum(), tally.hops());
        assertEquals(5000, tally.cellCount(0, 1, 0));
    }

    @Test
    void aStoppedRunIsTheStartOfTheWholeOne() {
        Tally stopped = ensemble(BOX, 1).withProgress(done -> done == 0).run(Long.MAX_VALUE);
        assertTrue(stopped.samples() > 0);
        assertEquals(ensemble(BOX, 1).run(stopped.samples()), stopped);
    }

    @Test
    void storedTalliesComeBackOrAreRefused() {
        Ensemble ensemble = ensemble(BOX, 1);
        Tally tally = ensemble.run(500);
        byte[] stored = tally.toBytes();
        assertEquals(tally, ensemble.restore(stored));
        Expect.refusal(() -> ensemble.withCurves(0, 1.5, 2).restore(stored), "other times");
        Expect.refusal(() -> tally.plus(ensemble.withCurves(1).run(1)), "different observations");
        stored[20]++;
        Expect.refusal(() -> ensemble.restore(stored), "damaged");
    }

    @Test
    void badSettingsAreRefusedByName() {
        Ensemble ensemble = ensemble(BOX, 1);
        Expect.refusal(() -> ensemble.withCurves(1, 3), "tMax", "3.0");
        Expect.refusal(() -> ensemble.withCurves(1, 1), "increase");
        Expect.refusal(() -> ensemble.withSnapshots(new double[] {1}, 5), "one per axis");
        Expect.refusal(() -> ensemble.withThreads(0), "threads");
        Expect.refusal(() -> ensemble.run(-1), "samples");
    }
}
