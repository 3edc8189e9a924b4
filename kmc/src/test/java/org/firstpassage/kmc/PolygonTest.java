package org.firstpassage.kmc;

import static org.firstpassage.kmc.Expect.NEVER;
import static org.firstpassage.kmc.Expect.SAMPLES;
import static org.firstpassage.series.Wall.ABSORBING;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.firstpassage.series.Wall;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Reactive edges, traced outlines and disks in polygons, against boxes, disks and closed forms. */
class PolygonTest {
    private static final double[][] RECTANGLE = {{0, 0}, {2, 0}, {2, 1}, {0, 1}};

    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-3})
    void reactiveEdgesEqualTheBoxs(double tolerance) {
        Geometry box = Geometry.box(2, 1)
                .with(Wall.reactive(1.5), "y-min")
                .with(Wall.reactive(6), "x-max")
                .with(ABSORBING, "y-max");
        Geometry polygon = Geometry.polygon(RECTANGLE)
                .with(Wall.reactive(1.5), "edge-1")
                .with(Wall.reactive(6), "edge-2")
                .with(ABSORBING, "edge-3");
        for (double[] start : new double[][] {{0.2, 0.1}, {1.9, 0.2}}) {
            Tally expected = Ensemble.of(Simulation.of(box, 0.5), start, 0.4, 1).run(SAMPLES / 2);
            Tally actual = Ensemble.of(Simulation.of(polygon, 0.5).withTolerance(tolerance), start, 0.4, 2)
                    .run(SAMPLES / 20);
            assertAlike(expected.share("y-min"), actual.share("edge-1"));
            assertAlike(expected.share("y-max"), actual.share("edge-3"));
            assertAlike(expected.share(Outcome.ALIVE), actual.share(Outcome.ALIVE));
            assertAlike(expected.meanTime("y-min"), actual.meanTime("edge-1"));
        }
    }

    /**
     * Take an equilateral triangle of height 1, and the distances a, b and c from its edges. With q = κ/D, the mean
     * time is (q·abc + ab + bc + ca + 1/2q)/(q + 3): its Laplacian is −1, and its slope at an edge q times its value.
     */
    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-3})
    void aReactiveTriangleHasItsMeanTimeFromACorner(double tolerance) {
        double half = Math.sqrt(1.0 / 3);
        Geometry triangle = Geometry.polygon(new double[][] {{-half, 0}, {half, 0}, {0, 1}});
        Simulation simulation = Simulation.of(triangle.withAllWalls(Wall.reactive(2)), 1);
        Ensemble ensemble = Ensemble.of(simulation.withTolerance(tolerance), new double[] {0, 1}, NEVER, 1);
        Expect.near(0.25 / 5, Expect.mean(ensemble, SAMPLES / 100, Event::time));
    }

    /** A large error per hop widens the corner's sector, so that it takes some of the particles. */
    @Test
    void aCornersSidesShareItsParticlesAndCountInTheErrorBound() {
        Geometry polygon =
                Geometry.polygon(RECTANGLE).with(Wall.reactive(20), "edge-1").with(Wall.reactive(60), "edge-4");
        Geometry box = Geometry.box(2, 1).with(Wall.reactive(20), "y-min").with(Wall.reactive(60), "x-min");
        double[] corner = {0, 0};
        Tally expected = Ensemble.of(Simulation.of(box, 1), corner, NEVER, 1).run(SAMPLES / 4);
        Tally actual = Ensemble.of(Simulation.of(polygon, 1).withErrorPerHop(1e-4), corner, NEVER, 2)
                .run(SAMPLES / 20);
        assertAlike(expected.share("y-min"), actual.share("edge-1"));
        assertTrue(actual.errorBound() >= 1e-4);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-2, 1e-3})
    void aTracedCircleEqualsTheDiskUnderALocalRate(double tolerance) {
        Rate sink = Rate.of((r, t) -> 200 * Math.exp(-((r[0] - 0.9) * (r[0] - 0.9) + r[1] * r[1]) / 0.02), 200);
        double[] start = {0.9, 0.3};
        Ensemble expected = Ensemble.of(Simulation.of(Geometry.disk(1), 1).withRate(sink), start, 0.03, 1);
        Simulation traced = Simulation.of(Geometry.polygon(ring(3000, angle -> 1)), 1);
        Ensemble actual = Ensemble.of(traced.withRate(sink).withTolerance(tolerance), start, 0.03, 2);
        assertAlike(expected, actual, SAMPLES / 10, Event::time);
    }

    @Test
    void theHopsDoNotGrowWithTheVertices() {
        double few = meanHops(flower(1000).withTolerance(1e-3));
        assertEquals(1, meanHops(flower(30_000).withTolerance(1e-3)) / few, 0.25);
        assertTrue(few < 500, () -> few + " hops");
    }

    @Test
    void aToleranceIsAdvisedForATracedOutlineAlone() {
        double[] start = {-0.5, 0};
        assertTrue(flower(1000).estimateSpeedUp(1e-3, start, NEVER) > 5);
        assertTrue(flower(16).estimateSpeedUp(1e-3, start, NEVER) < 2);
    }

    /** Around a target of radius ρ, the mean time from r is ln(r/ρ)/2 − (r² − ρ²)/4 + (1 − ρ²)/2ρκ. */
    @Test
    void aReactiveDiskInATracedCircleHasItsMeanTime() {
        Geometry geometry = Geometry.polygon(ring(2000, angle -> 1))
                .withSpheres(Sphere.of("target", new double[2], 0.5))
                .with(Wall.reactive(10), "target");
        Ensemble ensemble = Ensemble.of(Simulation.of(geometry, 1).withTolerance(1e-2), new double[] {1, 0}, NEVER, 1);
        Expect.near(Math.log(2) / 2 - 0.75 / 4 + 0.075, Expect.mean(ensemble, SAMPLES / 10, Event::time));
    }

    /** One disk crosses a reflecting edge, and the other touches the reactive one. */
    @Test
    void disksInARectangleEqualThoseInTheBox() {
        Sphere[] disks = {
            Sphere.of("target", new double[] {0.4, 0.9}, 0.2), Sphere.of("target", new double[] {1.2, 0.2}, 0.2)
        };
        Geometry box =
                Geometry.box(2, 1).withSpheres(disks).with(ABSORBING, "target").with(Wall.reactive(2), "y-min");
        Geometry polygon = Geometry.polygon(RECTANGLE)
                .withSpheres(disks)
                .with(ABSORBING, "target")
                .with(Wall.reactive(2), "edge-1");
        double[] start = {0.5, 0.4};
        assertAlike(
                Ensemble.of(Simulation.of(box, 1), start, NEVER, 1),
                Ensemble.of(Simulation.of(polygon, 1), start, NEVER, 2),
                SAMPLES / 10,
                Event::time);
    }

    private static Simulation flower(int vertices) {
        double[][] outline = ring(vertices, angle -> 1 + 0.1 * Math.sin(5 * angle));
        return Simulation.of(Geometry.polygon(outline, ring(16, angle -> 0.1)).with(ABSORBING, "hole-1"), 1);
    }

    private static double meanHops(Simulation simulation) {
        return Expect.mean(Ensemble.of(simulation, new double[] {-0.5, 0}, NEVER, 1), 1000, Event::hops)
                .value();
    }

    private static double[][] ring(int vertices, DoubleUnaryOperator radius) {
        double[][] ring = new double[vertices][];
        Arrays.setAll(ring, i -> {
            double angle = 2 * Math.PI * i / vertices;
            return new double[] {
                radius.applyAsDouble(angle) * Math.cos(angle), radius.applyAsDouble(angle) * Math.sin(angle)
            };
        });
        return ring;
    }

    private static void assertAlike(Ensemble expected, Ensemble actual, long samples, ToDoubleFunction<Event> value) {
        assertAlike(Expect.mean(expected, samples, value), Expect.mean(actual, samples, value));
    }

    private static void assertAlike(Estimate expected, Estimate actual) {
        double error = Math.hypot(expected.standardError(), actual.standardError());
        assertEquals(expected.value(), actual.value(), Expect.SIGMAS * error);
    }
}
