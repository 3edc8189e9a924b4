package org.firstpassage.properties.series;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.firstpassage.series.Law;

/** One contract for all laws: their functions agree with each other. */
class LawContractProperties implements Problems {
    private static final double ANGLES = 1e-10;
    private static final double[] TAILS = {0.5, 0.01, 1e-8, 1e-30, 1e-300};

    @Property(seed = "1", tries = 400)
    void exitTimes(@ForAll("absorbing") Problem problem) {
        assertContract(problem.exitTime(), 1e-12, true);
    }

    @Property(seed = "2", tries = 300)
    void positions(@ForAll("any") Problem problem) {
        assertContract(problem.place(), 1e-12, false);
    }

    @Property(seed = "3", tries = 200)
    void angles(@ForAll("angular") Problem problem) {
        double r = problem.place().inverseCumulativeProbability(problem.rng().nextDouble());
        assertContract(problem.angle(r), ANGLES, false);
    }

    @Property(seed = "4", tries = 100)
    void exitAngles(@ForAll("round") Problem problem) {
        assertContract(problem.angle(problem.size()), ANGLES, false);
    }

    static void assertContract(Law law, double accuracy, boolean isTime) {
        double[] ladder = Quadrature.ladder(law);
        // A narrow law far from 0 is resolved no better than the spacing of the doubles.
        double tolerance = accuracy;
        for (double x : ladder) {
            tolerance = Math.max(tolerance, 4 * Math.ulp(x) * law.density(x));
            assertTailsAgree(law, x, accuracy);
        }
        double mass = 0;
        for (int i = 1; i < ladder.length; i++) {
            mass += integral(law::density, isTime, ladder[i - 1], ladder[i]);
            assertEquals(law.cumulativeProbability(ladder[i]), mass, tolerance, "integral of the density");
        }
        assertEquals(1, mass, tolerance, "total mass");
        assertMoments(law, isTime, ladder, tolerance);
        for (double p : TAILS) {
            assertInverts(law::cumulativeProbability, law.inverseCumulativeProbability(p), p, 1, accuracy);
            assertInverts(law::survivalProbability, law.inverseSurvivalProbability(p), p, -1, accuracy);
        }
    }

    private static void assertTailsAgree(Law law, double x, double accuracy) {
        assertEquals(1, law.cumulativeProbability(x) + law.survivalProbability(x), accuracy, "sum of the tails");
        assertEquals(Math.log(law.density(x)), law.logDensity(x), accuracy, "log density");
        assertEquals(Math.log(law.cumulativeProbability(x)), law.logCumulativeProbability(x), accuracy, "log cdf");
        assertEquals(Math.log(law.survivalProbability(x)), law.logSurvivalProbability(x), accuracy, "log survival");
    }

    private static void assertMoments(Law law, boolean isTime, double[] ladder, double tolerance) {
        double mean = law.getMean();
        double[] ends = ladder.clone();
        if (isTime) {
            // Beside a wall, rare long survivors carry the moments.
            ends[ends.length - 1] = law.inverseSurvivalProbability(1e-40);
        }
        double offset = 0;
        double variance = 0;
        for (int i = 1; i < ends.length; i++) {
            offset += integral(x -> (x - mean) * law.density(x), isTime, ends[i - 1], ends[i]);
            variance += integral(x -> (x - mean) * (x - mean) * law.density(x), isTime, ends[i - 1], ends[i]);
        }
        assertEquals(0, offset / Math.min(mean, Math.sqrt(variance)), 10 * tolerance, "mean");
        assertEquals(1, law.getVariance() / variance, 100 * tolerance, "variance");
    }

    /** The tail passes p within a relative 1e-12 of x, or is p there to the law's accuracy. */
    private static void assertInverts(DoubleUnaryOperator tail, double x, double p, int slope, double accuracy) {
        // An angle's accuracy is absolute, so its far tail has the noise of rounding.
        double slack = p * accuracy + (accuracy == ANGLES ? Math.min(1e-14, 1e-4 * p) : 0);
        double step = slope * Math.max(1e-12 * x, Double.MIN_VALUE);
        assertTrue(tail.applyAsDouble(x - step) <= p + slack, () -> "quantile " + p + " at " + x);
        assertTrue(tail.applyAsDouble(x + step) >= p - slack, () -> "quantile " + p + " at " + x);
    }

    private static double integral(DoubleUnaryOperator f, boolean isTime, double from, double to) {
        return isTime ? Quadrature.logarithmic(f, from, to) : Quadrature.linear(f, from, to);
    }
}
