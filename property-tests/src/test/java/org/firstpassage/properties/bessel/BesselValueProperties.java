package org.firstpassage.properties.bessel;

import static org.junit.jupiter.api.Assertions.assertEquals;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.numbers.core.Sum;
import org.firstpassage.bessel.BesselI;
import org.firstpassage.bessel.BesselJ;
import org.firstpassage.bessel.SphericalBesselJ;

/** Identities between orders. Neighbouring orders often take different methods, so these also test the switches. */
class BesselValueProperties {
    /** Below this a value may have lost digits to underflow. */
    private static final double FLOOR = 1e-300;

    record Point(double nu, double x) {}

    /** Orders are multiples of 2^-30, so that their neighbours are exact. Half of the points are near x = nu. */
    @Provide
    Arbitrary<Point> points() {
        return Arbitraries.randomValue(random -> {
            double real = Math.rint(Math.pow(2e4, random.nextDouble()) * 0x1p30) * 0x1p-30;
            double nu = random.nextBoolean() ? real : Math.rint(2 * real) / 2;
            double nearTurning = Math.abs(nu + 8 * Math.cbrt(nu) * random.nextGaussian());
            return new Point(nu, random.nextBoolean() ? nearTurning : Math.pow(10, random.nextDouble(-2, 8)));
        });
    }

    @Property(seed = "1")
    void recurrencesOfJ(@ForAll("points") Point point) {
        double nu = point.nu();
        double x = point.x();
        double below = BesselJ.value(nu - 1, x);
        double here = BesselJ.value(nu, x);
        double above = BesselJ.value(nu + 1, x);
        double tolerance = 2e-14 * (Math.abs(below) + Math.abs(here) + Math.abs(above)) + FLOOR;
        assertEquals(below + above, 2 * nu / x * here, tolerance);
        assertEquals(below - above, 2 * BesselJ.derivative(nu, x), tolerance);
    }

    @Property(seed = "2")
    void recurrencesOfSphericalJ(@ForAll("points") Point point) {
        int n = (int) point.nu();
        double x = point.x();
        double below = SphericalBesselJ.value(n - 1, x);
        double here = SphericalBesselJ.value(n, x);
        double above = SphericalBesselJ.value(n + 1, x);
        double tolerance = 2e-14 * (Math.abs(below) + Math.abs(here) + Math.abs(above)) + FLOOR;
        assertEquals(below + above, (2 * n + 1) / x * here, tolerance);
        assertEquals((n * below - (n + 1) * above) / (2 * n + 1), SphericalBesselJ.derivative(n, x), tolerance);
    }

    @Property(seed = "3")
    void recurrenceOfI(@ForAll("points") Point point) {
        double nu = point.nu();
        double x = point.x();
        double below = BesselI.scaled(nu - 1, x);
        assertEquals(below, BesselI.scaled(nu + 1, x) + 2 * nu / x * BesselI.scaled(nu, x), 2e-14 * below + FLOOR);

        double log = BesselI.log(nu, x);
        double ratio = Math.exp(BesselI.log(nu + 1, x) - log) + 2 * nu / x;
        assertEquals(BesselI.log(nu - 1, x), log + Math.log(ratio), 2e-14 * Math.max(1, Math.abs(log)));
    }

    @Property(seed = "4", tries = 200)
    void sumsOverAllOrdersAreOne(@ForAll("points") Point point) {
        double x = Math.min(point.x(), point.nu());
        double[] out = new double[(int) (x + 12 * Math.sqrt(x)) + 20];
        Sum squares = Sum.create();
        Sum sphericalSquares = Sum.create();
        Sum modified = Sum.create();
        BesselJ.sequence(0, x, out);
        for (int n = 0; n < out.length; n++) {
            squares.add((n == 0 ? 1 : 2) * out[n] * out[n]);
            sphericalSquares.add((2 * n + 1) * Math.pow(SphericalBesselJ.value(n, x), 2));
            modified.add((n == 0 ? 1 : 2) * BesselI.scaled(n, x));
        }
        assertEquals(1, squares.getAsDouble(), 2e-14);
        assertEquals(1, sphericalSquares.getAsDouble(), 2e-14);
        assertEquals(1, modified.getAsDouble(), 2e-14);
    }

    @Property(seed = "5")
    void sequencesEqualScalarCalls(@ForAll("points") Point point, @ForAll @IntRange(max = 200) int length) {
        assertSequences(point.nu(), point.x(), length);
    }

    @Property(seed = "6")
    void sequencesCrossZeroInOrderAndArgument(
            @ForAll @IntRange(min = -60, max = 5) int first,
            @ForAll @IntRange(min = -400, max = 400) int eighths,
            @ForAll @IntRange(max = 80) int length) {
        assertSequences(first, eighths / 8.0, length);
    }

    private static void assertSequences(double nu, double x, int length) {
        int n = (int) Math.abs(nu);
        double[] j = new double[length];
        double[] spherical = new double[length];
        double[] modified = new double[length];
        BesselJ.sequence(nu, x, j);
        SphericalBesselJ.sequence(n, x, spherical);
        BesselI.scaledSequence(nu, x, modified);
        for (int k = 0; k < length; k++) {
            assertClose(
                    BesselJ.value(nu + k, x), j[k], Math.abs(x) > Math.abs(nu + k) ? 1 / Math.sqrt(Math.abs(x)) : 0);
            assertClose(SphericalBesselJ.value(n + k, x), spherical[k], Math.abs(x) > n + k ? 1 / Math.abs(x) : 0);
            assertClose(BesselI.scaled(nu + k, x), modified[k], 0);
        }
    }

    private static void assertClose(double expected, double actual, double amplitude) {
        assertEquals(expected, actual, 2e-14 * Math.max(Math.abs(expected), amplitude) + FLOOR);
    }
}
