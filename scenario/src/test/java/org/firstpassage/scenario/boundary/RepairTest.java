package org.firstpassage.scenario.boundary;

import static org.firstpassage.scenario.Scenarios.assertAgrees;
import static org.firstpassage.scenario.Scenarios.assertNote;
import static org.firstpassage.scenario.Scenarios.assertRefused;
import static org.firstpassage.scenario.Scenarios.polygon;
import static org.firstpassage.scenario.Scenarios.read;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.firstpassage.scenario.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Polygon;

class RepairTest {
    private static final String POLYGON =
            "diffusion = 1|start = [2, 2]|walls.default = 'absorbing'|[domain]|shape = 'polygon'|vertices = 'v'|";
    private static final String PINCHED = "0,0|4,0|4,4|5,4|5,5|4,5|4,4|0,4";

    /** The mean exit time of a square of side 4 from its centre, by its Fourier series. */
    private static final double SQUARE = 1.178742;

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            0,0|4,0|4,2|5,2|4,2|4,4|0,4 @ v:3: the outline touches itself, first at edge-3, and is repaired: no area is dropped; whiskers without width, 1 long
            0,0|4,0|4,4|5,4|5,5|4,5|4,4|0,4 @ the part with the start is kept, and an area of 1 (5.88%) is dropped
            0,4|4,4|4,2|6,2|7,3|7,1|6,2|4,2|4,0|0,0 @ an area of 1 (5.88%) is dropped; whiskers without width, 2 long
            0,0|6,0|4,0|4,4|0,4 @ whiskers without width, 2 long
            """)
    void whatHangsOnASquareIsDropped(String rows, String note) {
        Scenario scenario = read(POLYGON, "v", rows);
        assertEquals(16, polygon(scenario).getArea());
        assertAgrees(SQUARE, scenario.ensemble(1).run(2_000).meanEventTime());
        assertNote(note, scenario);
    }

    @Test
    void thePartWithTheStartIsKeptAndItsWallsKeepTheirNames() {
        Scenario scenario = read(
                POLYGON.replace("[2, 2]", "[4.5, 4.5]").replace("walls.default", "walls.edge-4") + "scale = 1",
                "v",
                PINCHED);
        assertEquals(1, polygon(scenario).getArea());
        List<String> walls = scenario.targets().getOrDefault("edge-4", List.of());
        assertEquals(
                List.of("edge-4"), walls.stream().map(scenario::wallAsWritten).toList());
        // From the middle of a unit slab with one absorbing side.
        assertAgrees(0.375, scenario.ensemble(1).run(2_000).meanEventTime());
        assertNote("edge-4 takes no particles", read(POLYGON.replace("walls.default", "walls.edge-4"), "v", PINCHED));
    }

    @Test
    void aKeyholeBecomesAHole() {
        Polygon outline = polygon(read(POLYGON, "v", "0,0|9,0|9,5|6,5|6,3|4,3|4,6|6,6|6,5|9,5|9,9|0,9"));
        assertEquals(1, outline.getNumInteriorRing());
        assertEquals(75, outline.getArea());
    }

    /** The hole touches the bottom, and the top has no gap beside it either, so the right half cannot be reached. */
    @Test
    void aHoleThatTouchesTheOutlineLeavesNoGap() {
        Polygon halved = polygon(read(POLYGON + "holes = [[[4, 0], [5, 2], [4, 4], [3, 2]]]", "v", "0,0|8,0|8,4|0,4"));
        assertEquals(14, halved.getArea(), 1e-12);
        Polygon notched = polygon(read(POLYGON + "holes = [[[4, 0], [5, 2], [3, 2]]]", "v", "0,0|8,0|8,4|0,4"));
        assertEquals(0, notched.getNumInteriorRing());
        assertEquals(30, notched.getArea(), 0.002);
    }

    @Test
    void roundingDoesNotMakeATouchACrossing() {
        Scenario scenario = read(POLYGON, "v", "0,0|9,3|9,6|4,1.333|4,6|0,6");
        assertEquals(64.0 / 3, polygon(scenario).getArea(), 0.01);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '`', emptyValue = "", textBlock = """
            0,0|6,6|6,0|0,6 @ `` @ v:1: edge-1 crosses edge-3 at (3, 3)
            0,0|3,3|6,6|6,0|3,3|0,6 @ `` @ v:2: edge-2 crosses edge-5 at (3, 3)
            0,0|9,0|9,9|3,9|3,4|6,4|6,7|0,7 @ `` @ v:4: edge-4 crosses edge-7 at (3, 7)
            0,0|9,0|9,9|0,9 @ holes = [[[8, 4], [10, 4], [10, 5], [8, 5]]] @ v:2: edge-2 crosses hole-1-edge-
            0,0|9,0|9,9|0,9 @ holes = [[[10, 4], [11, 4], [10, 5]]] @ s.toml:7: the boundary through (10, 4) lies outside
            0,0|4,4|8,8 @ `` @ v:1: the outline encloses no area
            """)
    void aCrossingIsRefusedWithItsCoordinates(String rows, String keys, String expected) {
        assertRefused(expected, POLYGON + keys, "v", rows);
    }

    /** Flood fills of the mask tell which pixels its outline encloses, and which of them hang together. */
    @Property(tries = 60)
    void keepsThePixelsThatTheStartCanReach(@ForAll long seed, @ForAll boolean joinsDiagonals) {
        int side = 14;
        BiPredicate<Integer, Integer> mask = Masks.noise(seed, side);
        Set<List<Integer>> cell = Masks.flood(mask, 0, 0, joinsDiagonals);
        Set<List<Integer>> outside = Masks.flood(
                (i, j) -> Math.min(i, j) >= -1 && Math.max(i, j) <= side && !cell.contains(List.of(i, j)),
                -1,
                -1,
                !joinsDiagonals);
        Set<List<Integer>> kept = Masks.flood((i, j) -> !outside.contains(List.of(i, j)), 0, 0, false);
        Scenario scenario = read(
                POLYGON.replace("[2, 2]", "[0.05, 0.05]") + "scale = 0.1625",
                "v",
                Masks.traced(mask, 0, 0, joinsDiagonals));
        for (int pixel = 0; pixel < side * side; pixel++) {
            double[] centre = {0.1625 * (pixel % side + 0.5), 0.1625 * (Math.floorDiv(pixel, side) + 0.5)};
            assertEquals(
                    kept.contains(List.of(pixel % side, pixel / side)),
                    scenario.geometry().contains(centre));
        }
    }
}
