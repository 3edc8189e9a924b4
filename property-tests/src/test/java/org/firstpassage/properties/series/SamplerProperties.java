package org.firstpassage.properties.series;

import static org.firstpassage.properties.Fit.ALARM;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.function.DoubleSupplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.rng.UniformRandomProvider;
import org.firstpassage.properties.Fit;
import org.firstpassage.series.Domain;
import org.firstpassage.series.Interval;
import org.firstpassage.series.Law;
import org.firstpassage.series.Wall;

/** Samplers fit their laws, and the same tests reject the same draws made 1% off in scale. */
class SamplerProperties implements Problems {
    /** The uniform law on [0, 1]. */
    static final Law UNIFORM =
            Interval.of(1, 1, Wall.REFLECTING, Wall.REFLECTING).position(0, Double.POSITIVE_INFINITY);

    /** A time beside a wall has Lévy's law, whose scale is the hardest to tell. */
    private static final int TIMES = 2_500_000;

    static final int POSITIONS = 700_000;

    @Property(seed = "1", tries = 8)
    void exitTimes(@ForAll("absorbing") Problem problem) {
        Domain domain = problem.domain();
        double[] start = problem.point();
        UniformRandomProvider rng = problem.rng();
        double[] times = new double[TIMES];
        Arrays.setAll(times, i -> domain.sampleExitTime(start, rng));
        assertOnlyTheTrueScaleFits(problem.exitTime(), times, 0);
    }

    @Property(seed = "2", tries = 10)
    void positions(@ForAll("any") Problem problem) {
        Domain domain = problem.domain();
        double[] start = problem.point();
        double[] end = start.clone();
        UniformRandomProvider rng = problem.rng();
        double[] places = new double[POSITIONS];
        for (int i = 0; i < places.length; i++) {
            domain.samplePosition(start, problem.t(), rng, end);
            places[i] = problem.placeOf(end);
        }
        assertOnlyTheTrueScaleFits(problem.place(), places, problem.r0());
    }

    static void assertOnlyTheTrueScaleFits(Law law, double[] draws, double origin) {
        Fit.assertFits(law, draws.length, scaled(draws, origin, 1));
        double p = Fit.pValue(law, draws.length, scaled(draws, origin, 1.01));
        assertTrue(p < ALARM, "draws that are 1% off pass with p = " + p);
    }

    private static DoubleSupplier scaled(double[] draws, double origin, double scale) {
        return Arrays.stream(draws).map(x -> x + (scale - 1) * (x - origin)).iterator()::nextDouble;
    }

    /** Many more problems, with fewer draws each. */
    @Property(seed = "3", tries = 60)
    void theSamplersOfTheLaws(@ForAll("any") Problem problem) {
        Law place = problem.place();
        Fit.assertFits(place, 6000, place.createSampler(problem.rng())::sample);
        if (problem.shape() != Problem.Shape.WEDGE && problem.wall() == Wall.ABSORBING) {
            Law time = problem.exitTime();
            Fit.assertFits(time, 6000, time.createSampler(problem.rng())::sample);
        }
    }

    /** Each angle is uniform once it is passed through the law at its own radius. */
    @Property(seed = "4", tries = 12)
    void anglesAtTheirRadii(@ForAll("angular") Problem problem) {
        Domain domain = problem.domain();
        double[] end = problem.point();
        UniformRandomProvider rng = problem.rng();
        double largest = problem.place().getSupportUpperBound();
        Fit.assertFits(UNIFORM, 1000, () -> {
            domain.samplePosition(problem.point(), problem.t(), rng, end);
            return problem.angle(Math.min(largest, problem.placeOf(end))).cumulativeProbability(problem.angleOf(end));
        });
    }

    @Property(seed = "5", tries = 20)
    void exitPointsAtATime(@ForAll("round") Problem problem) {
        Domain domain = problem.domain();
        double[] end = problem.point();
        UniformRandomProvider rng = problem.rng();
        Fit.assertFits(problem.angle(problem.size()), 20_000, () -> {
            domain.sampleExitPoint(problem.point(), problem.t(), rng, end);
            return problem.angleOf(end);
        });
    }

    @Property(seed = "6", tries = 20)
    void exitPointsFollowThePoissonKernel(@ForAll("round") Problem problem) {
        Domain domain = problem.domain();
        UniformRandomProvider rng = problem.rng();
        Fit.assertFits(UNIFORM, 60_000, () -> {
            double[] end = problem.point();
            domain.hop(end, Double.POSITIVE_INFINITY, rng);
            return PoissonKernel.share(problem, problem.angleOf(end));
        });
    }
}
