package org.firstpassage.kmc;

import static org.firstpassage.series.Wall.ABSORBING;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Tallies that releases have stored open whole, and go on. The expected values are what those releases printed. */
class StoredTallyTest {
    private static final Geometry ONE_WALL = Geometry.box(1).with(ABSORBING, "x-min");
    private static final Geometry TWO_WALLS = Geometry.box(1).withAllWalls(ABSORBING);

    private static Ensemble ensemble(Geometry geometry) {
        return Ensemble.of(Simulation.of(geometry, 1).withRate(Rate.constant(2)), new double[] {0.25}, 0.5, 7)
                .withCurves(0.05, 0.1)
                .withSnapshots(new double[] {0.1}, 2);
    }

    private static byte[] stored(String name) throws IOException {
        try (InputStream in = StoredTallyTest.class.getResourceAsStream("/" + name + ".bin")) {
            return in.readAllBytes();
        }
    }

    @Test
    void format1OpensWhole() throws IOException {
        Tally old = ensemble(TWO_WALLS).withMaps(4).restore(stored("format-1/two-walls"));
        assertEquals("1000 samples: 140 annihilated, 858 absorbed, 2 alive", old.toString());
        assertEquals(Map.of("x-min", 669L, "x-max", 189L), old.absorbedByWall());
        assertEquals(new Estimate(0.07504678790225698, 0.0026865837740320457), old.meanTime(Outcome.ABSORBED));
        assertEquals(new Estimate(0.07714955595517073, 0.0025931591376080576), old.meanEventTime());
        assertEquals(0.267, old.shareAt(Outcome.ALIVE, 0.1).value());
        assertEquals(129, old.cellCount(0, 1));
        assertEquals(1267, old.hops());
        assertEquals(0.189, old.share("x-max").value());
        assertEquals(0, old.detailedSamples());
        assertTrue(Double.isNaN(old.meanTime("x-max").value()));
        assertEquals(List.of(), old.timeHistogram());
    }

    @Test
    void whatFormat1LacksComesFromTheLaterSamplesAlone() throws IOException {
        Ensemble ensemble = ensemble(TWO_WALLS).withMaps(4);
        Tally later = ensemble.run(1000, 3000);
        Tally both = ensemble.restore(stored("format-1/two-walls")).plus(later);
        assertEquals(3000, both.samples());
        assertEquals(2000, both.detailedSamples());
        assertEquals(189 + later.count("x-max"), both.count("x-max"));
        assertEquals(later.meanTime("x-max"), both.meanTime("x-max"));
        assertEquals(later.shareAt("x-max", 0.1), both.shareAt("x-max", 0.1));
        assertEquals(both.share("x-max"), both.shareAt("x-max", 0.5));
        assertEquals(both, ensemble.restore(both.toBytes()));
    }

    @Test
    void aLoneTargetOfFormat1HasItsTimeAndCurve() throws IOException {
        Tally old = ensemble(ONE_WALL).restore(stored("format-1/one-wall"));
        assertEquals(new Estimate(0.08221313909991272, 0.0037421446423767084), old.meanTime("x-min"));
        assertEquals(old.share(Outcome.ABSORBED, 1), old.shareAt("x-min", 0.1));
    }

    @Test
    void format2OpensWholeAndGoesOn() throws IOException {
        Ensemble ensemble = ensemble(TWO_WALLS).withMaps(4);
        Tally old = ensemble.restore(stored("format-2/two-walls"));
        assertArrayEquals(stored("format-2/two-walls"), old.toBytes());
        assertEquals(1000, old.detailedSamples());
        assertEquals(old.count("x-max"), old.mapCount(Outcome.ABSORBED, 3));
        assertEquals(new Estimate(0.1328917972019311, 0.00637827716225885), old.meanTime("x-max"));
        assertEquals(0.077, old.shareAt("x-max", 0.1).value());
        assertEquals(
                1.952, old.timeHistogram(0.0625, 0.125).get(0).density("x-min").value());
        assertEquals(1500, old.plus(ensemble.run(1000, 1500)).detailedSamples());
    }

    @Test
    void otherTargetsOrMapsAreRefused() {
        Ensemble ensemble = ensemble(TWO_WALLS);
        byte[] stored = ensemble.run(10).toBytes();
        Expect.refusal(() -> ensemble.withMaps(4).restore(stored), "other maps");
        Expect.refusal(
                () -> ensemble.withTargets(Map.of("ends", List.of("x-min", "x-max")))
                        .restore(stored),
                "other targets");
    }
}
