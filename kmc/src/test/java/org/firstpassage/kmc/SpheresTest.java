package org.firstpassage.kmc;

import static org.firstpassage.kmc.Expect.NEVER;
import static org.firstpassage.kmc.Expect.SAMPLES;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.apache.commons.rng.simple.RandomSource;
import org.firstpassage.series.Wall;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Spheres, patches and reactive rims against closed forms, with D = 1 unless it is given. */
class SpheresTest {
    private static double[] at(double... point) {
        return point;
    }

    private static Estimate meanTime(Simulation simulation, Start start, int samples) {
        return Ensemble.of(simulation, start).withSeed(1).run(samples).meanEventTime();
    }

    /** In a cell of radius 2 with D = 3, so that the units are tested too. */
    @ParameterizedTest
    @CsvSource({"Infinity, 0", "4, 0", "Infinity, 1e-3", "4, 1e-3"})
    void aNucleusIsFoundInTheKnownTime(double reactivity, double tolerance) {
        Geometry cell = Geometry.ball(2)
                .withSpheres(Sphere.of("nucleus", at(0, 0, 0), 0.6))
                .with(Wall.reactive(1.5 * reactivity), "nucleus");
        double unit = (0.7 - 0.3) * (2 - 0.3 * 0.7) / (6 * 0.7 * 0.3) + (1 - 0.027) / (3 * reactivity * 0.09);
        Simulation simulation = Simulation.of(cell, 3).withTolerance(tolerance);
        Expect.near(unit * 4 / 3, meanTime(simulation, Start.among(at(0, 1.4, 0)), SAMPLES / 20));
    }

    /** A patch of nearly the same kind keeps the rim from offering its whole shell. */
    @ParameterizedTest
    @CsvSource({"false, 0", "true, 0", "true, 1e-2"})
    void aReactiveBallIsLeftInTheKnownTime(boolean patched, double tolerance) {
        Geometry ball = Geometry.ball(1).withAllWalls(Wall.reactive(2));
        if (patched) {
            ball = ball.withPatches(Patch.of("half", "rim", at(1, 2, 3), 1.5)).with(Wall.reactive(2 + 1e-9), "half");
        }
        Simulation simulation = Simulation.of(ball, 1).withTolerance(tolerance);
        Expect.near(1.0 / 15 + 1.0 / 6, meanTime(simulation, Start.uniform(ball), SAMPLES / 20));
    }

    @ParameterizedTest
    @CsvSource({"0.1, 0", "0.1, 1e-3", "2.5, 0"})
    void anArcIsFoundInTheKnownTime(double halfAngle, double tolerance) {
        Geometry disk = Geometry.disk(1)
                .withPatches(Patch.of("pore", "rim", at(-1, 2), halfAngle))
                .with(Wall.ABSORBING, "pore");
        Estimate time = meanTime(Simulation.of(disk, 1).withTolerance(tolerance), Start.among(at(0, 0)), SAMPLES / 40);
        Expect.near(0.25 - Math.log(Math.sin(halfAngle / 2)), time);
    }

    /** The value is from a Galerkin solution. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-3})
    void aCapIsFoundInThePublishedTime(double tolerance) {
        Geometry ball = Geometry.ball(1)
                .withPatches(Patch.of("pore", "rim", at(1, 1, -1), 0.1))
                .with(Wall.ABSORBING, "pore");
        Expect.near(
                10.90027,
                meanTime(Simulation.of(ball, 1).withTolerance(tolerance), Start.uniform(ball), SAMPLES / 100));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aRingOfOverlappingDisksLetsNothingThrough(boolean polygon) {
        Sphere[] ring = new Sphere[40];
        for (int i = 0; i < ring.length; i++) {
            double angle = 2 * Math.PI * i / ring.length;
            ring[i] = Sphere.of("ring", at(2 + Math.cos(angle), 2 + Math.sin(angle)), 0.1);
        }
        Geometry outer =
                polygon ? Geometry.polygon(new double[][] {{0, 0}, {5, 0}, {4, 4}, {0, 4}}) : Geometry.box(4, 4);
        Geometry geometry = outer.withAllWalls(Wall.ABSORBING).withSpheres(ring);
        Simulation simulation = Simulation.of(geometry, 1)
                .withTolerance(0.1)
                .withRate(Rate.constant(5))
                .withTransport(Transport.of(10, 5, Transport.isotropic()));
        assertEquals(200, Ensemble.of(simulation, at(2, 2)).until(1).run(200).count(Outcome.ALIVE));
    }

    /** A quarter of a disk on a corner of reflecting sides is the whole disk in the box that their mirrors make. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aDiskAcrossACornerEqualsItsMirrorImages(boolean polygon) {
        Geometry square = polygon
                ? Geometry.polygon(new double[][] {{0, 0}, {1, 0}, {1, 1}, {0, 1}})
                        .with(Wall.reactive(2), "edge-2")
                : Geometry.box(1, 1).with(Wall.reactive(2), "x-max");
        Geometry quarter = square.withSpheres(Sphere.of("disk", at(0, 0), 0.5)).with(Wall.ABSORBING, "disk");
        Geometry whole = Geometry.box(2, 2)
                .with(Wall.reactive(2), "x-min", "x-max")
                .withSpheres(Sphere.of("disk", at(1, 1), 0.5))
                .with(Wall.ABSORBING, "disk");
        Tally one =
                Ensemble.of(Simulation.of(quarter, 1), at(0.2, 0.9)).withSeed(1).run(SAMPLES / 10);
        Tally other =
                Ensemble.of(Simulation.of(whole, 1), at(1.2, 1.9)).withSeed(2).run(SAMPLES / 10);
        Expect.alike(one.share("disk"), other.share("disk"));
        Expect.alike(one.meanEventTime(), other.meanEventTime());
    }

    /** A far speck changes nothing, but has the box's sides met by the composing mover. T = x(1 − x)/2 + 1/(2κ). */
    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-3})
    void reactiveSidesKeepTheirLawBesideSpheres(double tolerance) {
        Geometry box = Geometry.box(1, 0.3, 5).with(Wall.reactive(3), "x-min", "x-max");
        for (Geometry geometry : List.of(box, box.withSpheres(Sphere.of("speck", at(0.5, 0.1, 2), 1e-4)))) {
            Simulation simulation = Simulation.of(geometry, 1).withTolerance(tolerance);
            Expect.near(1.0 / 6, meanTime(simulation, Start.among(at(0, 0.1, 1)), SAMPLES / 20));
        }
    }

    /** With the rate 4 in the shell from 0.3 to 1, r·u = sinh(2(1 − r)) − 2cosh(2(1 − r)) up to a factor. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-3})
    void localBoundsLeaveTheShareOfANucleus(double tolerance) {
        Geometry cell = Geometry.ball(1)
                .withSpheres(Sphere.of("nucleus", at(0, 0, 0), 0.3))
                .with(Wall.ABSORBING, "nucleus");
        Rate loose = Rate.of((r, t) -> 4, (low, high, from, to) -> high[0] > 0.5 && high[1] > 0.2 ? 400 : 4);
        Tally tally = Ensemble.of(Simulation.of(cell, 1).withRate(loose).withTolerance(tolerance), at(0.8, 0, 0))
                .run(SAMPLES / 20);
        double share = (Math.sinh(0.4) - 2 * Math.cosh(0.4)) / 0.8 * 0.3 / (Math.sinh(1.4) - 2 * Math.cosh(1.4));
        Expect.near(share, tally.share("nucleus"));
    }

    @Test
    void aParticleGetsOutFromWhereTwoWallsTouch() {
        Sphere right = Sphere.of("posts", at(1.5, 0.5), 0.5);
        Geometry box = Geometry.box(3, 2).withSpheres(Sphere.of("posts", at(0.5, 0.5), 0.5), right);
        Geometry disk = Geometry.disk(1).withSpheres(Sphere.of("post", at(0.5, 0), 0.5));
        List.of(Map.entry(box, at(1, 0.5)), Map.entry(box, at(1.5, 0)), Map.entry(disk, at(1, 0)))
                .forEach(start -> {
                    Simulation simulation = Simulation.of(start.getKey(), 1).withTolerance(1e-3);
                    Ensemble ensemble =
                            Ensemble.of(simulation, start.getValue()).until(1e-4);
                    // Along a cusp the width grows as x², so |x| moves as the radius does in three dimensions.
                    Expect.near(6e-4, Expect.mean(ensemble, 50, event -> {
                        double[] end = event.position();
                        return Math.pow(end[0] - start.getValue()[0], 2) + Math.pow(end[1] - start.getValue()[1], 2);
                    }));
                });
    }

    @Test
    void aRideEndsOnTheWallThatItMeets() {
        Geometry geometry = Geometry.disk(2)
                .withSpheres(Sphere.of("post", at(1, 0), 0.5))
                .withPatches(Patch.of("front", "post", at(-1, 0), 0.2))
                .with(Wall.ABSORBING, "front");
        Event event = Simulation.of(geometry, 1e-12)
                .withRate(Rate.constant(1e9))
                .withTransport(Transport.of(3, 0, Transport.inward(1, 0)))
                .next(at(-1, 0), NEVER, RandomSource.XO_SHI_RO_256_PP.create(1L));
        assertEquals("front", event.wall().orElseThrow());
        assertEquals(0.5, event.time(), 1e-6);
    }

    @Test
    void aLaterPatchLiesOnTop() {
        Geometry disk = Geometry.disk(1)
                .withPatches(Patch.of("wide", "rim", at(1, 0), 1), Patch.of("narrow", "rim", at(1, 0), 0.25))
                .withAllWalls(Wall.ABSORBING);
        Tally tally = Ensemble.of(Simulation.of(disk, 1), at(0, 0)).run(SAMPLES / 10);
        Expect.near(0.25 / Math.PI, tally.share("narrow"));
        Expect.near(0.75 / Math.PI, tally.share("wide"));
    }

    @Test
    void aPathEndsWithItsEvent() {
        Simulation simulation = Simulation.of(Geometry.disk(1).withAllWalls(Wall.ABSORBING), 1);
        List<Event> path = simulation.path(at(0, 0), at(0, 1e-4, 100, 200), RandomSource.XO_SHI_RO_256_PP.create(1L));
        assertEquals(
                List.of(Outcome.ALIVE, Outcome.ALIVE, Outcome.ABSORBED),
                path.stream().map(Event::outcome).toList());
        assertEquals(1e-4, path.get(1).time());
    }

    @Test
    void aToleranceIsAdvisedOnlyWhereItHelps() {
        Geometry touching = Geometry.box(3, 2)
                .withSpheres(Sphere.of("posts", at(1, 1), 0.5), Sphere.of("posts", at(2, 1), 0.5))
                .with(Wall.ABSORBING, "x-max");
        assertTrue(Simulation.of(touching, 1).estimateSpeedUp(1e-3, at(0.2, 1), NEVER) > 3);
        assertEquals(1, Simulation.of(Geometry.ball(1), 1).estimateSpeedUp(1e-3, at(0, 0, 0), 10));
    }

    @Test
    void aToleranceIsAdvisedForASinkBesideTheRim() {
        Rate sink = Rate.of(
                (r, t) -> sinkAt(r[0] - 0.8, r[1], r[2]),
                (low, high, from, to) -> sinkAt(
                        Math.max(low[0], Math.min(0.8, high[0])) - 0.8,
                        Math.max(low[1], Math.min(0, high[1])),
                        Math.max(low[2], Math.min(0, high[2]))));
        assertTrue(Simulation.of(Geometry.ball(1), 1).withRate(sink).estimateSpeedUp(1e-3, at(0, 0, 0), NEVER) > 3);
    }

    private static double sinkAt(double x, double y, double z) {
        return 200 * Math.exp(-(x * x + y * y + z * z) / 0.02);
    }

    @Test
    void mistakesAreRefusedWithTheirCause() {
        Geometry ball = Geometry.ball(1).withSpheres(Sphere.of("core", at(0, 0, 0), 0.5));
        Expect.refusal(
                () -> Ensemble.of(Simulation.of(ball, 1), at(0.1, 0, 0)), "start", "outside the sphere \"core\"");
        Expect.refusal(() -> ball.withSpheres(Sphere.of("far", at(2, 0, 0), 1)), "\"far\"", "outside the domain");
        Expect.refusal(() -> ball.withSpheres(Sphere.of("vast", at(0.5, 0, 0), 2)), "covers the whole domain");
        Expect.refusal(() -> ball.withSpheres(Sphere.of("rim", at(0, 0, 0), 0.1)), "name");
        Expect.refusal(() -> ball.withSpheres(Sphere.of("flat", at(0, 0), 0.1)), "3 coordinates");
        Expect.refusal(() -> ball.withPatches(Patch.of("pore", "coer", at(1, 0, 0), 1)), "\"coer\"");
        Expect.refusal(() -> ball.withPatches(Patch.of("core", "rim", at(1, 0, 0), 1)), "name of a sphere");
        Expect.refusal(() -> Patch.of("pore", "rim", at(0, 0), 1), "direction");
        Expect.refusal(() -> Patch.of("pore", "rim", at(1, 0), 30), "halfAngle");
        Expect.refusal(() -> Sphere.of("core", at(0, 0), Double.NaN), "radius");
        Expect.refusal(() -> Simulation.of(ball, 1).withTolerance(0.5), "tolerance");
        Expect.refusal(() -> Simulation.of(ball, 1).withDrift(1, 0, 0), "drift", "box");
    }
}
