package org.firstpassage.kmc;

import static org.firstpassage.kmc.Expect.NEVER;
import static org.firstpassage.kmc.Expect.SAMPLES;
import static org.firstpassage.series.Wall.ABSORBING;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.firstpassage.series.Wall;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Intermittent transport against the moments of the two-state walk. */
class TransportTest {
    static Stream<Geometry> wide() {
        double[][] triangle = {{-900, -800}, {900, -700}, {0, 1000}};
        return Stream.of(
                Geometry.box(900), Geometry.box(900, 900, 900), Geometry.disk(900), Geometry.polygon(triangle));
    }

    /** The mean square step is 2d·D_eff·t plus a constant, which the difference of two times removes. */
    @ParameterizedTest
    @MethodSource("wide")
    void uniformRatesGiveTheEffectiveDiffusionCoefficient(Geometry geometry) {
        double diffusion = 0.5;
        double attach = 2;
        double detach = 3;
        double speed = 4;
        int d = geometry.dimension();
        double[] start = new double[d];
        Arrays.fill(start, geometry.low()[0] == 0 ? 450 : 0);
        Simulation simulation = Simulation.of(geometry, diffusion)
                .withRate(Rate.constant(attach))
                .withTransport(Transport.of(speed, detach, Transport.isotropic()));
        Estimate early = meanSquare(simulation, start, 4, 1);
        Estimate late = meanSquare(simulation, start, 14, 2);
        Estimate slope = new Estimate(
                (late.value() - early.value()) / (20 * d),
                Math.hypot(late.standardError(), early.standardError()) / (20 * d));
        Expect.near((detach * diffusion + attach * speed * speed / (d * detach)) / (attach + detach), slope);
    }

    private static Estimate meanSquare(Simulation simulation, double[] start, double t, long seed) {
        return Expect.mean(Ensemble.of(simulation, start, t, seed), SAMPLES, event -> {
            double square = 0;
            for (int i = 0; i < start.length; i++) {
                square += Math.pow(event.position()[i] - start[i], 2);
            }
            return square;
        });
    }

    static Stream<Geometry> reachingOneAlongX() {
        return Stream.of(Geometry.box(1, 1), Geometry.disk(1), Geometry.polygon(new double[][] {
            {-1, -2}, {1, -1}, {1, 3}
        }));
    }

    /** With almost no diffusion, a particle attaches at once and flies to the wall at x = 1. */
    @ParameterizedTest
    @MethodSource("reachingOneAlongX")
    void aRunEndsOnAWall(Geometry geometry) {
        double[] start = {0.5, 1e-7};
        Transport outward = Transport.of(2, 0, Transport.outward(0, 1e-7));
        Event event = Simulation.of(geometry.withAllWalls(ABSORBING), 1e-12)
                .withRate(Rate.constant(1e9))
                .withTransport(outward)
                .next(start, NEVER, RandomSource.XO_SHI_RO_256_PP.create(1L));
        assertEquals(Outcome.ABSORBED, event.outcome());
        assertEquals(0.25, event.time(), 1e-7);
        assertArrayEquals(new double[] {1, 0}, event.position(), 1e-6);
    }

    /**
     * On [0, 1], absorbing at 0, runs go right at speed 1 and end at the wall. The mean time from x solves
     * T″ + (1 − x + T(1) − T) = −1 with T′(1) = 0, so T = T(1) + 2 − x − exp(1 − x), and T(0) = 0 fixes T(1).
     */
    @Test
    void aReflectingWallDetaches() {
        Simulation simulation = Simulation.of(Geometry.box(1).with(ABSORBING, "x-min"), 1)
                .withRate(Rate.constant(1))
                .withTransport(Transport.of(1, 0, Transport.inward(5)));
        Tally tally = Ensemble.of(simulation, new double[] {1}, NEVER, 3).run(SAMPLES);
        Expect.near(Math.E - 2, tally.meanEventTime());
        assertEquals(SAMPLES, tally.count(Outcome.ABSORBED));
    }

    @Test
    void badTransportIsRefused() {
        Expect.refusal(() -> Transport.of(-1, 1, Transport.isotropic()), "speed", "-1.0");
        Expect.refusal(() -> Transport.of(1, Double.NaN, Transport.isotropic()), "detachRate");
        Simulation closed = Simulation.of(Geometry.box(1), 1)
                .withRate(Rate.constant(50))
                .withTransport(Transport.of(1, 1, (position, t, rng, out) -> out[0] = 0));
        Expect.refusal(() -> Ensemble.of(closed, new double[1], 1, 1).run(5), "direction");
        Expect.refusal(() -> Ensemble.of(closed, new double[1], NEVER, 1), "never end");
    }

    /** The low 32 bits of each draw are 0 here, which is worse than any real generator's. */
    @Test
    void aGeneratorsLowBitsDoNotMatter() {
        Random random = new Random(1);
        UniformRandomProvider weak = () -> random.nextLong() & -1L << 32;
        Simulation simulation = Simulation.of(Geometry.box(1).withAllWalls(Wall.ABSORBING), 1e-12)
                .withRate(Rate.constant(1))
                .withTransport(Transport.of(1e9, 0, Transport.isotropic()));
        int late = 0;
        int right = 0;
        for (int i = 0; i < 20_000; i++) {
            Event event = simulation.next(new double[] {0.5}, Expect.NEVER, weak);
            late += event.time() > 1 ? 1 : 0;
            right += (int) event.position()[0];
        }
        Expect.share(Math.exp(-1), late, 20_000);
        Expect.share(0.5, right, 20_000);
    }

    /** A ride ends at the rim, far from where it began but in the same wide zone, and outside that zone's parent. */
    @Test
    void aRideAcrossZonesKeepsTheBoundInADisk() {
        double[][] axes = {{-1, 0.29, 0.3, 0.4, 0.41, 0.79, 0.8, 1}, {-1, 1}};
        double[] rates = {1e4, 1e4, 1e4, 1e4, 16e3, 16e3, 16e3, 16e3, 1e4, 1e4, 1e4, 1e4, 19e3, 19e3, 19e3, 19e3};
        Simulation simulation = Simulation.of(Geometry.disk(1), 1)
                .withRate(Rate.grid(axes, rates))
                .withTransport(Transport.of(100, 0, Transport.outward(-5, 0)));
        assertEquals(
                20,
                Ensemble.of(simulation, new double[] {-0.9, 0}, 0.05, 1).run(20).count(Outcome.ALIVE));
    }
}
