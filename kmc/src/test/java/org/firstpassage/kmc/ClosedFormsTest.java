package org.firstpassage.kmc;

import static org.firstpassage.kmc.Expect.NEVER;
import static org.firstpassage.kmc.Expect.SAMPLES;
import static org.firstpassage.series.Wall.ABSORBING;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.stream.Stream;
import org.firstpassage.bessel.BesselI;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Problems whose answers are known exactly. */
class ClosedFormsTest {
    private static final double[] TIMES = {0.2, 0.5, 1};

    static Stream<Geometry> wide() {
        double[][] pentagon = {{-20, -19}, {21, -20}, {25, 3}, {0, 30}, {-22, 17}};
        return Stream.of(
                Geometry.box(40),
                Geometry.box(40, 40).withAllWalls(ABSORBING),
                Geometry.box(40, 40, 40),
                Geometry.disk(20),
                Geometry.ball(20).withAllWalls(ABSORBING),
                Geometry.polygon(pentagon));
    }

    /** Cameron and Martin: each axis survives the rate c·x² with probability cosh(2t√c)^(−1/2). */
    @ParameterizedTest
    @MethodSource("wide")
    void aHarmonicRate(Geometry geometry) {
        double[] centre = new double[geometry.dimension()];
        Arrays.fill(centre, geometry.low()[0] == 0 ? 20 : 0);
        Simulation simulation = Simulation.of(geometry, 1).withRate(Rates.harmonic(2, centre));
        Tally tally = Ensemble.of(simulation, centre, 1, 1).withCurves(TIMES).run(SAMPLES);
        for (int i = 0; i < TIMES.length; i++) {
            double expected = Math.pow(Math.cosh(2 * TIMES[i] * Math.sqrt(2)), -0.5 * centre.length);
            Expect.near(expected, tally.share(Outcome.ALIVE, i));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.5, 20})
    void aConstantRateInABallOrDisk(double k) {
        double root = Math.sqrt(k);
        Rate loose = Rate.of((r, t) -> k, (low, high, from, to) -> k + 400 * Math.max(0, high[0]));
        for (Rate rate : new Rate[] {Rate.constant(k), Rate.of((r, t) -> k, 3 * k), loose}) {
            Expect.near(root / Math.sinh(root), absorbed(Geometry.ball(1), rate));
            Expect.near(Math.exp(-BesselI.log(0, root)), absorbed(Geometry.disk(1), rate));
        }
    }

    private static Estimate absorbed(Geometry geometry, Rate rate) {
        Simulation simulation =
                Simulation.of(geometry.withAllWalls(ABSORBING), 1).withRate(rate);
        return Ensemble.of(simulation, new double[geometry.dimension()], NEVER, 2)
                .run(SAMPLES / 2)
                .share(Outcome.ABSORBED);
    }

    /**
     * With k = ∆u/u for a positive u that has no flux through the rim, u(X) is a martingale of the killed particle.
     * Here u = 1 + 20(1 − r²)² is too concave at the centre for that, so a constant λ is added to k.
     */
    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void aSteepRateBesideAReflectingRim(int dimension) {
        double lambda = 4 * dimension;
        Rate.Field field = (r, t) -> {
            double s = square(r);
            return lambda + 80 * ((dimension + 2) * s - dimension) / (1 + 20 * (1 - s) * (1 - s));
        };
        Rate.Bound bound = (low, high, from, to) -> {
            double s = 0;
            for (int i = 0; i < dimension; i++) {
                s += Math.max(low[i] * low[i], high[i] * high[i]);
            }
            return s < 0.5 ? 20 : high[0] > 0.3 ? 20_000 : 200;
        };
        Geometry geometry = dimension == 2 ? Geometry.disk(1) : Geometry.ball(1);
        Simulation simulation = Simulation.of(geometry, 1).withRate(Rate.of(field, bound));
        double[] start = new double[dimension];
        start[0] = 0.95;
        Estimate mean = Expect.mean(
                Ensemble.of(simulation, start, 0.01, 3),
                SAMPLES / 50,
                event -> event.outcome() == Outcome.ALIVE ? 1 + 20 * Math.pow(1 - square(event.position()), 2) : 0);
        Expect.near((1 + 20 * Math.pow(1 - 0.95 * 0.95, 2)) * Math.exp(-lambda * 0.01), mean);
    }

    private static double square(double[] r) {
        return Arrays.stream(r).map(x -> x * x).sum();
    }

    @ParameterizedTest
    @ValueSource(doubles = {3, 2e-6})
    void anEquilateralTriangle(double a) {
        double[][] vertices = {{0, 0}, {a, 0}, {a / 2, a * Math.sqrt(0.75)}};
        Simulation simulation = Simulation.of(Geometry.polygon(vertices).withAllWalls(ABSORBING), 1);
        Tally tally = Ensemble.of(simulation, new double[] {a / 2, a / Math.sqrt(12)}, NEVER, 4)
                .run(SAMPLES);
        Expect.near(a * a / 36, tally.meanTime(Outcome.ABSORBED));
        tally.absorbedByWall().values().forEach(count -> Expect.share(1.0 / 3, count, SAMPLES));
        assertEquals(0, tally.errorBound());
    }

    @Test
    void halfASquareWithAMirrorIsTheWholeSquare() {
        Geometry half =
                Geometry.polygon(new double[][] {{0, 0}, {1, 0}, {1, 1}}).with(ABSORBING, "edge-1", "edge-2");
        double[] times = {0.01, 0.03, 0.1, 0.3};
        Tally tally = Ensemble.of(Simulation.of(half, 1), new double[] {0.6, 0.3}, NEVER, 5)
                .withCurves(times)
                .run(SAMPLES);
        for (int i = 0; i < times.length; i++) {
            Expect.near(survival(0.6, times[i]) * survival(0.3, times[i]), tally.share(Outcome.ALIVE, i));
        }
    }

    private static double survival(double x, double t) {
        double sum = 0;
        for (double k = Math.PI; k < 100; k += 2 * Math.PI) {
            sum += 4 / k * Math.sin(k * x) * Math.exp(-k * k * t);
        }
        return sum;
    }

    @Test
    void anIntervalSplitsItsExitsByDistance() {
        Simulation simulation = Simulation.of(Geometry.box(5).withAllWalls(ABSORBING), 2);
        Tally tally = Ensemble.of(simulation, new double[] {1}, NEVER, 6).run(SAMPLES);
        Expect.share(0.2, tally.absorbedByWall().get("x-max"), SAMPLES);
        Expect.near(1, tally.meanEventTime());
    }

    @Test
    void closedGeometriesTendToTheUniformDensity() {
        double[][] ell = {{0, 0}, {2, 0}, {2, 1}, {1, 1}, {1, 2}, {0, 2}};
        double[][] hole = {{0.2, 0.2}, {0.9, 0.2}, {0.2, 0.7}};
        double area = 3 - 0.175;
        assertQuarters(Geometry.polygon(ell, hole), 0.825 / area, 1 / area, 1 / area, 0);
        assertQuarters(Geometry.polygon(new double[][] {{0, 0}, {2, 0}, {0, 1.3}}), 0.5, 0.25, 0.25, 0);
        assertQuarters(Geometry.disk(1), 0.25, 0.25, 0.25, 0.25);
        assertQuarters(Geometry.box(2, 1), 0.25, 0.25, 0.25, 0.25);
    }

    private static void assertQuarters(Geometry geometry, double... shares) {
        Tally tally = Ensemble.of(Simulation.of(geometry, 1), new double[] {0.1, 0.1}, 8, 7)
                .withSnapshots(new double[] {8}, 2, 2)
                .run(SAMPLES / 20);
        for (int i = 0; i < shares.length; i++) {
            Expect.share(shares[i], tally.cellCount(0, i / 2, i % 2), tally.samples());
        }
    }

    /** Between reflecting rays from the origin, r² − 4Dt and r^ν·cos νθ with ν = π/Θ are martingales. */
    @ParameterizedTest
    @ValueSource(doubles = {1, 1.3, 50, 60, 100, 179, 180, 181, 270, 359})
    void aReflectingCornerOfAnyAngle(double degrees) {
        double opening = Math.toRadians(degrees);
        double[][] fan = new double[6][2];
        for (int i = 1; i < fan.length; i++) {
            fan[i] = new double[] {Math.cos(opening * (i - 1) / 4), Math.sin(opening * (i - 1) / 4)};
        }
        Geometry geometry = Geometry.polygon(fan).with(ABSORBING, "edge-2", "edge-3", "edge-4", "edge-5");
        for (double r0 : new double[] {0, 0.05}) {
            double[] start = {r0 * Math.cos(0.2 * opening), r0 * Math.sin(0.2 * opening)};
            Ensemble ensemble = Ensemble.of(Simulation.of(geometry, 1), start, 0.1, 8);
            Expect.near(r0 * r0, Expect.mean(ensemble, SAMPLES / 10, e -> square(e.position()) - 4 * e.time()));
            Expect.near(
                    harmonic(start, opening),
                    Expect.mean(ensemble, SAMPLES / 10, e -> harmonic(e.position(), opening)));
        }
    }

    private static double harmonic(double[] point, double opening) {
        double angle = opening / 2 + Math.IEEEremainder(Math.atan2(point[1], point[0]) - opening / 2, 2 * Math.PI);
        return Math.pow(square(point), 0.5 * Math.PI / opening) * Math.cos(Math.PI * angle / opening);
    }
}
