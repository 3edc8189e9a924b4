package org.firstpassage.series;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.firstpassage.series.ReferenceTable.Row;
import org.junit.jupiter.api.Test;

/** The interval, the box and the wedge against the high-precision tables. */
class FlatReferenceTest {
    /** Powers of two change the units and no digit of a row. */
    private static final double SIZE = 0x1p-23;

    private static final double DIFFUSION = 0x1p-40;
    private static final double TIME = SIZE * SIZE / DIFFUSION;

    @Test
    void exitTimes() {
        for (Row row : ReferenceTable.rows("exit_time.csv", "interval")) {
            row.assertExitTime(interval(row.text("domain")).exitTime(SIZE * row.number("start")), TIME);
        }
    }

    @Test
    void exitSides() {
        Interval interval = interval("interval-aa");
        for (Row row : ReferenceTable.rows("exit_side.csv")) {
            double right = interval.rightExitProbability(SIZE * row.number("start"), TIME * row.number("t"));
            assertEquals(1, right / row.number("right"), 1e-12, row::toString);
        }
    }

    @Test
    void positions() {
        for (Row row : ReferenceTable.rows("position.csv", "interval")) {
            Law law = interval(row.text("domain")).position(SIZE * row.number("start"), TIME * row.number("t"));
            double x = SIZE * row.number("x");
            assertEquals(row.number("cdf"), law.cumulativeProbability(x), 1e-12, row::toString);
            assertEquals(1 - row.number("cdf"), law.survivalProbability(x), 1e-12, row::toString);
        }
    }

    @Test
    void wedges() {
        for (Row row : ReferenceTable.rows("wedge.csv")) {
            Wedge wedge = Wedge.of(row.number("opening"), DIFFUSION);
            double r0 = SIZE * row.number("start_radius");
            double r = SIZE * row.number("radius");
            double t = TIME * row.number("t");
            Law angle = wedge.angle(r0, row.number("start_angle"), t, r);
            assertEquals(row.number("radius_cdf"), wedge.radius(r0, t).cumulativeProbability(r), 1e-12, row::toString);
            assertEquals(
                    row.number("angle_cdf"), angle.cumulativeProbability(row.number("angle")), 1e-10, row::toString);
        }
    }

    /** With equal starts on n axes, S = sⁿ, f = n·f₁·sⁿ⁻¹ and F = F₁·(1 + s + … + sⁿ⁻¹). */
    @Test
    void aCubeHasTheProductOfItsAxesSurvivals() {
        for (Row row : ReferenceTable.rows("exit_time.csv", "interval")) {
            Interval axis = interval(row.text("domain"));
            double start = SIZE * row.number("start");
            double t = TIME * row.number("t");
            double s = row.number("survival");
            Law law = Box.of(axis, axis, axis).exitTime(new double[] {start, start, start});
            double logDensity = Math.log(3 * row.number("pdf") / TIME) + 2 * Math.log(s);
            assertEquals(logDensity, law.logDensity(t), 3e-12, row::toString);
            assertEquals(3 * Math.log(s), law.logSurvivalProbability(t), 3e-12, row::toString);
            assertEquals(1, law.cumulativeProbability(t) / (row.number("cdf") * (1 + s + s * s)), 1e-12, row::toString);
        }
    }

    private static Interval interval(String name) {
        return Interval.of(SIZE, DIFFUSION, wall(name.charAt(name.length() - 2)), wall(name.charAt(name.length() - 1)));
    }

    private static Wall wall(char letter) {
        return letter == 'a' ? Wall.ABSORBING : Wall.REFLECTING;
    }
}
