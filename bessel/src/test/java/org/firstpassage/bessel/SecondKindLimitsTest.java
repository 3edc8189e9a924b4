package org.firstpassage.bessel;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Limits, overflow, symmetries and refusals of Y, K, plain I and negative orders. */
class SecondKindLimitsTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-300, 0.3, 0.5, 1, 7, 45.5, 999_990})
    void atTheEndsAndNaN(double nu) {
        for (double x : new double[] {0, -0.0, INFINITY, Double.NaN}) {
            double size = x == 0 ? INFINITY : x == INFINITY ? 0 : x;
            assertEquals(-size, BesselY.value(nu, x), 0);
            assertEquals(size, BesselY.derivative(nu, x), 0);
            assertEquals(-size, SphericalBesselY.value((int) nu, x), 0);
            assertEquals(size, SphericalBesselY.derivative((int) nu, x), 0);
            assertEquals(size, BesselK.value(nu, x), 0);
            assertEquals(size, BesselK.scaled(-nu, x), 0);
            assertEquals(x == 0 ? INFINITY : -x, BesselK.log(nu, x));
            assertEquals(x == 0 && nu == 0 ? 1 : x, BesselI.value(nu, x), 0);
            double[] out = new double[3];
            BesselY.sequence(nu, x, out);
            assertArrayEquals(new double[] {-size, -size, -size}, out, 0);
            SphericalBesselY.sequence((int) nu, x, out);
            assertArrayEquals(new double[] {-size, -size, -size}, out, 0);
            BesselK.scaledSequence(nu, x, out);
            assertArrayEquals(new double[] {size, size, size}, out, 0);
        }
    }

    /** The leading power is (x / 2)^nu / Gamma(nu + 1). */
    @Test
    void negativeOrdersAtTheEnds() {
        assertEquals(INFINITY, BesselJ.value(-0.3, 0));
        assertEquals(-INFINITY, BesselJ.derivative(-0.3, 0));
        assertEquals(-INFINITY, BesselJ.value(-1.3, 0));
        assertEquals(INFINITY, BesselI.value(-0.3, 0));
        assertEquals(-INFINITY, BesselI.scaled(-1.3, 0));
        assertEquals(INFINITY, BesselI.log(-2.5, 0));
        assertEquals(INFINITY, BesselY.value(-1, 0));
        assertEquals(INFINITY, BesselY.value(-0.7, 0));
        assertEquals(0, BesselY.value(-2.5, 0), 0);
        assertEquals(INFINITY, BesselY.derivative(-0.5, 0));
        assertEquals(0, BesselJ.value(-1.3, INFINITY), 0);
        assertEquals(INFINITY, BesselI.value(-1.3, INFINITY));
        assertEquals(INFINITY, BesselI.log(-1.3, INFINITY));
        assertEquals(Double.NaN, BesselI.log(-1.3, Double.NaN));
    }

    /** K falls with x, and so does |Y| below the turning point: a NaN, a wrong sign or an early overflow would show. */
    @ParameterizedTest
    @ValueSource(doubles = {0, Double.MIN_VALUE, 1e-200, 0.3, 0.5, 0.7, 1, 2, 29.9, 36, 37.5, 171, 1e4, 999_990.5})
    void everyMagnitude(double nu) {
        double[] out = new double[4];
        double lastLog = INFINITY;
        for (int exponent = -1074; exponent <= 1024; exponent++) {
            double x = Math.min(Math.scalb(1.0, exponent), Double.MAX_VALUE);
            String where = "x = " + x;
            double log = BesselK.log(nu, x);
            assertTrue(log < lastLog && Double.isFinite(log) && Double.isFinite(BesselK.log(nu * 1e94, x)), where);
            lastLog = log;
            assertExponential(log, BesselK.value(nu, x), where);
            assertExponential(BesselI.log(nu, x), BesselI.value(nu, x), where);
            assertExponential(BesselK.log(nu * 1e94, x), BesselK.value(nu * 1e94, x), where);
            assertExponential(BesselI.log(nu * 1e94, x), BesselI.value(nu * 1e94, x), where);
            BesselK.scaledSequence(nu * 1e94, x, out);
            assertTrue(out[0] > 0 && out[3] > 0, where);
            if (x < 1e-9 && nu >= 1) {
                assertExponential(log + Math.log(2 / Math.PI), -BesselY.value(nu, x), where);
                assertExponential(log + Math.log(2 / Math.PI * nu) - Math.log(x), BesselY.derivative(nu, x), where);
            }
            boolean beforeZeros = x <= Math.max(nu - 1, 0.5);
            BesselY.sequence(nu, x, out);
            assertSigned(beforeZeros, where, -out[0], -out[1], -out[3], BesselY.derivative(nu, x));
            SphericalBesselY.sequence((int) nu, x, out);
            assertSigned(
                    beforeZeros,
                    where,
                    -out[0],
                    -out[3],
                    -SphericalBesselY.value((int) nu, x),
                    SphericalBesselY.derivative((int) nu, x));
            double sum = Math.abs(BesselJ.value(-nu, x))
                    + Math.abs(BesselJ.derivative(-nu, x))
                    + Math.abs(BesselY.value(-nu, x))
                    + Math.abs(BesselY.derivative(-nu, x))
                    + Math.abs(BesselI.value(-nu, x))
                    + Math.abs(BesselI.scaled(-nu, x));
            assertFalse(Double.isNaN(sum), where);
        }
    }

    /** J_(-nu) is about (x / 2)^-nu / Gamma(1 - nu), and 1 / Gamma(-n - e) about (-1)^(n+1) n! e. */
    @Test
    void aSmallWeightOutlastsTheOverflowOfTheSecondKind() {
        double nu = 2 + 0x1p-40;
        double expected = 0x1p-40 * 0x1p1000 * 0x1p40 * Math.pow(0x1p520, 0x1p-40);
        assertEquals(-INFINITY, BesselY.value(nu, 0x1p-519));
        assertEquals(expected, BesselJ.value(-nu, 0x1p-519), 1e-11 * expected);
        assertEquals(expected, BesselI.value(-nu, 0x1p-519), 1e-11 * expected);
    }

    @Test
    void symmetries() {
        for (int n = 0; n < 5; n++) {
            double sign = n % 2 == 0 ? 1 : -1;
            assertEquals(sign * BesselY.value(n, 2.5), BesselY.value(-n, 2.5), 1e-15);
            assertEquals(sign * BesselY.derivative(n, 2.5), BesselY.derivative(-n, 2.5), 1e-15);
            assertEquals(sign * BesselI.value(n, 2.5), BesselI.value(-n, -2.5));
            assertEquals(-sign * SphericalBesselY.value(n, 2.5), SphericalBesselY.value(n, -2.5));
            assertEquals(sign * SphericalBesselY.derivative(n, 2.5), SphericalBesselY.derivative(n, -2.5));
            assertEquals(BesselZeros.ofY(n).get(3), BesselZeros.ofY(-n).get(3));
        }
    }

    /** A hole of no size leaves the disk's modes, and a thin ring has those of an interval. */
    @Test
    void crossProductsAtExtremeRatios() {
        for (double nu : new double[] {0.3, 2, 500.5, 1e6}) {
            for (int k : new int[] {1, 50, Integer.MAX_VALUE}) {
                double disk = BesselZeros.ofJ(nu).get(k);
                assertEquals(disk, BesselZeros.ofCrossProduct(nu, 1e-100).get(k), 1e-14 * disk);
                assertEquals(disk, BesselZeros.ofCrossProduct(nu, 1e100).get(k) * 1e100, 1e-14 * disk);
                for (double gap : new double[] {0x1p-52, 0x1p-40, 0x1p-32, 0x1p-27}) {
                    double thin = Math.hypot(k * Math.PI / gap, nu / (1 + gap / 2));
                    assertEquals(thin, BesselZeros.ofCrossProduct(nu, 1 + gap).get(k), 1e-14 * thin);
                }
            }
        }
    }

    @Test
    void refusalsNameTheValue() {
        assertRefused("NaN", () -> BesselY.value(Double.NaN, 1));
        assertRefused("-2.0", () -> BesselY.value(0, -2));
        assertRefused("-2.0", () -> BesselY.derivative(0, -2));
        assertRefused("-1000001.0", () -> BesselY.value(-1_000_001, 1));
        assertRefused("length 3", () -> BesselY.sequence(999_999, 1, new double[3]));
        assertRefused("-2.0", () -> BesselK.log(1, -2));
        assertRefused("1.0E101", () -> BesselK.scaledSequence(1e101, 1, new double[0]));
        assertRefused("0.25", () -> BesselI.log(-1.5, 0.25));
        assertRefused("-1", () -> SphericalBesselY.value(-1, 1));
        assertRefused("-0.5", () -> BesselZeros.ofY(-0.5));
        for (double ratio : new double[] {1, 0, -2, INFINITY, Double.NaN}) {
            assertRefused(": " + ratio, () -> BesselZeros.ofCrossProduct(0, ratio));
        }
    }

    private static void assertExponential(double log, double value, String where) {
        double expected = Math.min(Math.exp(log), Double.MAX_VALUE);
        assertEquals(expected, Math.min(value, Double.MAX_VALUE), 1e-12 * expected + 2 * Double.MIN_VALUE, where);
        assertTrue(log < 710 || value == INFINITY, where);
    }

    private static void assertSigned(boolean positive, String where, double... values) {
        for (double value : values) {
            assertTrue(positive ? value > 0 : Double.isFinite(value), where);
        }
    }

    private static void assertRefused(String value, Executable call) {
        String message = assertThrows(IllegalArgumentException.class, call).getMessage();
        assertTrue(message.contains(value), message);
    }
}
