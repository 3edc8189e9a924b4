package org.firstpassage.series;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.firstpassage.series.ReferenceTable.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The disk and the ball against the high-precision tables. */
class RoundReferenceTest {
    /** Powers of two change the units and no digit of a row. */
    private static final double SIZE = 0x1p-23;

    private static final double DIFFUSION = 0x1p-40;
    private static final double TIME = SIZE * SIZE / DIFFUSION;

    @ParameterizedTest
    @ValueSource(strings = {"disk", "ball"})
    void exitTimes(String shape) {
        for (Row row : ReferenceTable.rows("exit_time.csv", shape)) {
            row.assertExitTime(RoundShapes.of(shape, SIZE, DIFFUSION).exitTime(SIZE * row.number("start")), TIME);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"disk", "ball"})
    void radii(String shape) {
        for (Row row : ReferenceTable.rows("position.csv", shape)) {
            Law law = RoundShapes.of(row.text("domain"), SIZE, DIFFUSION)
                    .radius(SIZE * row.number("start"), TIME * row.number("t"));
            assertEquals(row.number("cdf"), law.cumulativeProbability(SIZE * row.number("x")), 1e-12, row::toString);
        }
    }

    @Test
    void angles() {
        for (Row row : ReferenceTable.rows("angle.csv")) {
            RoundDomain domain = RoundShapes.of(row.text("domain"), SIZE, DIFFUSION);
            double start = SIZE * row.number("start");
            double t = TIME * row.number("t");
            Law law = row.text("radius").equals("exit")
                    ? domain.exitAngle(start, t)
                    : domain.angle(start, t, SIZE * row.number("radius"));
            assertEquals(row.number("cdf"), law.cumulativeProbability(row.number("angle")), 1e-10, row::toString);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"exit-time", "radius"})
    void logarithmsInTheTails(String kind) {
        for (Row row : ReferenceTable.rows("round_extremes.csv", kind)) {
            RoundDomain domain = RoundShapes.of(row.text("domain"));
            Law law = kind.equals("radius")
                    ? domain.radius(row.number("start"), row.number("t"))
                    : domain.exitTime(row.number("start"));
            double x = row.number("x");
            assertLogarithm(row, "log_density", law.logDensity(x), 1e-12);
            assertLogarithm(row, "log_cdf", law.logCumulativeProbability(x), 1e-12);
            assertLogarithm(row, "log_survival", law.logSurvivalProbability(x), 1e-12);
        }
    }

    @Test
    void anglesInTheTails() {
        for (Row row : ReferenceTable.rows("round_extremes.csv", "angle")) {
            Law law = RoundShapes.of(row.text("domain"))
                    .angle(row.number("start"), row.number("t"), row.number("radius"));
            double x = row.number("x");
            double survival = Math.exp(row.number("log_survival"));
            assertEquals(survival, law.survivalProbability(x), 1e-10, row::toString);
            // Absolute accuracy, until the documented factor of 2 takes over.
            double tolerance = Math.min(Math.log(2), 1e-10 / survival);
            assertLogarithm(row, "log_density", law.logDensity(x), tolerance);
            assertLogarithm(row, "log_survival", law.logSurvivalProbability(x), tolerance);
        }
    }

    /** r times the ball's radial density solves the interval's problem, which is computed by images. */
    @ParameterizedTest
    @CsvSource({"0.5, 1e-6, 0.9", "0.999999, 1e-5, 1e-3", "1e-3, 1e-4, 0.9999999", "0.2, 1e-20, 0.7", "0.9, 0.03, 1e-9"
    })
    void ballRadiusIsTheIntervalWhereItUnderflows(double start, double t, double r) {
        Interval interval = Interval.of(1, 1, Wall.ABSORBING, Wall.ABSORBING);
        RoundDomain ball = RoundShapes.of("ball-a");
        double expected = Math.log(r / start)
                + interval.position(start, t).logDensity(r)
                + interval.exitTime(start).logSurvivalProbability(t)
                - ball.exitTime(start).logSurvivalProbability(t);
        assertEquals(expected, ball.radius(start, t).logDensity(r), 1e-12 + 4 * Math.ulp(expected));
    }

    private static void assertLogarithm(Row row, String column, double actual, double tolerance) {
        double expected = row.number(column);
        assertEquals(expected, actual, tolerance + 4 * Math.ulp(expected), () -> column + " of " + row);
    }
}
