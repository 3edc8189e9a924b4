package org.firstpassage.properties.series;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.rng.UniformRandomProvider;
import org.firstpassage.properties.Fit;
import org.firstpassage.series.Box;
import org.firstpassage.series.Exit;
import org.firstpassage.series.Interval;
import org.firstpassage.series.Law;
import org.firstpassage.series.Wall;

/** Walks along intervals with reactive walls, drift and sinks fit the laws, which come from Laplace transforms instead. */
class FlatSamplerProperties {
    private static final double INSIDE = Double.POSITIVE_INFINITY;

    @Provide
    Arbitrary<LineProblem> moderate() {
        return Arbitraries.randomValue(random -> LineProblem.random(random, 1, false));
    }

    @Provide
    Arbitrary<LineProblem> extreme() {
        return Arbitraries.randomValue(random -> LineProblem.random(random, 1, true));
    }

    @Property(seed = "1", tries = 30)
    void hopsFit(@ForAll("moderate") LineProblem problem) {
        assertHopsFit(problem, 30_000);
    }

    @Property(seed = "2", tries = 8)
    void hopsFitInTheCorners(@ForAll("extreme") LineProblem problem) {
        assertHopsFit(problem, 1500);
    }

    @Property(seed = "3", tries = 2)
    void exitTimesOnePercentOffAreTold(@ForAll("moderate") LineProblem problem) {
        Interval interval = Interval.of(1, 1, Wall.reactive(problem.lowerWall()), Wall.ABSORBING)
                .withDrift(Math.abs(problem.drift()))
                .withSink(problem.sinkAt(), problem.sink());
        Law law = interval.exitTime(0.4);
        double[] times = law.createSampler(problem.rng()).samples(1_200_000).toArray();
        Fit.assertFits(law, times.length, Arrays.stream(times).iterator()::nextDouble);
        double p = Fit.pValue(
                law, times.length, Arrays.stream(times).map(t -> 1.01 * t).iterator()::nextDouble);
        assertTrue(p < Fit.ALARM, "draws that are 1% off pass with p = " + p);
    }

    @Property(seed = "4", tries = 4)
    void aBoxHopEqualsTheThreeDraws(@ForAll("moderate") LineProblem one, @ForAll("moderate") LineProblem other) {
        Assume.that(!one.absorbsAt(one.start()) && !other.absorbsAt(other.start()));
        Box box = Box.of((Interval) one.shape(), (Interval) other.shape());
        double[] start = {one.start(), other.start()};
        Law law = box.exitTime(start);
        double horizon = Math.min(1, law.inverseCumulativeProbability(0.7));
        UniformRandomProvider rng = one.rng();
        double[][] observed = new double[4][1500];
        for (int i = 0; i < observed[0].length; i++) {
            double[] end = start.clone();
            observed[0][i] = Math.min(horizon, box.hop(end, horizon, rng));
            observed[1][i] = end[0] + 3 * end[1];
            double exit = box.sampleExitTime(start, rng);
            if (exit > horizon) {
                box.samplePosition(start, horizon, rng, end);
            } else {
                box.sampleExitPoint(start, exit, rng, end);
            }
            observed[2][i] = Math.min(horizon, exit);
            observed[3][i] = end[0] + 3 * end[1];
        }
        Fit.assertAlike(observed[0], observed[2]);
        Fit.assertAlike(observed[1], observed[3]);
        long left = Arrays.stream(observed[0]).filter(t -> t < horizon).count();
        assertCount(left, observed[0].length, law.cumulativeProbability(horizon));
    }

    /** Counts the hops that leave each way by half the time and by all of it, and fits the places of the others. */
    private static void assertHopsFit(LineProblem problem, int draws) {
        Assume.that(!problem.absorbsAt(problem.start()));
        Interval interval = (Interval) problem.shape();
        UniformRandomProvider rng = problem.rng();
        double[] times = new double[draws];
        double[] ends = new double[draws];
        for (int i = 0; i < draws; i++) {
            double[] point = {problem.start()};
            times[i] = interval.hop(point, problem.t(), rng);
            ends[i] = point[0];
        }
        for (double t : new double[] {0.01 * problem.t(), 0.3 * problem.t(), problem.t()}) {
            for (Exit exit : problem.exits()) {
                double place = problem.placeOf(exit);
                double expected = 0;
                for (Exit there : problem.exits()) {
                    expected += problem.placeOf(there) == place
                            ? interval.exitProbability(problem.start(), there)
                                    * interval.exitTime(problem.start(), there).cumulativeProbability(t)
                            : 0;
                }
                long count = 0;
                for (int i = 0; i < draws; i++) {
                    count += times[i] <= t && ends[i] == place ? 1 : 0;
                }
                assertCount(count, draws, expected);
            }
        }
        double[] places = IntStream.range(0, draws)
                .filter(i -> times[i] == INSIDE)
                .mapToDouble(i -> ends[i])
                .toArray();
        if (places.length >= 1000) {
            Fit.assertFits(
                    problem.position(problem.start()),
                    places.length,
                    Arrays.stream(places).iterator()::nextDouble);
        }
    }

    private static void assertCount(long count, int draws, double probability) {
        BinomialDistribution binomial = new BinomialDistribution(null, draws, Math.min(1, probability));
        double tail = Math.min(
                binomial.cumulativeProbability((int) count), 1 - binomial.cumulativeProbability((int) count - 1));
        assertTrue(tail > Fit.ALARM / 2, () -> count + " of " + draws + " for the probability " + probability);
    }
}
