package org.firstpassage.properties.series;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.function.Predicate;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.rng.UniformRandomProvider;
import org.firstpassage.properties.Fit;
import org.firstpassage.series.Domain;
import org.firstpassage.series.Exit;

/**
 * The samplers of annuli, shells, exteriors and reactive disks and balls fit their laws. Times and radii are drawn by
 * walks and modes, which the laws do not use. The same tests reject the same draws made 1% off in scale.
 */
class RoundLayerSamplerProperties {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    @Provide
    Arbitrary<RoundLayerProblem> any() {
        return problems(problem -> true);
    }

    @Provide
    Arbitrary<RoundLayerProblem> leaving() {
        return problems(RoundLayerProblem::hasRandomExit);
    }

    /** Outside a circle, an exit may be later than any double. */
    @Provide
    Arbitrary<RoundLayerProblem> leavingInRange() {
        return leaving().filter(problem -> problem.dimension() == 3 || problem.outer() < INFINITY);
    }

    @Provide
    Arbitrary<RoundLayerProblem> midway() {
        return problems(problem -> problem.hasRandomExit() && problem.startsMidway());
    }

    @Provide
    Arbitrary<RoundLayerProblem> early() {
        return problems(RoundLayerProblem::isEarly);
    }

    private static Arbitrary<RoundLayerProblem> problems(Predicate<RoundLayerProblem> wanted) {
        return Arbitraries.randomValue(RoundLayerProblem::random).filter(wanted);
    }

    @Property(seed = "1", tries = 1)
    void onlyTheTrueScaleOfTimeFits(@ForAll("midway") RoundLayerProblem problem) {
        SamplerProperties.assertOnlyTheTrueScaleFits(
                problem.exits().exitTime(problem.r0()), exitTimes(problem, 1_500_000), 0);
    }

    @Property(seed = "2", tries = 2)
    void onlyTheTrueScaleOfRadiusFits(@ForAll("early") RoundLayerProblem problem) {
        SamplerProperties.assertOnlyTheTrueScaleFits(
                problem.radius(), radii(problem, SamplerProperties.POSITIONS), problem.r0());
    }

    /** Outside a wall nearly all times may be infinite, and so may the quantiles that would bin them. */
    @Property(seed = "3", tries = 12)
    void exitTimes(@ForAll("leaving") RoundLayerProblem problem) {
        if (problem.outer() == INFINITY) {
            double t = 1e6 * problem.t();
            long early = Arrays.stream(exitTimes(problem, 20_000))
                    .filter(exit -> exit <= t)
                    .count();
            assertBinomial(
                    (int) early, 20_000, problem.exits().exitTime(problem.r0()).cumulativeProbability(t));
            return;
        }
        double[] times = exitTimes(problem, 20_000);
        Fit.assertFits(
                problem.exits().exitTime(problem.r0()),
                times.length,
                Arrays.stream(times).iterator()::nextDouble);
    }

    @Property(seed = "4", tries = 4)
    void radii(@ForAll("any") RoundLayerProblem problem) {
        double[] radii = radii(problem, 800);
        Fit.assertFits(problem.radius(), radii.length, Arrays.stream(radii).iterator()::nextDouble);
    }

    /** Each angle is uniform once it is passed through the law at its own time and radius. */
    @Property(seed = "5", tries = 2)
    void anglesOfHops(@ForAll("leaving") RoundLayerProblem problem) {
        Domain domain = problem.domain();
        UniformRandomProvider rng = problem.rng();
        int draws = 800;
        int[] exits = {0};
        Fit.assertFits(SamplerProperties.UNIFORM, draws, () -> {
            double[] end = problem.point();
            double exit = domain.hop(end, problem.t(), rng);
            exits[0] += exit < INFINITY ? 1 : 0;
            double r = exit < INFINITY ? problem.radiusOf(problem.wallOf(end)) : problem.radiusOf(end);
            return problem.angle(Math.min(exit, problem.t()), r).cumulativeProbability(problem.angleOf(end));
        });
        assertBinomial(exits[0], draws, problem.exits().exitTime(problem.r0()).cumulativeProbability(problem.t()));
    }

    @Property(seed = "6", tries = 4)
    void wallsOfHops(@ForAll("leavingInRange") RoundLayerProblem problem) {
        Domain domain = problem.domain();
        UniformRandomProvider rng = problem.rng();
        int draws = 1000;
        int inner = 0;
        for (int i = 0; i < draws; i++) {
            double[] end = problem.point();
            inner += domain.hop(end, INFINITY, rng) < INFINITY && problem.wallOf(end) == Exit.LOWER ? 1 : 0;
        }
        assertBinomial(inner, draws, problem.exits().exitProbability(problem.r0(), Exit.LOWER));
    }

    @Property(seed = "7", tries = 2)
    void exitPointsAtATime(@ForAll("leaving") RoundLayerProblem problem) {
        Domain domain = problem.domain();
        UniformRandomProvider rng = problem.rng();
        double[] end = problem.point();
        int draws = 800;
        int[] inner = {0};
        Fit.assertFits(SamplerProperties.UNIFORM, draws, () -> {
            domain.sampleExitPoint(problem.point(), problem.t(), rng, end);
            Exit wall = problem.wallOf(end);
            inner[0] += wall == Exit.LOWER ? 1 : 0;
            return problem.angle(problem.t(), problem.radiusOf(wall)).cumulativeProbability(problem.angleOf(end));
        });
        assertBinomial(inner[0], draws, problem.exits().exitShare(problem.r0(), problem.t(), Exit.LOWER));
    }

    private static void assertBinomial(int count, int draws, double share) {
        BinomialDistribution law = new BinomialDistribution(draws, share);
        double p = 2 * Math.min(law.cumulativeProbability(count), 1 - law.cumulativeProbability(count - 1));
        assertTrue(p > Fit.ALARM, count + " of " + draws + " against the share " + share);
    }

    private static double[] exitTimes(RoundLayerProblem problem, int draws) {
        Domain domain = problem.domain();
        double[] start = problem.point();
        UniformRandomProvider rng = problem.rng();
        double[] times = new double[draws];
        Arrays.setAll(times, i -> domain.sampleExitTime(start, rng));
        return times;
    }

    private static double[] radii(RoundLayerProblem problem, int draws) {
        Domain domain = problem.domain();
        double[] start = problem.point();
        double[] end = problem.point();
        UniformRandomProvider rng = problem.rng();
        double[] radii = new double[draws];
        for (int i = 0; i < draws; i++) {
            domain.samplePosition(start, problem.t(), rng, end);
            radii[i] = problem.radiusOf(end);
        }
        return radii;
    }
}
