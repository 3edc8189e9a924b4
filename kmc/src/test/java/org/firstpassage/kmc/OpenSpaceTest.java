package org.firstpassage.kmc;

import static org.firstpassage.kmc.Expect.NEVER;
import static org.firstpassage.kmc.Expect.SAMPLES;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.apache.commons.math3.special.Erf;
import org.apache.commons.rng.sampling.UnitSphereSampler;
import org.apache.commons.rng.simple.RandomSource;
import org.firstpassage.series.Wall;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Open space against closed forms, with D = 1 unless it is given. */
class OpenSpaceTest {
    private static final Geometry SPHERE =
            Geometry.open(3).withSpheres(Sphere.of("sphere", at(5, 0, 0), 1)).withAllWalls(Wall.ABSORBING);

    private static double[] at(double... point) {
        return point;
    }

    /** The rate k within the unit ball about the origin, and 0 outside. */
    private static Rate inUnitBall(double k) {
        Rate.Bound bound = (low, high, from, to) -> {
            double square = 0;
            for (int axis = 0; axis < low.length; axis++) {
                square += Math.pow(Math.max(0, Math.max(low[axis], -high[axis])), 2);
            }
            return square <= 1 ? k : 0;
        };
        return Rate.of((r, t) -> bound.over(r, r, t, t), bound);
    }

    @Test
    void twoTouchingSpheresHaveTheCapacitanceTwoLnTwo() {
        Geometry pair = Geometry.open(3)
                .withSpheres(Sphere.of("pair", at(1, 0, 0), 1), Sphere.of("pair", at(-1, 0, 0), 1))
                .withAllWalls(Wall.ABSORBING);
        Start around = rng -> {
            double[] unit = UnitSphereSampler.of(rng, 3).sample();
            return at(4 * unit[0], 4 * unit[1], 4 * unit[2]);
        };
        Expect.near(
                2 * Math.log(2) / 4,
                Ensemble.of(Simulation.of(pair, 1), around).run(SAMPLES).share("pair"));
    }

    /** The share by time t is (σ/r)·erfc((r − σ)/√(4Dt)), and the mean cosine of the angle of arrival is σ/r. */
    @Test
    void theWayBackHasItsTimeAndPlace() {
        Ensemble ensemble = Ensemble.of(Simulation.of(SPHERE, 2), at(5, 3, 0)).withCurves(0.5, 20);
        Tally tally = ensemble.run(SAMPLES / 2);
        for (double t : at(0.5, 20)) {
            Expect.near(Erf.erfc(2 / Math.sqrt(8 * t)) / 3, tally.shareAt("sphere", t));
        }
        Expect.near(1.0 / 9, Expect.mean(ensemble, SAMPLES / 2, event -> event.escaped() ? 0 : event.position()[1]));
        Expect.near(
                Erf.erfc(2 / Math.sqrt(160)) / 3,
                ensemble.until(20).run(SAMPLES / 5).share("sphere"));
    }

    @Test
    void aReactiveSphereTakesTheShareOfCollinsAndKimball() {
        Simulation simulation = Simulation.of(SPHERE.withAllWalls(Wall.reactive(3)), 1);
        Expect.near(
                0.5 * 3 / 4,
                Ensemble.of(simulation, at(7, 0, 0)).run(SAMPLES / 5).share("sphere"));
    }

    /** Outside the ball u = A/r, and inside 1 − u goes as sinh(r√k)/r, so A = 1 − tanh(√k)/√k. */
    @Test
    void particlesEscapeFromALocalRate() {
        Simulation simulation = Simulation.of(Geometry.open(3), 1).withRate(inUnitBall(9));
        Tally tally = Ensemble.of(simulation, at(0, 2, 0)).run(SAMPLES / 10);
        Expect.near((1 - Math.tanh(3) / 3) / 2, tally.share(Outcome.ANNIHILATED));
    }

    /** Each axis has the survival cosh(2t√c)^(−1/2). */
    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void aRateMayGrowWithoutBound(int dimension) {
        double[] origin = new double[dimension];
        Simulation simulation = Simulation.of(Geometry.open(dimension), 1).withRate(Rates.harmonic(0.01, origin));
        Tally tally = Ensemble.of(simulation, origin).until(5).run(SAMPLES / 10);
        Expect.near(Math.pow(Math.cosh(1), -dimension / 2.0), tally.share(Outcome.ALIVE));
    }

    /** In a frame that moves with the drift, the rate is the same c·r². */
    @Test
    void driftCarriesParticlesAlongWithAMovingRate() {
        Rate.Bound bound = (low, high, from, to) -> {
            double x = Math.max(3 * to - low[0], high[0] - 3 * from);
            double y = Math.max(-low[1], high[1]);
            return x * x + y * y;
        };
        Simulation simulation = Simulation.of(Geometry.open(2), 1)
                .withDrift(3, 0)
                .withRate(Rate.of((r, t) -> bound.over(r, r, t, t), bound));
        Tally tally = Ensemble.of(simulation, at(0, 0)).until(0.5).run(SAMPLES / 10);
        Expect.near(1 / Math.cosh(1), tally.share(Outcome.ALIVE));
    }

    @Test
    void driftCarriesParticlesPastALocalRateForGood() {
        Simulation simulation =
                Simulation.of(Geometry.open(2), 1).withDrift(0, 2).withRate(inUnitBall(3));
        Ensemble ensemble = Ensemble.of(simulation, at(0, -1));
        Expect.alike(
                ensemble.withSeed(1).run(SAMPLES / 50).share(Outcome.ALIVE),
                ensemble.withSeed(2).until(30).run(SAMPLES / 50).share(Outcome.ALIVE));
    }

    @Test
    void anEscapedParticleIsAliveAtInfinity() {
        Event event =
                Simulation.of(Geometry.open(3), 1).next(at(1, 2, 3), NEVER, RandomSource.XO_SHI_RO_256_PP.create(1L));
        assertTrue(event.escaped());
        assertEquals(Outcome.ALIVE, event.outcome());
        assertEquals(NEVER, event.position()[2]);
    }

    @Test
    void runsThatWouldNeverEndAreRefused() {
        Geometry plane =
                Geometry.open(2).withSpheres(Sphere.of("disk", at(0, 0), 1)).withAllWalls(Wall.ABSORBING);
        Simulation inPlane = Simulation.of(plane, 1);
        Expect.refusal(() -> Ensemble.of(inPlane, at(2, 0)).run(1), "never end", "plane");
        Expect.refusal(
                () -> Ensemble.of(inPlane.withRate(inUnitBall(1)), at(2, 0)).run(1), "never end");
        Simulation riding = Simulation.of(SPHERE, 1)
                .withRate(Rate.constant(1))
                .withTransport(Transport.of(1, 1, Transport.isotropic()));
        Expect.refusal(() -> Ensemble.of(riding, at(0, 0, 0)).run(1), "never end", "attaches");
        Expect.refusal(() -> Simulation.of(SPHERE, 1).withDrift(1, 0, 0), "drift", "no spheres");
        Expect.refusal(() -> Geometry.open(1), "dimension");
    }
}
