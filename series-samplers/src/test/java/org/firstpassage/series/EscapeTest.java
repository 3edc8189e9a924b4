package org.firstpassage.series;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigDecimal;
import java.math.MathContext;
import org.firstpassage.series.ReferenceTable.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EscapeTest {
    @Test
    void matchesEveryReferenceRow() {
        for (Row row : ReferenceTable.rows("escape.csv")) {
            int dimension = (int) row.number("dimension");
            double gamma = row.number("gamma");
            double escape = row.number("one_minus_w");
            assertEquals(1, Escape.survival(dimension, gamma) / row.number("w"), 1e-12, row::toString);
            assertEquals(1, Escape.probability(dimension, gamma) / escape, 1e-12, row::toString);
            if (escape < 0.999) {
                assertEquals(1, Escape.gammaFor(dimension, escape) / gamma, 1e-12, row::toString);
            }
        }
    }

    /** The paper prints 3.90e-9 for the disk at γ = 9, which is a slip. */
    @ParameterizedTest
    @CsvSource({
        "2, 0.623, 0.830",
        "3, 0.193, 0.357",
        "4, 0.0347, 0.0827",
        "6, 2.41e-4, 8.36e-4",
        "7, 9.39e-6, 3.78e-5",
        "9, 3.17e-9, 1.63e-8"
    })
    void matchesThePapersTables(double gamma, double disk, double ball) {
        assertEquals(disk, threeDigits(Escape.probability(2, gamma)));
        assertEquals(ball, threeDigits(Escape.probability(3, gamma)));
    }

    /** The values are mpmath's, from the Laplace transform. */
    @ParameterizedTest
    @CsvSource({"1, 1.0791731223215802e-175", "2, 3.8279511857089024e-174", "3, 8.6441498975471938e-173"})
    void keepsTwelveDigitsAtGammaForty(int dimension, double expected) {
        assertEquals(1, Escape.probability(dimension, 40) / expected, 1e-12);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void hasItsLimits(int dimension) {
        for (double gamma : new double[] {-0.0, 0, Double.MIN_VALUE, 1e-154, 1e-3}) {
            assertEquals(0, Escape.survival(dimension, gamma));
            assertEquals(1, Escape.probability(dimension, gamma));
        }
        for (double gamma : new double[] {60, 1e154, Double.MAX_VALUE, Double.POSITIVE_INFINITY}) {
            assertEquals(1, Escape.survival(dimension, gamma));
            assertEquals(0, Escape.probability(dimension, gamma));
        }
        assertEquals(Double.POSITIVE_INFINITY, Escape.gammaFor(dimension, 0));
        assertEquals(0, Escape.gammaFor(dimension, 1));
        assertEquals(54.6, Escape.gammaFor(dimension, Double.MIN_VALUE), 0.2);
        assertEquals(0x1p-53, Escape.survival(dimension, Escape.gammaFor(dimension, Math.nextDown(1.0))), 1e-27);
    }

    @Test
    void namesABadArgument() {
        assertRefused("dimension must be 1, 2 or 3, but is 4", () -> Escape.survival(4, 1));
        assertRefused("gamma must be 0 or more, but is -1.0", () -> Escape.probability(2, -1));
        assertRefused("gamma must be 0 or more, but is NaN", () -> Escape.survival(2, Double.NaN));
        assertRefused("probability must be in [0.0, 1.0], but is 1.5", () -> Escape.gammaFor(3, 1.5));
    }

    private static void assertRefused(String message, Executable call) {
        assertEquals(message, assertThrows(IllegalArgumentException.class, call).getMessage());
    }

    private static double threeDigits(double value) {
        return new BigDecimal(value).round(new MathContext(3)).doubleValue();
    }
}
