package org.firstpassage.kmc;

import static org.firstpassage.kmc.Expect.NEVER;
import static org.firstpassage.kmc.Expect.SAMPLES;
import static org.firstpassage.series.Wall.ABSORBING;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.concurrent.atomic.DoubleAccumulator;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.junit.jupiter.api.Test;

/** Each kind of rate, and what each does with bad values. */
class RateTest {
    private static final Simulation CLOSED = Simulation.of(Geometry.box(2), 1);
    private static final double[] START = {1};

    private final UniformRandomProvider rng = RandomSource.XO_SHI_RO_256_PP.create(1L);

    @Test
    void ratesOfTimeAlone() {
        assertSurvival(t -> 1 + Math.sin(5 * t), t -> t + (1 - Math.cos(5 * t)) / 5);
        assertSurvival(t -> t > 1 && t < 1.5 ? 4 : 0, t -> 4 * Math.max(0, Math.min(0.5, t - 1)));
        assertSurvival(t -> Math.exp(-t), t -> -Math.expm1(-t));
        assertSurvival(t -> 1e-3 * Math.exp(4 * t), t -> 2.5e-4 * Math.expm1(4 * t));
    }

    private static void assertSurvival(DoubleUnaryOperator k, DoubleUnaryOperator integral) {
        DoubleUnaryOperator twice = t -> 2 * k.applyAsDouble(t);
        Rate.Field field = (r, t) -> k.applyAsDouble(t);
        for (Rate rate : new Rate[] {Rate.ofTime(k), Rate.ofTime(k, integral), Rate.of(field, twice)}) {
            assertSurvival(rate, integral);
        }
    }

    private static void assertSurvival(Rate rate, DoubleUnaryOperator integral) {
        double[] times = {0.1, 0.7, 1.2, 2};
        Tally tally = Ensemble.of(CLOSED.withRate(rate), START, 3, 1)
                .withCurves(times)
                .run(SAMPLES / 2);
        for (int i = 0; i < times.length; i++) {
            long alive = Math.round(tally.share(Outcome.ALIVE, i).value() * tally.samples());
            Expect.share(Math.exp(-integral.applyAsDouble(times[i])), alive, tally.samples());
        }
    }

    @Test
    void aRateThatIsInfiniteAtTheStart() {
        assertSurvival(Rate.ofTime(t -> 0.5 / Math.sqrt(t), Math::sqrt), Math::sqrt);
    }

    @Test
    void aPulseLongBeforeTheTimeScaleIsFound() {
        assertSurvival(Rate.ofTime(t -> t > 1e-9 && t < 1.1e-9 ? 1e10 : 0), t -> 1);
        assertSurvival(Rate.ofTime(t -> 1e30 * t * Math.exp(-1e15 * t)), t -> 1);
    }

    /** This antiderivative is ∞·0 beyond t = 1e154. */
    @Test
    void anIntegralIsNotReadLongAfterTheLastParticle() {
        Rate rate = Rate.ofTime(t -> t * t * Math.exp(-t), t -> -(t * t + 2 * t + 2) * Math.exp(-t));
        Simulation open =
                Simulation.of(Geometry.box(2).withAllWalls(ABSORBING), 1).withRate(rate);
        assertEquals(0, Ensemble.of(open, START, NEVER, 1).run(1000).count(Outcome.ALIVE));
    }

    @Test
    void aLaterStartReadsTheRateFromThenOn() {
        DoubleUnaryOperator k = t -> t;
        Rate local = Rate.of((r, t) -> t, (low, high, from, to) -> to);
        for (Rate rate : new Rate[] {Rate.ofTime(k), Rate.ofTime(k, t -> t * t / 2), local}) {
            Simulation simulation = CLOSED.withRate(rate);
            int alive = 0;
            for (int i = 0; i < 20_000; i++) {
                alive += simulation.next(START, 3, 3.5, rng).outcome() == Outcome.ALIVE ? 1 : 0;
            }
            Expect.share(Math.exp(-1.625), alive, 20_000);
        }
    }

    @Test
    void aGridIsLinearAlongEachAxis() {
        Rate rate = Rate.grid(new double[][] {{0, 1, 4}, {0, 2}}, new double[] {0, 2, 10, 20, 1, 1});
        assertEquals(1, rate.at(new double[] {0, 1}, 0), 1e-15);
        assertEquals(8, rate.at(new double[] {0.5, 1}, 0), 1e-14);
        assertEquals(7, rate.at(new double[] {2, 0}, 0), 1e-14);
    }

    /** The nodes hold 2x² lowered by its mean error of interpolation, h²/3. */
    @Test
    void aFineGridActsAsItsField() {
        double[] xs = new double[801];
        Arrays.setAll(xs, i -> i / 40.0);
        double[] values = new double[2 * xs.length];
        Arrays.setAll(values, i -> Math.max(0, 2 * Math.pow(xs[i / 2] - 10, 2) - 1.0 / 4800));
        Simulation simulation =
                Simulation.of(Geometry.box(20, 3), 1).withRate(Rate.grid(new double[][] {xs, {0, 3}}, values));
        Tally tally = Ensemble.of(simulation, new double[] {10, 0}, 1, 2).run(SAMPLES);
        Expect.near(1 / Math.sqrt(Math.cosh(2 * Math.sqrt(2))), tally.share(Outcome.ALIVE));
    }

    /** Rate k beyond x = 1 of [0, 2], from 0: the mean time is 1/2 + 1/k + coth(√k)/√k. */
    @Test
    void aVeryHighRateInOnePartCostsFewHops() {
        double k = 1e8;
        Rate step = Rate.of((r, t) -> r[0] > 1 ? k : 0, (low, high, from, to) -> high[0] > 1 ? k : 0);
        Tally tally =
                Ensemble.of(CLOSED.withRate(step), new double[1], NEVER, 3).run(SAMPLES);
        Expect.near(0.5 + 1 / k + 1 / Math.sqrt(k), tally.meanEventTime());
        assertTrue(tally.hops() < 200 * tally.samples(), () -> tally.hops() + " hops");
    }

    @Test
    void aShortPulseIsNeitherMissedNorCostly() {
        Rate.Bound bound = (low, high, from, to) -> to > 2 - 1e-7 && from < 2 + 1e-7 ? 5e6 : 0;
        Rate pulse = Rate.of((r, t) -> bound.over(r, r, t, t), bound);
        Tally tally = Ensemble.of(CLOSED.withRate(pulse), START, 4, 6).run(SAMPLES / 5);
        Expect.near(Math.exp(-1), tally.share(Outcome.ALIVE));
        assertTrue(tally.hops() < 100 * tally.samples(), () -> tally.hops() + " hops");
    }

    /** A small square that crosses the box again and again, under local bounds and under one. */
    @Test
    void aMovingSinkNeedsFarFewerHopsUnderLocalBounds() {
        Rate.Bound bound = (low, high, from, to) -> {
            boolean wraps = Math.floor(to) > Math.floor(from);
            boolean alongX = wraps || (high[0] > 8 * (from % 1) - 0.1 && low[0] < 8 * (to % 1) + 0.1);
            return alongX && high[1] > 3.9 && low[1] < 4.1 ? 1000 : 0;
        };
        Rate.Field field = (r, t) -> bound.over(r, r, t, t);
        Simulation simulation = Simulation.of(Geometry.box(8, 8), 1);
        double[] start = {4, 4};
        Tally local = Ensemble.of(simulation.withRate(Rate.of(field, bound)), start, 3, 7)
                .run(SAMPLES / 10);
        Tally global = Ensemble.of(simulation.withRate(Rate.of(field, 1000)), start, 3, 8)
                .run(SAMPLES / 10);
        Estimate alive = global.share(Outcome.ALIVE);
        Expect.near(
                local.share(Outcome.ALIVE).value(), new Estimate(alive.value(), Math.sqrt(2) * alive.standardError()));
        assertTrue(10 * local.hops() < global.hops(), () -> local.hops() + " hops against " + global.hops());
    }

    @Test
    void theRateIsNeverReadBeyondTMax() {
        DoubleAccumulator latest = new DoubleAccumulator(Math::max, 0);
        DoubleUnaryOperator k = t -> {
            latest.accumulate(t);
            return 1 + Math.sin(t);
        };
        Rate.Field field = (r, t) -> k.applyAsDouble(t);
        Rate[] rates = {
            Rate.ofTime(k),
            Rate.ofTime(k, t -> t - Math.cos(t) + 0 * k.applyAsDouble(t)),
            Rate.of(field, 2),
            Rate.of(field, k),
            Rate.of(field, (low, high, from, to) -> 2 + k.applyAsDouble(to))
        };
        for (Rate rate : rates) {
            Ensemble.of(CLOSED.withRate(rate), START, 0.7, 4).run(2000);
        }
        assertEquals(0.7, latest.get());
    }

    @Test
    void badValuesAreNamedWithTheirPlace() {
        Expect.refusal(() -> run(Rate.of((r, t) -> -2, 50)), "-2.0 at (", "t = ");
        Expect.refusal(() -> run(Rate.of((r, t) -> Double.NaN, 50)), "NaN at (");
        Expect.refusal(() -> run(Rate.of((r, t) -> 60, 50)), "60.0 at (", "bound 50.0");
        Expect.refusal(() -> run(Rate.of((r, t) -> 1, 0)), "1.0 at (", "bound 0.0");
        Expect.refusal(() -> run(Rate.of((r, t) -> -1, (low, high, from, to) -> 0)), "-1.0 at (");
        Expect.refusal(() -> run(Rate.ofTime(t -> 0.5 - t)), "t = ");
        Rate pole = Rate.of((r, t) -> 1 / r[0], (low, high, from, to) -> 1 / low[0]);
        Expect.refusal(() -> run(pole), "no finite bound near (");
        Expect.refusal(() -> Rate.constant(-1), "rate", "-1.0");
        Expect.refusal(() -> Rate.grid(new double[][] {{0, 0}}, new double[2]), "increase");
        Expect.refusal(() -> run(Rate.grid(new double[][] {{0, 1}}, new double[2])), "grid");
    }

    private static void run(Rate rate) {
        Ensemble.of(CLOSED.withRate(rate), START, 5, 5).run(100);
    }

    @Test
    void aRunThatCannotEndIsRefused() {
        Expect.refusal(() -> CLOSED.next(START, NEVER, rng), "never end");
        Expect.refusal(
                () -> Ensemble.of(CLOSED.withRate(Rate.ofTime(t -> Math.exp(-t))), START, NEVER, 1)
                        .run(100),
                "end");
        Simulation open = Simulation.of(Geometry.box(2).with(ABSORBING, "x-min"), 1);
        assertEquals(Outcome.ABSORBED, open.next(START, NEVER, rng).outcome());
    }
}
