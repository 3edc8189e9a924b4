package org.firstpassage.series;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.function.DoubleSupplier;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.apache.commons.math3.stat.inference.ChiSquareTest;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.firstpassage.bessel.BesselJ;
import org.firstpassage.bessel.BesselZeros;
import org.firstpassage.bessel.SphericalBesselJ;
import org.firstpassage.series.random.RoundDirections;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each route of the disk's and ball's samplers. Each of some 300 checks has a false-alarm rate under 1e-6. */
class RoundSamplersTest {
    private static final String ALL = "org.firstpassage.series.RoundShapes#NAMES";

    /** The system property {@code firstpassage.draws} asks for more. */
    private static final int DRAWS = Integer.getInteger("firstpassage.draws", 12_000);

    private static final double[] LEVELS = {0.002, 0.02, 0.1, 0.25, 0.5, 0.75, 0.9, 0.98, 0.998};

    /** Pairs of a start and a time. */
    private static final double[][] CASES = {{1 - 1e-12, 1e-9}, {0.99, 0.012}, {0.6, 0.06}, {0.95, 0.19}, {0.8, 0.21}};

    private final UniformRandomProvider rng = RandomSource.XO_SHI_RO_256_PP.create(1L);

    @ParameterizedTest
    @FieldSource(ALL)
    void radiiFromTheCentre(String name) {
        RoundDomain domain = RoundShapes.of(name);
        double[] centre = new double[domain.dimension()];
        double[] end = centre.clone();
        for (double t : new double[] {0.005, 0.007, 0.04, 0.13, 9}) {
            assertFits(domain.radius(0, t), 10 * DRAWS, () -> {
                domain.samplePosition(centre, t, rng, end);
                return RoundDirections.length(end, 1);
            });
        }
    }

    /** An eigenfunction of angular order n decays at its own rate, which ties the angle to the radius. */
    @ParameterizedTest
    @FieldSource(ALL)
    void positionsFromOffCentre(String name) {
        RoundDomain domain = RoundShapes.of(name);
        for (double[] given : CASES) {
            double t = given[1];
            double[] start = start(domain, given[0]);
            double[] end = start.clone();
            int order = (int) Math.min(9, 0.6 / Math.sqrt(t));
            double root = firstRoot(name, order);
            SummaryStatistics mode = new SummaryStatistics();
            assertFits(domain.radius(given[0], t), DRAWS, () -> {
                domain.samplePosition(start, t, rng, end);
                double r = RoundDirections.length(end, 1);
                mode.addValue(bessel(domain, order, root * r) * harmonic(domain, order, angle(start, end)));
                return r;
            });
            double survival = domain.exitTime(given[0]).survivalProbability(t);
            assertMean(Math.exp(-root * root * t) * bessel(domain, order, root * given[0]) / survival, mode);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"disk-a", "ball-a"})
    void exitPoints(String name) {
        RoundDomain domain = RoundShapes.of(name);
        for (double[] given : new double[][] {CASES[0], CASES[1], CASES[2], CASES[3], CASES[4], {0.02, 0.002}}) {
            double[] start = start(domain, given[0]);
            double[] end = start.clone();
            Law law = domain.exitAngle(given[0], given[1]);
            assertFits(law, DRAWS, () -> {
                domain.sampleExitPoint(start, given[1], rng, end);
                return angle(start, end);
            });
            assertFits(law, DRAWS, law.createSampler(rng)::sample);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"disk-a", "ball-a"})
    void exitTimes(String name) {
        RoundDomain domain = RoundShapes.of(name);
        for (double r0 : new double[] {0, 0.4, 1 - 1e-3, 1 - 1e-12}) {
            double[] start = start(domain, r0);
            assertFits(domain.exitTime(r0), 3 * DRAWS, () -> domain.sampleExitTime(start, rng));
        }
    }

    /** cos(k·x)·exp(k²t) is a martingale, so its mean at the end of a hop is its value at the start. */
    @ParameterizedTest
    @ValueSource(strings = {"disk-a", "ball-a"})
    void hopsKeepMartingales(String name) {
        RoundDomain domain = RoundShapes.of(name);
        for (double gap : new double[] {1, 0.3, 2e-3, 1e-9}) {
            double horizon = 0.3 * gap * gap;
            double wave = 1 / gap;
            double[] start = start(domain, 1 - gap);
            SummaryStatistics along = new SummaryStatistics();
            SummaryStatistics across = new SummaryStatistics();
            SummaryStatistics inside = new SummaryStatistics();
            for (int i = 0; i < 3 * DRAWS; i++) {
                double[] end = start.clone();
                double exit = domain.hop(end, horizon, rng);
                double growth = Math.exp(wave * wave * Math.min(exit, horizon));
                along.addValue(growth * Math.cos(wave * (end[1] - start[1]) + 1));
                across.addValue(growth * Math.cos(wave * end[0]));
                inside.addValue(exit > horizon ? 1 : 0);
            }
            assertMean(Math.cos(1), along);
            assertMean(1, across);
            assertMean(domain.exitTime(1 - gap).survivalProbability(horizon), inside);
        }
    }

    private static void assertFits(Law law, int draws, DoubleSupplier sampler) {
        double[] edges =
                Arrays.stream(LEVELS).map(law::inverseCumulativeProbability).toArray();
        long[] counts = new long[edges.length + 1];
        for (int i = 0; i < draws; i++) {
            int found = Arrays.binarySearch(edges, sampler.getAsDouble());
            counts[found >= 0 ? found : -found - 1]++;
        }
        double[] shares = new double[counts.length];
        Arrays.setAll(shares, i -> (i < LEVELS.length ? LEVELS[i] : 1) - (i > 0 ? LEVELS[i - 1] : 0));
        assertTrue(new ChiSquareTest().chiSquareTest(shares, counts) > 1e-6, () -> Arrays.toString(counts));
    }

    private static void assertMean(double expected, SummaryStatistics values) {
        assertEquals(expected, values.getMean(), 5 * values.getStandardDeviation() / Math.sqrt(values.getN()));
    }

    private static double[] start(Domain domain, double r0) {
        double[] start = new double[domain.dimension()];
        start[1] = -r0;
        return start;
    }

    private static double angle(double[] start, double[] end) {
        return Math.atan2(Math.hypot(end[0], end.length == 3 ? end[2] : 0), Math.signum(start[1]) * end[1]);
    }

    private static double firstRoot(String name, int n) {
        return switch (name) {
            case "disk-a" -> BesselZeros.ofJ(n).get(1);
            case "disk-r" -> BesselZeros.ofJDerivative(n).get(1);
            case "ball-a" -> BesselZeros.ofSphericalJ(n).get(1);
            default -> BesselZeros.ofSphericalJDerivative(n).get(1);
        };
    }

    private static double bessel(Domain domain, int n, double x) {
        return domain.dimension() == 2 ? BesselJ.value(n, x) : SphericalBesselJ.value(n, x);
    }

    /** cos nθ, or Legendre's polynomial by Bonnet's recurrence. */
    private static double harmonic(Domain domain, int n, double angle) {
        if (domain.dimension() == 2) {
            return Math.cos(n * angle);
        }
        double before = 0;
        double legendre = 1;
        for (int k = 0; k < n; k++) {
            double next = ((2 * k + 1) * Math.cos(angle) * legendre - k * before) / (k + 1);
            before = legendre;
            legendre = next;
        }
        return legendre;
    }
}
