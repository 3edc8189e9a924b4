package org.firstpassage.scenario.formula;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.From;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.Size;

class FormulaPropertiesTest {
    @Property(seed = "1", tries = 1_500, edgeCases = EdgeCasesMode.NONE)
    void anyTextIsAFormulaOrIsRefusedInWords(@ForAll("texts") String text) {
        try {
            assertEncloses(Formula.parse(text, 3, Map.of()), text, new double[4], new double[] {1, 1, 1, 1});
        } catch (FormulaException refusal) {
            assertFalse(refusal.getMessage().isBlank());
            assertFalse(refusal.getMessage().chars().anyMatch(Character::isISOControl), refusal.getMessage());
        }
    }

    @Property(seed = "2", tries = 3_000, edgeCases = EdgeCasesMode.NONE)
    void rangeHoldsEveryValue(@ForAll("formulas") String text, @ForAll @Size(8) List<@From("ends") Double> ends) {
        double[] low = new double[4];
        double[] high = new double[4];
        Arrays.setAll(low, axis -> Math.min(ends.get(axis), ends.get(axis + 4)));
        Arrays.setAll(high, axis -> Math.max(ends.get(axis), ends.get(axis + 4)));
        assertEncloses(Formula.parse(text, 3, Map.of()), text, low, high);
    }

    @Property(seed = "3", tries = 300, edgeCases = EdgeCasesMode.NONE)
    void compiledFormulaGivesTheSameValues(
            @ForAll("formulas") String text, @ForAll("ends") double x, @ForAll("ends") double t) {
        Formula formula = Formula.parse(text, 3, Map.of());
        // Adding 0 drops the sign of a zero, on which no operation depends.
        assertEquals(formula.value(x, 0.7, -2, t) + 0.0, formula.compile().value(x, 0.7, -2, t) + 0.0);
    }

    /** Tries corners and zeros, where the extremes and the singularities are, as well as inner points. */
    private static void assertEncloses(Formula formula, String text, double[] low, double[] high) {
        Range range = formula.range(low, high, Double.POSITIVE_INFINITY);
        Random random = new Random(0);
        double[] point = new double[4];
        for (int n = 0; n < 40; n++) {
            Arrays.setAll(point, axis -> {
                double inner = low[axis] + random.nextDouble() * (high[axis] - low[axis]);
                double[] choices = {low[axis], high[axis], 0, inner, inner};
                return Math.min(Math.max(choices[random.nextInt(choices.length)], low[axis]), high[axis]);
            });
            double value = formula.value(point[0], point[1], point[2], point[3]);
            assertTrue(
                    Double.isNaN(value) ? range.maybeUndefined() : range.contains(value),
                    () -> text + " is " + value + " at " + Arrays.toString(point) + ", outside " + range);
        }
    }

    @Provide
    Arbitrary<String> texts() {
        Arbitrary<String> pieces = Arbitraries.of(
                "x", "t", "r", "1", "2.5", "e", "1e", ".", "(", ")", ",", "+", "-", "*", "/", "^", "<", "=", " ", "if(",
                "min(", "sin(", " and ", "not ", "\n", "\u001b", "_");
        return Arbitraries.oneOf(
                Arbitraries.strings().all().ofMaxLength(30),
                pieces.list().ofMaxSize(8).map(list -> String.join("", list)));
    }

    @Provide
    Arbitrary<Double> ends() {
        return Arbitraries.oneOf(
                Arbitraries.doubles().between(-8, 8).ofScale(3),
                Arbitraries.of(0.0, 1.0, -1.0, Math.PI, Math.PI / 2, Double.MIN_VALUE, 1e-160, -1e-9, 800.0, -1e200));
    }

    @Provide
    Arbitrary<String> formulas() {
        Arbitrary<String> leaves = Arbitraries.of("x", "x", "y", "t", "r", "0", "1", "2", "3", "0.5", "(-1)", "1e300");
        return Arbitraries.recursive(() -> leaves, inner -> grown(Arbitraries.oneOf(inner, leaves)), 1, 4);
    }

    private static Arbitrary<String> grown(Arbitrary<String> inner) {
        Arbitrary<String> function = Arbitraries.of(
                        "-", "abs", "sqrt", "exp", "log", "log10", "sin", "cos", "tan", "asin", "acos", "atan", "sinh",
                        "cosh", "tanh", "floor", "ceil")
                .map(name -> name + "(A)");
        Arbitrary<String> operator = Arbitraries.of("+", "-", "*", "/", "^", "<", ">=", "==", "!=", " and ", " or ")
                .map(sign -> "A" + sign + "B");
        Arbitrary<String> form = Arbitraries.of(
                "min(A,B)",
                "max(A,B)",
                "hypot(A,B)",
                "atan2(A,B)",
                "if(A,B,C)",
                "if(A>B,C/A,B-A)",
                "if(abs(A)<=B and C<1,A*C,1/A)",
                "sin(A*B)/A",
                "(A*C-B)/hypot(A,B)",
                "A^2/(A^2+B)",
                "A^3/hypot(A,B)^3");
        return Combinators.combine(Arbitraries.oneOf(function, operator, form), inner, inner, inner)
                .as((shape, a, b, c) ->
                        "(" + shape.replace("A", a).replace("B", b).replace("C", c) + ")");
    }
}
