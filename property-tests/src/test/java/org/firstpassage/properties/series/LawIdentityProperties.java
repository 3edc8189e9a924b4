package org.firstpassage.properties.series;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.firstpassage.properties.series.Problem.Shape;
import org.firstpassage.series.Interval;
import org.firstpassage.series.Law;
import org.firstpassage.series.Wall;

/** What the diffusion equation demands of the laws. */
class LawIdentityProperties implements Problems {
    /** The reduced times at which some law changes its method. */
    private static final double[] SWITCHES = {0x1p-12, 0.015, 0.03, 0.06, 0.0625, 0.2, 0.25};

    @Property(seed = "1", tries = 200)
    void exitTimesAreMonotone(@ForAll("absorbing") Problem problem) {
        Law law = problem.exitTime();
        double before = 1e-28 * problem.timeUnit();
        for (double t = before; t < 100 * problem.timeUnit(); t *= 1.05) {
            assertTrue(law.logCumulativeProbability(before) <= law.logCumulativeProbability(t), "cdf at " + t);
            assertTrue(law.logSurvivalProbability(before) >= law.logSurvivalProbability(t), "survival at " + t);
            before = t;
        }
    }

    @Property(seed = "2", tries = 100)
    void positionsAreMonotone(@ForAll("any") Problem problem) {
        Law law = problem.place();
        double[] ladder = Quadrature.ladder(law);
        double before = ladder[0];
        for (int i = 1; i < 10 * (ladder.length - 1); i++) {
            double x = ladder[i / 10] + i % 10 * 0.1 * (ladder[i / 10 + 1] - ladder[i / 10]);
            assertTrue(law.logCumulativeProbability(before) <= law.logCumulativeProbability(x), "cdf at " + x);
            assertTrue(law.logSurvivalProbability(before) >= law.logSurvivalProbability(x), "survival at " + x);
            before = x;
        }
    }

    @Property(seed = "3", tries = 200)
    void methodsMeetWithoutAStep(@ForAll("any") Problem given) {
        double x = given.size() * given.rng().nextDouble();
        for (double tau : SWITCHES) {
            Problem below = given.at(given.start(), tau * (1 - 1e-15));
            Problem above = given.at(given.start(), tau * (1 + 1e-15));
            assertEquals(below.place().cumulativeProbability(x), above.place().cumulativeProbability(x), 1e-12);
            if (given.shape() != Shape.INTERVAL && given.shape() != Shape.BOX) {
                double angle = Math.sqrt(tau);
                assertEquals(
                        below.angle(x).cumulativeProbability(angle),
                        above.angle(x).cumulativeProbability(angle),
                        1e-10);
            }
            if (given.shape() != Shape.WEDGE && given.wall() == Wall.ABSORBING) {
                double early = given.exitTime().logCumulativeProbability(below.t());
                double late = given.exitTime().logCumulativeProbability(above.t());
                assertEquals(early, late, 1e-12 + 4e-15 * Math.abs(early));
            }
        }
    }

    /** The start is a short binary fraction and the size has few digits, so that their product is exact. */
    @Property(seed = "4", tries = 500)
    void lawsScaleWithTheUnits(@ForAll("any") Problem given) {
        double start = Math.max(1, Math.floor(0x1p26 * given.start())) * 0x1p-26;
        Problem scaled = given.at(start, given.tau()).inUnits((float) given.size(), given.diffusion());
        Problem unit = scaled.inUnits(1, 1);
        double x = Math.rint(0x1p26 * unit.place().inverseCumulativeProbability(0.3)) * 0x1p-26;
        assertEquals(
                unit.place().cumulativeProbability(x), scaled.place().cumulativeProbability(x * scaled.size()), 1e-12);
        if (given.shape() != Shape.WEDGE && given.wall() == Wall.ABSORBING) {
            double t = unit.exitTime().inverseCumulativeProbability(0.3) * scaled.timeUnit();
            assertEquals(1, scaled.exitTime().inverseCumulativeProbability(0.3) / t, 1e-12);
        }
    }

    @Property(seed = "5", tries = 300)
    void survivalIntegratesToTheMeanExitTime(@ForAll("absorbing") Problem problem) {
        Assume.that(problem.shape() != Shape.BOX);
        double r0 = problem.r0();
        boolean twoExits = problem.shape() == Shape.INTERVAL && problem.left() == Wall.ABSORBING;
        // (R² − r₀²)/(2·dim·D), with R and r₀ from the middle where both walls absorb.
        double product = (problem.size() - r0) * (twoExits ? r0 : problem.size() + r0);
        double expected = product / (2 * problem.domain().dimension() * problem.diffusion());
        Law law = problem.exitTime();
        double first = law.inverseCumulativeProbability(1e-16);
        double integral = first + Quadrature.logarithmic(law::survivalProbability, first, 20 * problem.timeUnit());
        assertEquals(1, integral / expected, 1e-12);
        assertEquals(1, law.getMean() / expected, 1e-12);
    }

    @Property(seed = "6", tries = 12)
    void exitAnglesAddUpToThePoissonKernel(@ForAll("round") Problem problem) {
        double angle = (problem.size() - problem.r0())
                / problem.size()
                * 3
                * problem.rng().nextDouble();
        double share = overExitTimes(
                problem,
                t -> problem.at(problem.start(), t / problem.timeUnit())
                        .angle(problem.size())
                        .cumulativeProbability(angle));
        assertEquals(PoissonKernel.share(problem, angle), share, 1e-10);
    }

    @Property(seed = "7", tries = 400)
    void exitSidesAddUpToTheGamblersRuin(@ForAll("absorbing") Problem problem) {
        Assume.that(problem.shape() == Shape.INTERVAL);
        Interval interval = (Interval) problem.domain();
        double share = overExitTimes(problem, t -> interval.rightExitProbability(problem.r0(), t));
        assertEquals(1, share / (problem.left() == Wall.ABSORBING ? problem.start() : 1), 1e-12);
    }

    private static double overExitTimes(Problem problem, DoubleUnaryOperator f) {
        Law law = problem.exitTime();
        return Quadrature.logarithmic(
                t -> law.density(t) * f.applyAsDouble(t),
                law.inverseCumulativeProbability(1e-16),
                20 * problem.timeUnit());
    }
}
