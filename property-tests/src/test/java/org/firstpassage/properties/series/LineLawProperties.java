package org.firstpassage.properties.series;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.firstpassage.series.Exit;
import org.firstpassage.series.ExitLaws;
import org.firstpassage.series.Law;

/** The laws of exits and positions with any walls, drift and sink, over the whole range of every parameter. */
class LineLawProperties {
    private static final double ACCURACY = 1e-11;
    private static final double ALL = Double.POSITIVE_INFINITY;

    @Provide
    Arbitrary<LineProblem> extreme() {
        return Arbitraries.randomValue(random -> LineProblem.random(random, Math.max(1, random.nextInt(4)), true));
    }

    @Provide
    Arbitrary<LineProblem> moderate() {
        return Arbitraries.randomValue(random -> LineProblem.random(random, Math.max(1, random.nextInt(4)), false));
    }

    @Property(seed = "1", tries = 12)
    void exitTimesKeepTheContract(@ForAll("moderate") LineProblem problem) {
        Assume.that(problem.upper() < ALL && !problem.absorbsAt(problem.start()));
        for (Exit exit : problem.exits()) {
            LawContractProperties.assertContract(problem.shape().exitTime(problem.start(), exit), ACCURACY, true);
        }
    }

    @Property(seed = "2", tries = 8)
    void positionsKeepTheContract(@ForAll("moderate") LineProblem problem) {
        // The contract's quadrature would straddle the kink at a sink.
        Assume.that(problem.sink() == 0);
        LawContractProperties.assertContract(problem.position(problem.start()), ACCURACY, false);
    }

    @Property(seed = "3", tries = 250)
    void theSmallerTailIsTheIntegralOfTheDensity(@ForAll("extreme") LineProblem problem) {
        for (Exit exit : problem.exits()) {
            if (!(problem.absorbsAt(problem.start()) && problem.placeOf(exit) == problem.start())) {
                assertTailGrowsByDensity(problem.shape().exitTime(problem.start(), exit), problem.t());
            }
        }
    }

    @Property(seed = "4", tries = 300)
    void theWaysOutAddUp(@ForAll("extreme") LineProblem problem) {
        ExitLaws shape = problem.shape();
        Law any = shape.exitTime(problem.start());
        double total = any.survivalProbability(ALL);
        double shares = 0;
        for (Exit exit : Exit.values()) {
            total += shape.exitProbability(problem.start(), exit);
            shares += shape.exitShare(problem.start(), problem.t(), exit);
        }
        assertEquals(1, total, 1e-13);
        assertEquals(1, shares, ACCURACY);
        double logDensity = any.logDensity(problem.t());
        if (Math.abs(logDensity) < 700) {
            for (Exit exit : problem.exits()) {
                double logFlux = shape.logExitProbability(problem.start(), exit)
                        + shape.exitTime(problem.start(), exit).logDensity(problem.t());
                assertEquals(
                        Math.exp(logFlux - logDensity), shape.exitShare(problem.start(), problem.t(), exit), ACCURACY);
            }
        }
    }

    /** m(x)·p(x → y) = m(y)·p(y → x). It ties the quadrature of positions to the contour of survival too. */
    @Property(seed = "5", tries = 40)
    void pathsAreReciprocal(@ForAll("extreme") LineProblem problem) {
        double x = problem.start();
        Law forth = problem.position(x);
        double y = forth.inverseCumulativeProbability(problem.rng().nextDouble());
        Assume.that(!problem.absorbsAt(x) && !problem.absorbsAt(y) && problem.logWeight(x) > -ALL);
        double there = problem.shape().exitTime(x).logSurvivalProbability(problem.t());
        double back = problem.shape().exitTime(y).logSurvivalProbability(problem.t());
        double returning = problem.position(y).logDensity(x);
        assertEquals(
                problem.logWeight(x) + there + forth.logDensity(y),
                problem.logWeight(y) + back + returning,
                ACCURACY + 4e-15 * (Math.abs(there) + Math.abs(returning)));
    }

    /** The mean solves (m·T′)′/m = −1, here with a reflecting upper wall: T(x) = V(a)/κm(a) + ∫ V/m, with V = ∫ m. */
    @Property(seed = "6", tries = 40)
    void meansHaveTheirClosedForm(@ForAll("extreme") LineProblem any) {
        Assume.that(any.upper() < ALL && any.lowerWall() > 0 && Math.abs(any.drift()) < 30);
        Assume.that(!any.absorbsAt(any.start()) || any.start() == any.upper());
        double a = any.lower();
        double b = any.upper();
        LineProblem problem =
                new LineProblem(any.dimension(), a, b, any.lowerWall(), 0, any.drift(), 0, 0, any.start(), 1, 0);
        double walk = a > 0
                ? Quadrature.logarithmic(r -> volumeOverWeight(problem, r), a, problem.start())
                : Quadrature.linear(r -> volumeOverWeight(problem, r), a, problem.start());
        double expected = volumeOverWeight(problem, a) / problem.lowerWall() + walk;
        assertEquals(1, problem.shape().exitTime(problem.start()).getMean() / expected, ACCURACY);
    }

    private static double volumeOverWeight(LineProblem problem, double r) {
        return Quadrature.linear(s -> Math.exp(problem.logWeight(s) - problem.logWeight(r)), r, problem.upper());
    }

    private static void assertTailGrowsByDensity(Law law, double t) {
        double logDensity = law.logDensity(t);
        double below = law.logCumulativeProbability(t);
        double above = law.logSurvivalProbability(t);
        assertTrue(Double.isFinite(logDensity + below + above), "the logarithms are finite");
        assertEquals(1, Math.exp(below) + Math.exp(above), ACCURACY);
        double later = 1.2 * t;
        while (Math.abs(law.logDensity(later) - logDensity) > 3 && later - t > 1e-13 * t) {
            later = t + (later - t) / 4;
        }
        double between =
                logDensity + Math.log(Quadrature.linear(s -> Math.exp(law.logDensity(s) - logDensity), t, later));
        double whole = below < above ? law.logCumulativeProbability(later) : above;
        double part = below < above ? below : law.logSurvivalProbability(later);
        assertEquals(1, Math.exp(part - whole) + Math.exp(between - whole), ACCURACY + 4e-15 * Math.abs(logDensity));
    }
}
