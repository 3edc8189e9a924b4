package org.firstpassage.kmc;

import static java.lang.Math.PI;
import static org.firstpassage.kmc.Expect.SAMPLES;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.firstpassage.series.Interval;
import org.firstpassage.series.Law;
import org.firstpassage.series.Wall;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Spheres, patches, seams, drift, rates and rides together, in the units of a cell. */
class CombinedModelsTest {
    private static final double LENGTH = 1e-7;
    private static final double DIFFUSION = 1e-12;
    private static final double SPEED = DIFFUSION / LENGTH;
    private static final double TIME = LENGTH / SPEED;

    /** The area that two unit disks share if each has its centre on the other's rim. */
    private static final double LENS = 2 * PI / 3 - Math.sqrt(3) / 2;

    /** A geometry that reflects everywhere, with its volume and the area of one wall, in units of the length. */
    private record Room(Geometry geometry, double volume, String wall, double area) {}

    private static double[] at(double... point) {
        return Arrays.stream(point).map(x -> x * LENGTH).toArray();
    }

    private static Sphere sphere(String name, double radius, double... centre) {
        return Sphere.of(name, at(centre), radius * LENGTH);
    }

    private static Geometry torus() {
        return Geometry.box(at(1, 1)).withPeriodic("x-min", "x-max", "y-min", "y-max");
    }

    static Stream<Named<Room>> rooms() {
        Geometry triangle = Geometry.polygon(new double[][] {at(0, 0), at(2, 0), at(0, 2)});
        Geometry channel = Geometry.box(at(1, 1, 1)).withPeriodic("x-min", "x-max");
        Geometry patched =
                torus().withSpheres(sphere("post", 0.3, 0.9, 0.05)).withPatches(Patch.of("arc", "post", at(1, 0), 1));
        Geometry pair = triangle.withSpheres(sphere("trap", 0.3, 0.5, 0.5), sphere("post", 0.3, 0.8, 0.5));
        Geometry bitten = Geometry.disk(LENGTH).withSpheres(sphere("bite", 1, 1, 0));
        Geometry bump = channel.withSpheres(sphere("bump", 0.4, 0, 0.5, 0));
        return Stream.of(
                Named.of("a patch across a seam", new Room(patched, 1 - 0.09 * PI, "arc", 0.6)),
                Named.of(
                        "overlapping disks in a polygon", new Room(pair, 2 - 0.09 * (2 * PI - LENS), "trap", 0.4 * PI)),
                Named.of("a rim that a disk cuts", new Room(bitten, PI - LENS, "rim", 4 * PI / 3)),
                Named.of(
                        "a side that a sphere cuts on a seam",
                        new Room(bump, 1 - 0.128 * PI / 3, "z-min", 1 - 0.16 * PI)));
    }

    /** The mean time solves D∆T = −1. Its integral over the room says that T averages V/κA on the reactive wall. */
    @ParameterizedTest
    @MethodSource("rooms")
    void fromAReactiveWallTheMeanTimeIsVolumeOverUptake(Room room) {
        Geometry geometry = room.geometry.with(Wall.reactive(2 * SPEED), room.wall);
        Tally tally = Ensemble.of(Simulation.of(geometry, DIFFUSION), Start.onWall(geometry, room.wall))
                .run(SAMPLES / 100);
        Expect.near(room.volume / (2 * room.area) * TIME, tally.meanTime(room.wall));
    }

    /** A unit cell is often written with a sphere on each corner, and these are one sphere. */
    @Test
    void ofSpheresThatCoincideTheLastCounts() {
        Geometry cell = torus().withSpheres(
                        sphere("post", 0.3, 0, 0), sphere("post", 0.3, 1, 0), sphere("trap", 0.3, 1, 1))
                .with(Wall.reactive(2 * SPEED), "trap");
        Tally tally = Ensemble.of(Simulation.of(cell, DIFFUSION), Start.onWall(cell, "trap"))
                .run(SAMPLES / 20);
        Expect.near((1 - 0.09 * PI) / (1.2 * PI) * TIME, tally.meanTime("trap"));
    }

    @Test
    void aRunWhoseOnlyTargetIsCoveredIsRefusedAtOnce() {
        Geometry nested = Geometry.ball(LENGTH)
                .withSpheres(sphere("core", 0.2, 0.1, 0, 0), sphere("shell", 0.5, 0, 0, 0))
                .with(Wall.ABSORBING, "core");
        Geometry coated = Geometry.ball(LENGTH)
                .withPatches(Patch.of("coat", "rim", at(1, 0, 0), PI))
                .with(Wall.ABSORBING, "rim");
        for (Geometry geometry : List.of(nested, coated)) {
            Expect.refusal(
                    () -> Ensemble.of(Simulation.of(geometry, DIFFUSION), at(0.8, 0, 0))
                            .run(1),
                    "can never end",
                    "cover");
        }
    }

    @Test
    void aBuriedSphereCostsNoHops() {
        Geometry bare = Geometry.open(3).withSpheres(sphere("shell", 1.01, 0, 0, 0));
        Geometry filled = bare.withSpheres(sphere("core", 1, 0, 0, 0)).with(Wall.ABSORBING, "core");
        assertEquals(
                Ensemble.of(Simulation.of(bare, DIFFUSION), at(2, 0, 0))
                        .run(100)
                        .hops(),
                Ensemble.of(Simulation.of(filled, DIFFUSION), at(2, 0, 0))
                        .run(100)
                        .hops());
    }

    /** Against the drift v the closed room has the density exp(vy/D), which weighs the volume. */
    @Test
    void driftDrawsParticlesAwayFromAReactiveSide() {
        Geometry box = Geometry.box(at(1, 1)).withPeriodic("x-min", "x-max").with(Wall.reactive(2 * SPEED), "y-min");
        Simulation simulation = Simulation.of(box, DIFFUSION).withDrift(-3 * SPEED, 2 * SPEED);
        Expect.near(
                Math.expm1(2) / 4 * TIME,
                Ensemble.of(simulation, Start.onWall(box, "y-min"))
                        .run(SAMPLES / 10)
                        .meanEventTime());
    }

    /** A disk on the corner of a torus takes a quarter from each cell. A rate of time alone thins all cells alike. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-2})
    void snapshotsOfAPeriodicCrowdStayUniformAndResume(double tolerance) {
        Geometry geometry = torus().withSpheres(sphere("post", 0.25, 0, 0));
        Simulation simulation = Simulation.of(geometry, DIFFUSION)
                .withTolerance(tolerance)
                .withRate(Rate.of((r, t) -> 20 * t / TIME / TIME, 4 / TIME));
        double[] times = {0.05 * TIME, 0.2 * TIME};
        Ensemble ensemble =
                Ensemble.of(simulation, Start.uniform(geometry)).until(times[1]).withSnapshots(times, 4, 4);
        Tally first = ensemble.run(100);
        Tally tally = ensemble.restore(first.toBytes()).plus(ensemble.run(100, SAMPLES / 10));
        assertEquals(first, ensemble.run(40).plus(ensemble.run(40, 100)));
        for (int snapshot = 0; snapshot < times.length; snapshot++) {
            double perCell = Math.exp(-10 * Math.pow(times[snapshot] / TIME, 2)) / (16 - PI);
            Expect.share(perCell, tally.cellCount(snapshot, 1, 3), tally.samples());
            Expect.share(perCell * (1 - PI / 4), tally.cellCount(snapshot, 3, 0), tally.samples());
        }
    }

    /**
     * From its centre, a 10 × 1 rectangle is left through the short sides with the published probability
     * 3.8375879792512e-7. That is the integral of the long axis's exit density times the short axis's survival.
     */
    @Test
    void theShortSidesOfALongRectangleTakeTheirPublishedShare() {
        Law along = Interval.of(10, 1, Wall.ABSORBING, Wall.ABSORBING).exitTime(5);
        Law across = Interval.of(1, 1, Wall.ABSORBING, Wall.ABSORBING).exitTime(0.5);
        double step = 0.05;
        double share = IntStream.range(-100, 100)
                .mapToDouble(i -> Math.exp(i * step))
                .map(t -> step * t * along.density(t) * across.survivalProbability(t))
                .sum();
        assertEquals(3.8375879792512e-7, share, 1e-19);
    }

    /** So rare an end is reached in stages. The short sides' share is harmonic, and near the centre
     * 4cosh(πx)cos(πy)/(π·cosh 5π), so its mean over the exits from the middle part is its value at the centre. */
    @Test
    void walksInALongRectangleKeepThatShare() {
        Geometry middle = Geometry.box(2, 1).withAllWalls(Wall.ABSORBING);
        Ensemble ensemble = Ensemble.of(Simulation.of(middle, 1), new double[] {1, 0.5});
        Expect.near(3.8375879792512e-7, Expect.mean(ensemble, SAMPLES, event -> {
            double x = event.position()[0] - 1;
            double y = event.position()[1] - 0.5;
            return 4 / PI * Math.cosh(PI * x) * Math.cos(PI * y) / Math.cosh(5 * PI);
        }));
    }
}
