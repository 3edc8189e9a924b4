package org.firstpassage.properties.kmc;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.firstpassage.kmc.Ensemble;
import org.firstpassage.kmc.Event;
import org.firstpassage.kmc.Geometry;
import org.firstpassage.kmc.Outcome;
import org.firstpassage.kmc.Rate;
import org.firstpassage.kmc.Simulation;
import org.firstpassage.kmc.Sphere;
import org.firstpassage.kmc.Tally;
import org.firstpassage.kmc.Transport;
import org.firstpassage.properties.Fit;
import org.firstpassage.series.Wall;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;

/** Particles in random polygons. Means are held to five standard errors, a false-alarm rate of 6e-7 each. */
class PolygonProperties {
    private static final double ROUNDING = 1e-12;

    @Provide
    Arbitrary<RandomPolygon> stars() {
        return Arbitraries.randomValue(RandomPolygon::star);
    }

    @Provide
    Arbitrary<RandomPolygon> cells() {
        return Arbitraries.randomValue(RandomPolygon::traced);
    }

    @Provide
    Arbitrary<RandomPolygon> anyPolygons() {
        return Arbitraries.oneOf(stars(), cells());
    }

    @Provide
    Arbitrary<RandomPolygon> thinWalls() {
        return Arbitraries.randomValue(RandomPolygon::withThinWall);
    }

    @Provide
    Arbitrary<RandomPolygon> windingWalls() {
        return Arbitraries.randomValue(RandomPolygon::withThinWindingWall);
    }

    @Provide
    Arbitrary<Double> tolerances() {
        return Arbitraries.of(1e-4, 1e-3, 1e-2, 0.1);
    }

    /** The rate sees the particle along its way. */
    @Property(seed = "1", tries = 150)
    void noParticleLeaves(@ForAll("stars") RandomPolygon polygon, @ForAll boolean transport) {
        assertNoneLeaves(polygon, simulation(polygon, 0.1), transport, 100);
    }

    @Property(seed = "6", tries = 60)
    void noParticleLeavesAtAnyTolerance(
            @ForAll("anyPolygons") RandomPolygon polygon,
            @ForAll("tolerances") double tolerance,
            @ForAll boolean mixed,
            @ForAll boolean transport) {
        Geometry geometry = mixed ? polygon.mixedGeometry() : polygon.geometry(0);
        assertNoneLeaves(polygon, Simulation.of(geometry, polygon.diffusion()).withTolerance(tolerance), transport, 40);
    }

    /** The disks may cross edges and each other. */
    @Property(seed = "7", tries = 30)
    void noParticleLeavesAmongDisks(
            @ForAll("anyPolygons") RandomPolygon polygon,
            @ForAll("tolerances") double tolerance,
            @ForAll boolean transport) {
        Coordinate[] points = uniformPoints(polygon, 3, ~polygon.seed());
        Geometry geometry = polygon.geometry(0);
        for (int i = 0; i < points.length; i++) {
            double radius = Math.min(0.1, 0.9 * points[i].distance(polygon.toUnit(anyStart(polygon))));
            geometry =
                    geometry.withSpheres(Sphere.of("disk-" + i, polygon.toUser(points[i]), radius * polygon.scale()));
        }
        Simulation simulation = Simulation.of(geometry.with(Wall.ABSORBING, "disk-0"), polygon.diffusion());
        assertNoneLeaves(polygon, simulation.withTolerance(tolerance), transport, 10);
    }

    private static void assertNoneLeaves(RandomPolygon polygon, Simulation bare, boolean transport, int samples) {
        Consumer<double[]> assertInside = insideCheck(polygon);
        Rate watcher = Rate.of(
                (r, t) -> {
                    assertInside.accept(r);
                    return transport ? 50 : 1;
                },
                100);
        Simulation simulation = bare.withRate(watcher);
        if (transport) {
            simulation = simulation.withTransport(Transport.of(30 * polygon.scale(), 20, Transport.isotropic()));
        }
        Ensemble.of(simulation, anyStart(polygon), 0.3, polygon.seed())
                .withEvents((event, i) -> assertInside.accept(event.position()))
                .run(samples);
    }

    /** Less all that runs can cover, the way round the wall is over twelve times √(Dt). */
    @Property(seed = "2", tries = 100)
    void noParticleCrossesAThinWall(@ForAll("thinWalls") RandomPolygon polygon, @ForAll boolean transport) {
        assertNoneCrosses(polygon, 0, transport, 1000);
    }

    @Property(seed = "8", tries = 40)
    void noParticleCrossesAThinWallAtAnyTolerance(
            @ForAll("thinWalls") RandomPolygon straight,
            @ForAll("windingWalls") RandomPolygon winding,
            @ForAll("tolerances") double tolerance,
            @ForAll boolean transport) {
        assertNoneCrosses(straight, tolerance, transport, 200);
        assertNoneCrosses(winding, tolerance, transport, 200);
    }

    private static void assertNoneCrosses(RandomPolygon polygon, double tolerance, boolean transport, int samples) {
        Simulation simulation = simulation(polygon, 0)
                .withTolerance(tolerance)
                .withRate(Rate.constant(transport ? 2000 : 0))
                .withTransport(Transport.of(20 * polygon.scale(), 2000, Transport.isotropic()));
        Ensemble.of(simulation, polygon.toUser(new Coordinate(0.011, 0)), 0.004, polygon.seed())
                .withEvents((event, i) ->
                        assertTrue(polygon.edgesLeftOf(polygon.toUnit(event.position())) > 1, event::toString))
                .run(samples);
    }

    @Property(seed = "3", tries = 150)
    void everySampleEndsAndTheSharesSumToOne(@ForAll("stars") RandomPolygon polygon) {
        Geometry geometry = polygon.geometry(0.3).with(Wall.ABSORBING, "edge-1");
        assertAllEnd(polygon, Simulation.of(geometry, polygon.diffusion()), 200);
    }

    @Property(seed = "9", tries = 20)
    void everySampleEndsAmongReactiveEdges(
            @ForAll("stars") RandomPolygon star,
            @ForAll("cells") RandomPolygon cell,
            @ForAll("tolerances") double tolerance) {
        assertAllEnd(star, Simulation.of(star.mixedGeometry(), star.diffusion()), 10);
        assertAllEnd(cell, Simulation.of(cell.mixedGeometry(), cell.diffusion()).withTolerance(tolerance), 20);
    }

    private static void assertAllEnd(RandomPolygon polygon, Simulation bare, int samples) {
        Simulation simulation = bare.withRate(Rate.constant(1));
        Tally tally = Ensemble.of(simulation, anyStart(polygon), Double.POSITIVE_INFINITY, polygon.seed())
                .run(samples);
        long byWall = tally.absorbedByWall().values().stream().mapToLong(n -> n).sum();
        assertEquals(0, tally.count(Outcome.ALIVE));
        assertEquals(samples, byWall + tally.count(Outcome.ANNIHILATED));
        assertEquals(
                1,
                tally.share(Outcome.ABSORBED).value()
                        + tally.share(Outcome.ANNIHILATED).value(),
                1e-15);
    }

    /** x, xy and x² + y² − 4t are martingales until the first wall. Starts are spread, or rare events would rule. */
    @Property(seed = "4", tries = 30)
    void absorbingWallsKeepMartingales(@ForAll("stars") RandomPolygon polygon) {
        Simulation simulation = simulation(polygon, 1);
        UniformRandomProvider rng = RandomSource.XO_SHI_RO_256_PP.create(polygon.seed());
        SummaryStatistics[] drifts = {new SummaryStatistics(), new SummaryStatistics(), new SummaryStatistics()};
        for (Coordinate start : uniformPoints(polygon, 5000, polygon.seed())) {
            Event event = simulation.next(polygon.toUser(start), 0.03, rng);
            double x = polygon.toUnit(event.position()).x - start.x;
            double y = polygon.toUnit(event.position()).y - start.y;
            drifts[0].addValue(x);
            drifts[1].addValue(x * y);
            drifts[2].addValue(x * x + y * y - 4 * event.time());
        }
        for (SummaryStatistics drift : drifts) {
            assertEquals(0, drift.getMean(), 5 * drift.getStandardDeviation() / Math.sqrt(drift.getN()));
        }
    }

    /** The distance to the nearest corner is where a fault of the wedge or the mirrors would show. */
    @Property(seed = "5", tries = 20)
    void reflectingWallsKeepTheUniformDensity(@ForAll("stars") RandomPolygon polygon) {
        assertStaysUniform(polygon, simulation(polygon, 0));
    }

    @Property(seed = "10", tries = 3)
    void foldedHopsKeepTheUniformDensity(@ForAll("cells") RandomPolygon polygon) {
        assertStaysUniform(polygon, simulation(polygon, 0).withTolerance(1e-2));
    }

    private static void assertStaysUniform(RandomPolygon polygon, Simulation simulation) {
        UniformRandomProvider rng = RandomSource.XO_SHI_RO_256_PP.create(polygon.seed());
        Coordinate[] moved = uniformPoints(polygon, 5000, polygon.seed());
        for (int i = 0; i < moved.length; i++) {
            moved[i] = polygon.toUnit(
                    simulation.next(polygon.toUser(moved[i]), 0.005, rng).position());
        }
        Fit.assertAlike(
                cornerDistances(polygon, uniformPoints(polygon, moved.length, ~polygon.seed())),
                cornerDistances(polygon, moved));
    }

    private static double[] cornerDistances(RandomPolygon polygon, Coordinate[] points) {
        Coordinate[] corners = polygon.judge().getCoordinates();
        return Arrays.stream(points)
                .mapToDouble(point -> Arrays.stream(corners)
                        .mapToDouble(point::distance)
                        .min()
                        .orElseThrow())
                .toArray();
    }

    private static Simulation simulation(RandomPolygon polygon, double absorbing) {
        return Simulation.of(polygon.geometry(absorbing), polygon.diffusion());
    }

    /** A corner half of the time. */
    private static double[] anyStart(RandomPolygon polygon) {
        Coordinate[] corners = polygon.judge().getCoordinates();
        int choice = new Random(polygon.seed()).nextInt(2 * corners.length);
        return polygon.toUser(choice < corners.length ? corners[choice] : uniformPoints(polygon, 1, polygon.seed())[0]);
    }

    private static Coordinate[] uniformPoints(RandomPolygon polygon, int count, long seed) {
        IndexedPointInAreaLocator locator = new IndexedPointInAreaLocator(polygon.judge());
        Random random = new Random(seed);
        return Stream.generate(() -> new Coordinate(random.nextDouble(-1, 1), random.nextDouble(-1, 1)))
                .filter(point -> locator.locate(point) == Location.INTERIOR)
                .limit(count)
                .toArray(Coordinate[]::new);
    }

    private static Consumer<double[]> insideCheck(RandomPolygon polygon) {
        Polygon judge = polygon.judge();
        IndexedPointInAreaLocator locator = new IndexedPointInAreaLocator(judge);
        return position -> {
            Coordinate point = polygon.toUnit(position);
            assertTrue(
                    locator.locate(point) != Location.EXTERIOR
                            || judge.isWithinDistance(judge.getFactory().createPoint(point), ROUNDING),
                    point::toString);
        };
    }
}
