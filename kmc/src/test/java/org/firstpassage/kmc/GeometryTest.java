package org.firstpassage.kmc;

import static org.firstpassage.kmc.Expect.NEVER;
import static org.firstpassage.series.Wall.ABSORBING;
import static org.firstpassage.series.Wall.REFLECTING;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.junit.jupiter.api.Test;

/** Wall names, starts on walls, the error bound, and what is refused. */
class GeometryTest {
    private static final double[][] SQUARE = {{0, 0}, {4, 0}, {4, 4}, {0, 4}};
    private static final double[][] HOLE = {{1, 1}, {2, 1}, {1, 2}};

    private final UniformRandomProvider rng = RandomSource.XO_SHI_RO_256_PP.create(1L);

    @Test
    void wallsAreNamedInTheOrderGiven() {
        assertEquals(
                List.of("x-min", "x-max", "y-min", "y-max"), Geometry.box(1, 2).wallNames());
        assertEquals(List.of("rim"), Geometry.ball(1).wallNames());
        double[][] closedClockwise = {{0, 0}, {0, 4}, {4, 4}, {4, 0}, {0, 0}};
        Geometry geometry = Geometry.polygon(closedClockwise, HOLE).with(ABSORBING, "hole-1", "edge-2");
        assertEquals(7, geometry.wallNames().size());
        assertEquals(ABSORBING, geometry.wall("hole-1-edge-3"));
        assertEquals(REFLECTING, geometry.wall("edge-1"));
        assertFalse(geometry.contains(new double[] {1.2, 1.2}));
        for (int i = 0; i < 300; i++) {
            Event event = Simulation.of(geometry, 1).next(new double[] {2, 3}, NEVER, rng);
            double[] r = event.position();
            double offWall = switch (event.wall().orElseThrow()) {
                case "edge-2" -> r[1] - 4;
                case "hole-1-edge-1" -> r[1] - 1;
                case "hole-1-edge-2" -> r[0] + r[1] - 3;
                default -> r[0] - 1;
            };
            assertEquals(0, offWall, 1e-14);
        }
    }

    @Test
    void aStartOnAnAbsorbingWallIsAbsorbedAtOnce() {
        double[] start = {4, 3};
        List<Geometry> geometries = List.of(
                Geometry.box(4, 4).with(ABSORBING, "x-max"),
                Geometry.polygon(SQUARE).with(ABSORBING, "edge-2"),
                Geometry.disk(5).withAllWalls(ABSORBING));
        for (Geometry geometry : geometries) {
            Event event = Simulation.of(geometry, 1).next(start, 2, 3, rng);
            assertEquals(Outcome.ABSORBED, event.outcome());
            assertEquals(2, event.time());
            assertArrayEquals(start, event.position());
        }
    }

    @Test
    void aStartOnAReflectingWallOrCornerIsOrdinary() {
        double[] start = {1, 2};
        for (Geometry geometry :
                List.of(Geometry.box(1, 2), Geometry.polygon(SQUARE, HOLE), Geometry.disk(Math.sqrt(5)))) {
            Estimate square = Expect.mean(Ensemble.of(Simulation.of(geometry, 1), start, 1e-8, 1), 20_000, event -> {
                assertEquals(Optional.empty(), event.wall());
                assertTrue(geometry.contains(event.position()));
                return Math.pow(event.position()[0] - 1, 2) + Math.pow(event.position()[1] - 2, 2);
            });
            Expect.near(4e-8, square);
        }
    }

    @Test
    void theErrorBoundCountsMaximumDistanceHops() {
        Simulation simulation = Simulation.of(Geometry.polygon(SQUARE, HOLE), 1);
        assertEquals(1e-12, simulation.errorPerHop());
        // The paper's table: 1 − w₂d(6) = 2.40e-4.
        assertEquals(2.40e-4, simulation.withGamma(6).errorPerHop(), 1e-6);
        assertEquals(6, simulation.withErrorPerHop(2.40e-4).gamma(), 0.01);
        assertEquals(0, simulation.next(HOLE[0], 1, rng).errorBound());
        Rate local = Rate.of((r, t) -> r[0] > 0 ? 1e6 : 0, (low, high, from, to) -> high[0] > 0 ? 1e6 : 0);
        Event event = Simulation.of(Geometry.disk(1), 1).withRate(local).next(new double[] {-1, 0}, 1, rng);
        assertTrue(event.errorBound() >= 1e-12 && event.errorBound() <= 1e-12 * event.hops());
    }

    @Test
    void badGeometriesAreRefusedByName() {
        Expect.refusal(() -> Geometry.polygon(new double[][] {{0, 0}, {1, 1}, {1, 0}, {0, 1}}), "vertex 1", "crosses");
        Expect.refusal(() -> Geometry.polygon(SQUARE, new double[][] {{5, 5}, {6, 5}, {5, 6}}), "vertex 1", "outside");
        Expect.refusal(() -> Geometry.polygon(SQUARE, new double[][] {{1, 1}, {6, 1}, {1, 2}}), "hole-1", "crosses");
        Expect.refusal(() -> Geometry.polygon(new double[][] {{0, 0}, {1, 0}, {2, 0}}), "runs back");
        Expect.refusal(() -> Geometry.polygon(new double[][] {{0, 0}, {1, Double.NaN}, {0, 1}}), "vertex 2", "NaN");
        Expect.refusal(() -> Geometry.box(1, 1).with(ABSORBING, "z-max"), "z-max");
        Expect.refusal(() -> Geometry.box(1, -2), "-2.0");
        Expect.refusal(() -> Geometry.disk(0), "radius");
    }

    @Test
    void badRunsAreRefusedByName() {
        Simulation simulation = Simulation.of(Geometry.polygon(SQUARE, HOLE), 1);
        Expect.refusal(() -> simulation.next(new double[] {1.2, 1.2}, 1, rng), "start", "(1.2, 1.2)");
        Expect.refusal(() -> simulation.next(new double[3], 1, rng), "start", "2 coordinates");
        Expect.refusal(() -> simulation.next(new double[2], Double.NaN, rng), "tMax", "NaN");
        Expect.refusal(() -> Simulation.of(Geometry.box(1), 0), "diffusion");
    }
}
