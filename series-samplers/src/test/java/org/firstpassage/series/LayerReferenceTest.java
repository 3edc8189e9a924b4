package org.firstpassage.series;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every row of the layer tables, mostly in units far from 1. Lengths scale by powers of two, to stay exact. */
class LayerReferenceTest {
    @ParameterizedTest
    @CsvSource({"0x1p-23, 1e-12", "0x1p200, 3e70"})
    void exitsMatch(double length, double diffusion) {
        forEach("layer_exit.csv", length, diffusion, problem -> {
            ReferenceTable.Row row = problem.row();
            ExitLaws shape = problem.shape();
            Law law = shape.exitTime(problem.start(), problem.exit());
            double t = problem.t();
            double cdf = row.number("cdf");
            double survival = row.number("survival");
            assertClose(row.number("probability"), shape.exitProbability(problem.start(), problem.exit()), "way", row);
            assertClose(row.number("pdf"), law.density(t) * problem.time(), "density", row);
            assertClose(cdf, law.cumulativeProbability(t), "cdf", row);
            assertClose(survival, law.survivalProbability(t), "survival", row);
            double quantile =
                    cdf < survival ? law.inverseCumulativeProbability(cdf) : law.inverseSurvivalProbability(survival);
            double sensitivity = Math.min(cdf, survival) / (row.number("t") * row.number("pdf"));
            assertEquals(1, quantile / t, 1e-11 * Math.max(1, sensitivity), () -> "quantile of " + row);
        });
    }

    @Test
    void exitsMatchAtTheEndsOfEveryRange() {
        forEach("layer_corners.csv", 1, 1, problem -> {
            ExitLaws shape = problem.shape();
            Law law = shape.exitTime(problem.start(), problem.exit());
            assertLog("log_probability", shape.logExitProbability(problem.start(), problem.exit()), problem.row());
            assertLog("log_pdf", law.logDensity(problem.t()), problem.row());
            assertLog("log_cdf", law.logCumulativeProbability(problem.t()), problem.row());
            assertLog("log_survival", law.logSurvivalProbability(problem.t()), problem.row());
        });
    }

    @Test
    void positionsMatch() {
        double length = 0x1p-23;
        forEach("layer_position.csv", length, 1e-12, problem -> {
            ReferenceTable.Row row = problem.row();
            Law exitTime = problem.shape().exitTime(problem.start());
            assertClose(row.number("survival"), exitTime.survivalProbability(problem.t()), "survival", row);
            double cdf = problem.position().cumulativeProbability(length * row.number("x"));
            assertEquals(row.number("cdf"), cdf, 1e-11, row::toString);
        });
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "0x1p-23, 1e-12"})
    void ratesMatch(double length, double diffusion) {
        forEach("layer_rates.csv", length, diffusion, problem -> {
            ReferenceTable.Row row = problem.row();
            double rate = problem.shape().decayRate((int) row.number("index")) * problem.time();
            assertEquals(row.number("rate"), rate, 1e-12 * row.number("rate"), row::toString);
        });
    }

    private static void forEach(String file, double length, double diffusion, Consumer<LayerRow> check) {
        assertAll(ReferenceTable.rows(file).stream()
                .map(row -> () -> check.accept(new LayerRow(row, length, diffusion))));
    }

    private static void assertLog(String column, double actual, ReferenceTable.Row row) {
        double expected = row.number(column);
        assertEquals(expected, actual, Math.max(1e-11, 4e-15 * Math.abs(expected)), () -> column + " of " + row);
    }

    private static void assertClose(double expected, double actual, String what, ReferenceTable.Row row) {
        assertEquals(1, actual / expected, 1e-11, () -> what + " of " + row);
    }
}
