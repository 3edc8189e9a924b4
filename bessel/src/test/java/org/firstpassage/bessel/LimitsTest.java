package org.firstpassage.bessel;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Limits, symmetries and refusals. */
class LimitsTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    @Test
    void atTheOrigin() {
        assertEquals(1, BesselJ.value(0, 0));
        assertEquals(0, BesselJ.value(1e-300, 0));
        assertEquals(0, BesselJ.derivative(0, 0), 0);
        assertEquals(INFINITY, BesselJ.derivative(0.5, 0));
        assertEquals(0.5, BesselJ.derivative(1, 0));
        assertEquals(-0.5, BesselJ.derivative(-1, 0));
        assertEquals(0, BesselJ.derivative(1.5, 0));
        assertEquals(1, BesselI.scaled(0, 0));
        assertEquals(0, BesselI.scaled(0.1, 0));
        assertEquals(0, BesselI.log(0, 0));
        assertEquals(-INFINITY, BesselI.log(0.1, 0));
        assertEquals(1, SphericalBesselJ.value(0, 0));
        assertEquals(0, SphericalBesselJ.derivative(2, 0));
        double[] out = {7, 7, 7};
        SphericalBesselJ.sequence(0, 0, out);
        assertArrayEquals(new double[] {1, 0, 0}, out);
    }

    @Test
    void logIKeepsRelativeAccuracyNearItsZeroAtTheOrigin() {
        assertEquals(0x1p-82, BesselI.log(0, 0x1p-40), 0x1p-132);
        // ln I = nu (ln(x / 2) + Euler's constant) + O(nu^2, x^2)
        assertEquals(1e-20 * (-100 * Math.log(2) + 0.5772156649015329), BesselI.log(1e-20, 0x1p-99), 1e-33);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.3, 1, 7, 1e6})
    void atInfinityAndNaN(double nu) {
        for (double x : new double[] {INFINITY, Double.NaN}) {
            double expected = x == INFINITY ? 0 : x;
            assertEquals(expected, BesselJ.value(nu, x), 0);
            assertEquals(expected, BesselJ.derivative(nu, x), 0);
            assertEquals(expected, BesselI.scaled(nu, x), 0);
            assertEquals(x, BesselI.log(nu, x));
            assertEquals(expected, SphericalBesselJ.value((int) nu, x), 0);
            assertEquals(expected, SphericalBesselJ.derivative((int) nu, x), 0);
            double[] out = {7, 7};
            BesselJ.sequence(nu / 2, x, out);
            assertArrayEquals(new double[] {expected, expected}, out, 0);
        }
    }

    /** |J| <= 1, |j| <= 1 and exp(-x) I <= 1, so a NaN or an overflow on the way shows. */
    @ParameterizedTest
    @ValueSource(doubles = {0, Double.MIN_VALUE, 1e-200, 0.3, 0.5, 1, 2, 29.9, 36, 37.5, 171, 1e4, 999_990.5})
    void boundedAtEveryMagnitude(double nu) {
        double[] out = new double[4];
        for (int exponent = -1074; exponent <= 1024; exponent++) {
            double x = Math.min(Math.scalb(1.0, exponent), Double.MAX_VALUE);
            assertBounded(x, BesselJ.value(nu, x), BesselI.scaled(nu, x), BesselI.scaled(nu * 1e94, x));
            assertBounded(x, SphericalBesselJ.value((int) nu, x), SphericalBesselJ.derivative((int) nu, x));
            assertBounded(x, BesselJ.derivative(nu + 1, x), Math.signum(BesselJ.derivative(nu, x)));
            assertTrue(
                    Double.isFinite(BesselI.log(nu, x)) && Double.isFinite(BesselI.log(nu * 1e94, x)),
                    () -> "x = " + x);
            BesselJ.sequence(nu, x, out);
            assertBounded(x, out);
            SphericalBesselJ.sequence((int) nu, x, out);
            assertBounded(x, out);
            BesselI.scaledSequence(nu, x, out);
            assertBounded(x, out);
            BesselI.scaledSequence(nu * 1e94, x, out);
            assertBounded(x, out);
        }
    }

    @Test
    void negativeOrdersAndArguments() {
        for (int n = 0; n < 5; n++) {
            double sign = n % 2 == 0 ? 1 : -1;
            assertEquals(sign * BesselJ.value(n, 2.5), BesselJ.value(-n, 2.5));
            assertEquals(sign * BesselJ.value(n, 2.5), BesselJ.value(n, -2.5));
            assertEquals(BesselJ.value(n, 2.5), BesselJ.value(-n, -2.5));
            assertEquals(sign * BesselJ.derivative(n, 2.5), BesselJ.derivative(-n, 2.5));
            assertEquals(-sign * BesselJ.derivative(n, 2.5), BesselJ.derivative(n, -2.5));
            assertEquals(-BesselJ.derivative(n, 2.5), BesselJ.derivative(-n, -2.5));
            assertEquals(sign * BesselI.scaled(n, 2.5), BesselI.scaled(-n, -2.5));
            assertEquals(BesselI.log(2 * n, 2.5), BesselI.log(-2 * n, -2.5));
            assertEquals(sign * SphericalBesselJ.value(n, 2.5), SphericalBesselJ.value(n, -2.5));
            assertEquals(-sign * SphericalBesselJ.derivative(n, 2.5), SphericalBesselJ.derivative(n, -2.5));
            assertEquals(BesselZeros.ofJ(n).get(3), BesselZeros.ofJ(-n).get(3));
        }
    }

    @Test
    void refusalsNameTheValue() {
        assertRefused("NaN", () -> BesselJ.value(Double.NaN, 1));
        assertRefused("-1.0", () -> BesselJ.value(-0.5, -1));
        assertRefused("-2.0", () -> BesselJ.derivative(0.5, -2));
        assertRefused("1000001.0", () -> BesselJ.value(1_000_001, 1));
        assertRefused("length 3", () -> BesselJ.sequence(999_999, 1, new double[3]));
        assertRefused("Infinity", () -> BesselI.scaled(INFINITY, 1));
        assertRefused("-2.0", () -> BesselI.log(1, -2));
        assertRefused("-1", () -> SphericalBesselJ.value(-1, 1));
        assertRefused("2147483647", () -> BesselZeros.ofSphericalJ(Integer.MAX_VALUE));
        assertRefused("-0.5", () -> BesselZeros.ofJDerivative(-0.5));
        assertRefused(": 0", () -> BesselZeros.ofJ(0).get(0));
        assertRefused("-1", () -> BesselZeros.ofJ(0).first(-1));
        assertRefused("2147483647", () -> BesselZeros.ofJ(0).first(Integer.MAX_VALUE));
    }

    private static void assertBounded(double x, double... values) {
        assertTrue(
                Arrays.stream(values).allMatch(v -> Math.abs(v) <= 1 + 1e-15),
                () -> Arrays.toString(values) + " at " + x);
    }

    private static void assertRefused(String value, Executable call) {
        String message = assertThrows(IllegalArgumentException.class, call).getMessage();
        assertTrue(message.contains(value), message);
    }
}
