package org.firstpassage.scenario.boundary;

import static org.firstpassage.scenario.Scenarios.assertNote;
import static org.firstpassage.scenario.Scenarios.polygon;
import static org.firstpassage.scenario.Scenarios.read;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.firstpassage.scenario.Scenario;
import org.firstpassage.scenario.Silhouette;
import org.firstpassage.series.Wall;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.algorithm.distance.DiscreteHausdorffDistance;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Polygon;

class SmoothingTest {
    private static final String POLYGON = "diffusion = 1|start = [0.5, 0.5]|[domain]|shape = 'polygon'|vertices = 'v'|";
    private static final String SMOOTHED = POLYGON + "resolution = 1|";

    private static String disk(int radius) {
        return Masks.traced((i, j) -> Math.hypot(i + 0.5, j + 0.5) < radius, 0, -radius, true);
    }

    @ParameterizedTest
    @ValueSource(ints = {6, 20, 100})
    void aStaircaseBecomesItsCircle(int radius) {
        Polygon traced = polygon(read(POLYGON, "v", disk(radius)));
        Polygon smoothed = polygon(read(SMOOTHED, "v", disk(radius)));
        assertEquals(8 * radius, traced.getLength());
        assertEquals(traced.getArea(), smoothed.getArea(), 1e-9);
        // Edges with a sagitta s make a polygon 2πs/3 longer than the circle of its area, and s is at most 0.1.
        assertEquals(2 * Math.sqrt(Math.PI * traced.getArea()), smoothed.getLength(), 2 * Math.PI * 0.1 / 3);
        for (Coordinate corner : smoothed.getCoordinates()) {
            assertEquals(radius, Math.hypot(corner.x, corner.y), 0.3);
        }
    }

    @Test
    void theEndsOfAWindowStayWhereTheyAre() {
        String walls = "[walls]|edge-20-to-27 = 'absorbing'|edge-28-to-40 = {reactivity = 2}";
        Scenario traced = read(POLYGON + walls, "v", disk(20));
        Scenario smoothed = read(SMOOTHED + walls, "v", disk(20));
        assertEquals(3, changes(traced).size());
        assertEquals(changes(traced), changes(smoothed));
        assertEquals(polygon(traced).getArea(), polygon(smoothed).getArea(), 1e-9);
        assertTrue(polygon(smoothed).getLength() < 0.81 * polygon(traced).getLength());
    }

    private static Set<List<Object>> changes(Scenario scenario) {
        List<Silhouette.Corner> ring = scenario.outline().rings().get(0);
        List<Wall> kinds = ring.stream()
                .map(corner -> scenario.geometry().wall(corner.wall()))
                .toList();
        return IntStream.range(0, ring.size())
                .filter(i -> !kinds.get(i).equals(kinds.get(Math.floorMod(i - 1, ring.size()))))
                .mapToObj(i -> List.<Object>of(ring.get(i).x(), ring.get(i).y(), kinds.get(i)))
                .collect(Collectors.toSet());
    }

    @Test
    void trueCornersAndStraightWallsStay() {
        String rectangle = Masks.traced((i, j) -> i >= 0 && j >= 0 && i < 30 && j < 12, 0, 0, true);
        Polygon smoothed = polygon(read(SMOOTHED, "v", rectangle));
        assertEquals(new Envelope(0, 30, 0, 12), smoothed.getEnvelopeInternal());
        assertEquals(84, smoothed.getLength(), 1e-9);
        assertEquals(
                4,
                polygon(read(POLYGON + "resolution = 1e-12", "v", "0,0|9,0|0,9"))
                        .getNumPoints());
    }

    @ParameterizedTest
    @ValueSource(strings = {"[12, -16]", "[11.9, -15.9]", "[0.5, -20]"})
    void aStartOnOrBesideTheWallStaysInside(String start) {
        Scenario scenario = read(SMOOTHED.replace("[0.5, 0.5]", start), "v", disk(20));
        assertTrue(scenario.geometry().contains(scenario.startSection().point()));
        assertTrue(polygon(scenario).getLength() < 135);
    }

    @Test
    void aToleranceOnPixelsPointsToResolution() {
        assertNote("s.toml:7: tolerance gains little", read(POLYGON + "[accuracy]|tolerance = 1e-3", "v", disk(20)));
        assertNote("", read(SMOOTHED + "[accuracy]|tolerance = 1e-3", "v", disk(20)));
    }

    /** Noise is all necks, spikes and pinches. The hole lies a hundredth of a pixel from the wall. */
    @Property(tries = 40)
    void keepsAreaAndTopologyWithinTheResolution(@ForAll long seed, @ForAll boolean joinsDiagonals) {
        String rows = Masks.traced(Masks.noise(seed, 10), 0, 0, joinsDiagonals);
        String holed = POLYGON + "holes = [[[3, 0.01], [4, 0.3], [3.5, 0.9], [2.5, 0.6]]]|";
        double resolution = List.of(0.3, 1.0, 1.0, 4.0).get((int) (seed & 3));
        Polygon traced = polygon(read(holed, "v", rows));
        Polygon smoothed = polygon(read(holed + "resolution = " + resolution, "v", rows));
        assertTrue(smoothed.isValid());
        assertEquals(traced.getNumInteriorRing(), smoothed.getNumInteriorRing());
        assertEquals(traced.getArea(), smoothed.getArea(), 1e-9);
        assertTrue(DiscreteHausdorffDistance.distance(traced, smoothed, 0.25) <= resolution);
    }
}
