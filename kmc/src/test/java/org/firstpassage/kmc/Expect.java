package org.firstpassage.kmc;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.function.Executable;

/** Statistical checks at five standard errors, a false-alarm rate of 6e-7 each, with fixed seeds. */
final class Expect {
    static final double NEVER = Double.POSITIVE_INFINITY;
    static final double SIGMAS = 5;

    /** The thorough profile multiplies the number of samples. */
    static final int SAMPLES = 100_000 * Integer.getInteger("firstpassage.effort", 1);

    private Expect() {}

    static void near(double expected, Estimate estimate) {
        assertEquals(expected, estimate.value(), SIGMAS * estimate.standardError());
    }

    /** Two independent estimates of one value. */
    static void alike(Estimate one, Estimate other) {
        assertEquals(one.value(), other.value(), SIGMAS * Math.hypot(one.standardError(), other.standardError()));
    }

    static void share(double expected, long count, long samples) {
        assertEquals(expected, (double) count / samples, SIGMAS * Math.sqrt(expected * (1 - expected) / samples));
    }

    static Estimate mean(Ensemble ensemble, long samples, ToDoubleFunction<Event> value) {
        SummaryStatistics values = new SummaryStatistics();
        ensemble.withEvents((event, i) -> values.addValue(value.applyAsDouble(event)))
                .run(samples);
        return new Estimate(values.getMean(), values.getStandardDeviation() / Math.sqrt(samples));
    }

    static void refusal(Executable call, String... words) {
        String message = assertThrows(IllegalArgumentException.class, call).getMessage();
        for (String word : words) {
            assertTrue(message.contains(word), message);
        }
    }
}
