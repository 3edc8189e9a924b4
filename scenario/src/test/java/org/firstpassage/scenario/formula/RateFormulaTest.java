package org.firstpassage.scenario.formula;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RateFormulaTest {
    private static final double UNTIL = 100;

    /** The square from (-5, -5) to (5, 5). */
    private static final FormulaDomain SQUARE = new FormulaDomain() {
        @Override
        public double[] low() {
            return new double[] {-5, -5};
        }

        @Override
        public double[] high() {
            return new double[] {5, 5};
        }

        @Override
        public boolean meets(double[] low, double[] high) {
            return true;
        }

        @Override
        public boolean contains(double[] point) {
            return true;
        }
    };

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            3 * abs(cos(t/2))^3 * max(0, 1.25^2 - x^2 - y^2) # 4.6875
            1 / (x*x - 2*x + 2) # 1
            x^2 - 2*x + 1 # 36
            25 - x*x + 0*y # 25
            x^2 / (1 + x^2) # 0.9615
            t / (0.001 + t) # 0.9999
            exp(-(x^2 - 2*x + 1 + y^2 - 4*y + 4) / 0.01) # 0.9999
            exp(10*x) / (1 + exp(10*x)) # 1
            t * exp(-t) # 0.3678
            1 + x/r # 2
            x^2 / (x^2 + y^2) # 1
            (sin(3*r) / r)^2 # 8.9999
            if(r > 0.5, 1/r, 0) # 1.9999
            if(x > 0, sqrt(x), 0) # 2.236
            sqrt(x^2 - 2*x*y + y^2 + 0.1) # 10
            1 - sin(x)^2 - cos(x)^2 + (y > 0) # 1
            sin(pi * (x + 5) / 10) # 1
            """)
    void boundIsRigorousAndUseful(String text, double maximum) {
        double bound = rate(text).bound(SQUARE.low(), SQUARE.high(), 0, UNTIL);
        assertTrue(bound >= maximum && bound <= 8 * maximum, "bound " + bound);
    }

    @Test
    void aCutOffHidesOnlyFiniteFactors() {
        Evaluator finite = Formula.parse("cos(t) * max(0, x)", 1, Map.of()).compile();
        assertEquals(0, finite.value(-1, 0, 0, 1));
        assertEquals(2 * Math.cos(1), finite.value(2, 0, 0, 1));
        assertEquals(
                Double.NaN,
                Formula.parse("max(0, x) * sqrt(x)", 1, Map.of()).compile().value(-1, 0, 0, 0));
    }

    @Test
    void boundIsZeroAwayFromASink() {
        assertEquals(0, rate("max(0, 1 - r^2) * (2 + sin(t))").bound(new double[] {1, 1}, new double[] {5, 5}, 0, 9));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            if(x > 0, -x*log(x/20), 0) # guard it with a margin
            exp(1000*x)/(1 + exp(1000*x)) # which is safe as 1/(1+exp(-u))
            1/r # no finite bound can be found for the rate near x = 0, y = 0,
            1/(x - 1.3)^2 # no finite bound can be found for the rate near x = 1.3,
            1/sqrt(t) # , t = 0, where it reaches
            tan(t)^2 # no finite bound
            exp(200*x) # the rate is Infinity at x =
            -1 # the rate is -1 at
            99.5 - t # a rate cannot be negative
            1 - 2*exp(-1e4*((x-1)^2 + y^2)) # a rate cannot be negative
            sqrt(x + 4.999) # the rate is NaN at x = -4.99
            """)
    void faultIsRefusedWithItsValueAndPlace(String text, String expected) {
        String message = assertThrows(FormulaException.class, () -> rate(text)).getMessage();
        assertTrue(message.contains(expected), message);
    }

    private static RateFormula rate(String text) {
        return new RateFormula(Formula.parse(text, 2, Map.of()), SQUARE, UNTIL, 1e-4);
    }
}
