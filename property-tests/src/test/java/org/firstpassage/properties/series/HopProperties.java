package org.firstpassage.properties.series;

import java.util.function.ToDoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.rng.UniformRandomProvider;
import org.firstpassage.properties.Fit;
import org.firstpassage.series.Domain;

/** Different ways to reach a horizon give the same time, the same place and the same mixture of the two. */
class HopProperties implements Problems {
    private static final int DRAWS = 15_000;
    private static final double INSIDE = Double.POSITIVE_INFINITY;

    @Property(seed = "1", tries = 25)
    void twoHopsEqualOne(@ForAll("any") Problem problem) {
        Domain domain = problem.domain();
        UniformRandomProvider rng = problem.rng();
        double pause = problem.t() * rng.nextDouble();
        assertLikeOneHop(problem, rng, point -> {
            double exit = domain.hop(point, pause, rng);
            return exit < INSIDE ? exit : pause + domain.hop(point, problem.t() - pause, rng);
        });
    }

    @Property(seed = "2", tries = 25)
    void aHopEqualsTheThreeDraws(@ForAll("absorbing") Problem problem) {
        Domain domain = problem.domain();
        UniformRandomProvider rng = problem.rng();
        assertLikeOneHop(problem, rng, point -> {
            double exit = domain.sampleExitTime(point, rng);
            if (exit > problem.t()) {
                domain.samplePosition(point, problem.t(), rng, point);
                return INSIDE;
            }
            domain.sampleExitPoint(point, exit, rng, point);
            return exit;
        });
    }

    private static void assertLikeOneHop(Problem problem, UniformRandomProvider rng, ToDoubleFunction<double[]> way) {
        Domain domain = problem.domain();
        double[][] expected = observe(problem, point -> domain.hop(point, problem.t(), rng));
        double[][] actual = observe(problem, way);
        for (int i = 0; i < expected.length; i++) {
            Fit.assertAlike(expected[i], actual[i]);
        }
    }

    /** The time, a slanted component of the step, and its length over √time. Noise hides the rounding of the walls. */
    private static double[][] observe(Problem problem, ToDoubleFunction<double[]> way) {
        double[] start = problem.point();
        UniformRandomProvider noise = problem.rng();
        double[][] observed = new double[3][DRAWS];
        for (int i = 0; i < DRAWS; i++) {
            double[] end = start.clone();
            observed[0][i] = Math.min(problem.t(), way.applyAsDouble(end));
            for (int axis = 0; axis < end.length; axis++) {
                double step = end[axis] - start[axis] + 1e-14 * problem.size() * noise.nextDouble();
                observed[1][i] += (1 + axis) * step;
                observed[2][i] += step * step / observed[0][i];
            }
        }
        return observed;
    }
}
