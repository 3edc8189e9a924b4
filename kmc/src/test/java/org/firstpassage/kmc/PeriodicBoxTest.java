package org.firstpassage.kmc;

import static org.firstpassage.kmc.Expect.SAMPLES;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.firstpassage.series.Wall;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Periodic sides and drift in boxes, with D = 1. */
class PeriodicBoxTest {
    private static final String[] SIDES = {"x-min", "x-max", "y-min", "y-max"};

    private static double[] at(double... point) {
        return point;
    }

    private static Tally run(Simulation simulation, double[] start, long seed) {
        return Ensemble.of(simulation, start).withSeed(seed).run(SAMPLES / 10);
    }

    /** A lattice of disks is symmetric about the sides of the cell around one, wherever the periodic box is cut. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aLatticeEqualsItsMirroredCell(boolean localRate) {
        Geometry cell = Geometry.box(1, 1).withSpheres(Sphere.of("disk", at(0.5, 0.5), 0.15));
        Geometry lattice = Geometry.box(1, 1)
                .withSpheres(Sphere.of("disk", at(0.95, 0.1), 0.15))
                .withPeriodic(SIDES);
        Simulation mirrored = Simulation.of(cell.with(Wall.reactive(8), "disk"), 1);
        Simulation periodic = Simulation.of(lattice.with(Wall.reactive(8), "disk"), 1);
        if (localRate) {
            mirrored = mirrored.withRate(stripe(0.5));
            periodic = periodic.withRate(stripe(0.95));
        }
        Tally one = run(mirrored, at(0.1, 0.8), 1);
        Tally other = run(periodic, at(0.55, 0.4), 2);
        Expect.alike(one.meanEventTime(), other.meanEventTime());
        Expect.alike(one.share("disk"), other.share("disk"));
    }

    /** The rate 200 within 0.04 of the line x = middle. It refuses to be asked about anything outside the unit box. */
    private static Rate stripe(double middle) {
        Rate.Bound bound = (low, high, from, to) -> {
            assertTrue(low[0] >= 0 && high[0] <= 1);
            return low[0] <= middle + 0.04 && high[0] >= middle - 0.04 ? 200 : 0;
        };
        return Rate.of((r, t) -> bound.over(r, r, t, t), bound);
    }

    /** At the distance x from the stripe's edge, T = x(L − x)/2 + 1/k + L·coth(w√k)/(2√k), with L + 2w = 1. */
    @Test
    void aLocalRateIsMetAcrossTheSeam() {
        Simulation ring =
                Simulation.of(Geometry.box(1).withPeriodic("x-min", "x-max"), 1).withRate(stripe(0.95));
        double root = Math.sqrt(200);
        Expect.near(
                0.11 * 0.81 / 2 + 0.005 + 0.46 / root / Math.tanh(0.04 * root),
                run(ring, at(0.1), 1).meanEventTime());
    }

    /** On a ring of length 1, the mean of cos 2πx is exp(−4π²t)·cos 2π(x₀ + vt). */
    @Test
    void driftGoesRoundTheRing() {
        Geometry channel = Geometry.box(1, 1).withPeriodic("x-min", "x-max");
        Ensemble ensemble = Ensemble.of(Simulation.of(channel, 1).withDrift(40, -3), at(0.3, 0.5))
                .until(0.02);
        Expect.near(
                Math.exp(-0.08 * Math.PI * Math.PI) * Math.cos(2 * Math.PI * 1.1),
                Expect.mean(ensemble, SAMPLES / 10, event -> Math.cos(2 * Math.PI * event.position()[0])));
    }

    /** The upper wall takes (1 − e^(−vx))/(1 − e^(−v)). A loose bound makes zones, and takes nothing. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void driftTiltsTheShares(boolean periodic) {
        Geometry box = Geometry.box(1, 1).with(Wall.ABSORBING, "x-min", "x-max");
        Simulation simulation = Simulation.of(periodic ? box.withPeriodic("y-min", "y-max") : box, 1)
                .withDrift(3, 1)
                .withRate(Rate.of((r, t) -> 0, (low, high, from, to) -> high[0] > 0.8 && low[1] < 0.2 ? 500 : 0));
        Expect.near(
                Math.expm1(-0.9) / Math.expm1(-3),
                run(simulation, at(0.3, 0.9), 1).share("x-max"));
    }

    @Test
    void aRideCrossesTheSeamToATarget() {
        Geometry lattice = Geometry.box(1, 1)
                .withPeriodic(SIDES)
                .withSpheres(Sphere.of("disk", at(0.5, 0.5), 0.1))
                .with(Wall.ABSORBING, "disk");
        Simulation simulation = Simulation.of(lattice, 1e-14)
                .withRate(Rate.constant(1e9))
                .withTransport(Transport.of(1, 0, Transport.outward(0.5, 0.5)));
        assertTrue(Math.abs(Ensemble.of(simulation, at(0.7, 0.5))
                                .run(10)
                                .meanEventTime()
                                .value()
                        - 0.7)
                < 1e-6);
    }

    @Test
    void mistakesAreRefusedWithTheirCause() {
        Geometry box = Geometry.box(1, 1);
        Expect.refusal(() -> box.withPeriodic("x-min"), "x-min", "partner x-max");
        Expect.refusal(() -> box.withPeriodic(SIDES).with(Wall.ABSORBING, "y-max"), "y-max is periodic");
        Expect.refusal(() -> Geometry.disk(1).withPeriodic("rim"), "sides of a box");
        Simulation torus = Simulation.of(box.withPeriodic(SIDES).withAllWalls(Wall.ABSORBING), 1);
        Expect.refusal(() -> Ensemble.of(torus, at(0, 0)).run(1), "never end");
    }
}
