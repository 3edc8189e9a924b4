package org.firstpassage.scenario.formula;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulaTest {
    private static final Map<String, Double> PARAMETERS = Map.of("k0", 7.0, "R", 10.0);

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            1/2 # 0.5
            -x^2 # -4
            2^3^2 # 512
            2**-1 # 0.5
            10 - 4 - 3 # 3
            12 / 2 * 3 # 18
            r # 7
            R # 10
            K0 * X + T # 14.5
            sqrt(x^2 + y^2 + z^2) # 7
            hypot(3, 4, 12) # 13
            MIN(x, y, 1) + Max(x, y) # 4
            if(x < y, 1, log(-1)) # 1
            1 < x < 3 # 1
            3 < z < 4 # 0
            x > 1 and not y == 3 or t >= 0.5 # 1
            sin(pi * t) + cos(0) + tanh(0) + exp(0) + log(e) # 4
            (-x)^3 + x^-2 # -7.75
            1_000 × 1e-3 − .5 # 0.5
            """)
    void evaluatesAsInMathematics(String text, double expected) {
        assertEquals(expected, Formula.parse(text, 3, PARAMETERS).value(2, 3, 6, 0.5), 1e-14);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            2x # write a product with *
            sine(x) # did you mean 'sin'?
            k1 * x # did you mean 'k0'?
            z # has no coordinate z
            0,5 * x # write decimals with a point
            exp(1,5) # takes 1 argument
            (x + 1 # expected ')'
            x² # write a power with ^
            1e999 # too large
            System.exit(1) # unknown name 'System'
            """)
    void explainsAMistake(String text, String explanation) {
        String message = refusal(text);
        assertTrue(message.contains(explanation), message);
    }

    @Test
    void refusesWhatIsPastTheLimitsWithoutOverflowingTheStack() {
        assertTrue(refusal("(".repeat(10_000) + "x" + ")".repeat(10_000)).contains("limit of 200"));
        assertTrue(refusal("-".repeat(10_000) + "x").contains("limit of 200"));
        assertTrue(refusal("x" + "+y".repeat(5_000)).contains("limit of 1000"));
        assertTrue(refusal("x" + " ".repeat(100_000)).contains("limit of 100000"));
        assertEquals(902, Formula.parse("x" + "+y".repeat(900), 2, Map.of()).value(2, 1, 0, 0));
    }

    @Test
    void canonicalFormKeepsOnlyTheMeaning() {
        String canonical = Formula.parse("k0 * sin(x)^2", 2, PARAMETERS).canonical();
        assertEquals(canonical, Formula.parse("7.0*SIN( X )**2", 2, Map.of()).canonical());
        assertNotEquals(
                canonical, Formula.parse("k0 * sin(x)^2", 2, Map.of("k0", 8.0)).canonical());
    }

    private static String refusal(String text) {
        return assertThrows(FormulaException.class, () -> Formula.parse(text, 2, PARAMETERS))
                .getMessage();
    }
}
