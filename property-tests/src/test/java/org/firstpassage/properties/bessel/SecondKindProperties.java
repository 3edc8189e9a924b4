package org.firstpassage.properties.bessel;

import static org.junit.jupiter.api.Assertions.assertEquals;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.firstpassage.bessel.BesselI;
import org.firstpassage.bessel.BesselJ;
import org.firstpassage.bessel.BesselK;
import org.firstpassage.bessel.BesselY;
import org.firstpassage.bessel.SphericalBesselJ;
import org.firstpassage.bessel.SphericalBesselY;

/** Identities that tie Y and K to J and I, to their neighbours, and to elementary functions. */
class SecondKindProperties {
    /** Outside this range, a product of two values may have overflowed or lost digits to underflow. */
    private static final double HUGE = 1e290;

    record Point(double nu, double x) {}

    /** Orders are multiples of 2^-30, so that their neighbours are exact. A third of the points are near x = nu. */
    @Provide
    Arbitrary<Point> points() {
        return Arbitraries.randomValue(random -> {
            double real =
                    Math.rint((Math.pow(random.nextBoolean() ? 60 : 9e5, random.nextDouble()) - 1) * 0x1p30) * 0x1p-30;
            double nu = switch (random.nextInt(4)) {
                case 0 -> Math.rint(2 * real) / 2;
                case 1 -> Math.abs(Math.rint(real) + random.nextInt(-1, 2) * 0x1p-30);
                default -> real;
            };
            double x = switch (random.nextInt(3)) {
                case 0 -> Math.abs(nu + 8 * Math.cbrt(nu + 1) * random.nextGaussian());
                case 1 -> Math.pow(10, random.nextDouble(-2, 2.5));
                default -> Math.pow(10, random.nextDouble(-8, 9));
            };
            return new Point(nu, x);
        });
    }

    @Property(seed = "1", tries = 5000)
    void wronskianOfJAndY(@ForAll("points") Point point, @ForAll boolean negative) {
        double x = point.x();
        // Below the turning point, both kinds of a negative order are large, and their Wronskian cancels.
        double nu = negative && x > point.nu() + 1 ? -point.nu() : point.nu();
        if (BesselY.derivative(nu, x) < HUGE) {
            double wronskian =
                    BesselJ.value(nu, x) * BesselY.derivative(nu, x) - BesselJ.derivative(nu, x) * BesselY.value(nu, x);
            assertEquals(1, wronskian * Math.PI * x / 2, 2e-14);
        }
    }

    @Property(seed = "2", tries = 5000)
    void wronskianOfIAndK(@ForAll("points") Point point) {
        double nu = point.nu();
        double x = point.x();
        if (BesselK.scaled(nu + 1, x) < HUGE) {
            assertEquals(
                    1,
                    x
                            * (BesselI.scaled(nu, x) * BesselK.scaled(nu + 1, x)
                                    + BesselI.scaled(nu + 1, x) * BesselK.scaled(nu, x)),
                    2e-14);
        }
        if (BesselK.value(nu + 1, x) < HUGE && BesselI.value(nu, x) < HUGE) {
            assertEquals(
                    1,
                    x
                            * (BesselI.value(nu, x) * BesselK.value(nu + 1, x)
                                    + BesselI.value(nu + 1, x) * BesselK.value(nu, x)),
                    2e-14);
        }
        double log = BesselK.log(nu, x);
        double sum = Math.exp(BesselI.log(nu, x) + BesselK.log(nu + 1, x)) + Math.exp(BesselI.log(nu + 1, x) + log);
        assertEquals(1, x * sum, 2e-14 * Math.max(1, Math.abs(log)));
    }

    @Property(seed = "3", tries = 5000)
    void recurrencesOfY(@ForAll("points") Point point, @ForAll boolean negative) {
        double nu = negative ? -point.nu() : point.nu();
        double x = point.x();
        double below = BesselY.value(nu - 1, x);
        double here = BesselY.value(nu, x);
        double above = BesselY.value(nu + 1, x);
        // Errors are relative to the amplitude. Near the turning point, three orders can all lie close to a zero.
        double amplitude = x > point.nu() ? Math.hypot(BesselJ.value(nu, x), here) : 0;
        double size = Math.max(amplitude, Math.abs(below) + Math.abs(here) + Math.abs(above));
        if (size < HUGE && size > 1 / HUGE) {
            assertEquals(below + above, 2 * nu / x * here, 2e-14 * size);
            assertEquals(below - above, 2 * BesselY.derivative(nu, x), 2e-14 * size);
        }
    }

    @Property(seed = "4")
    void recurrencesOfSphericalY(@ForAll("points") Point point) {
        int n = 1 + (int) point.nu();
        double x = point.x();
        double below = SphericalBesselY.value(n - 1, x);
        double here = SphericalBesselY.value(n, x);
        double above = SphericalBesselY.value(n + 1, x);
        double amplitude = x > n ? Math.hypot(SphericalBesselJ.value(n, x), here) : 0;
        double size = Math.max(amplitude, Math.abs(below) + Math.abs(here) + Math.abs(above));
        if (size < HUGE) {
            assertEquals(below + above, (2 * n + 1) / x * here, 2e-14 * size);
            assertEquals((n * below - (n + 1) * above) / (2 * n + 1), SphericalBesselY.derivative(n, x), 2e-14 * size);
        }
    }

    @Property(seed = "5", tries = 5000)
    void recurrenceOfK(@ForAll("points") Point point) {
        double nu = point.nu();
        double x = point.x();
        double above = BesselK.scaled(nu + 1, x);
        if (above < HUGE) {
            assertEquals(above, BesselK.scaled(nu - 1, x) + 2 * nu / x * BesselK.scaled(nu, x), 2e-14 * above);
        }
    }

    /** The order just below 1/2 takes the general methods, and moves the values by less than the tolerance. */
    @Property(seed = "6")
    void closedFormsAtOrderOneHalf(@ForAll("points") Point point, @ForAll boolean exactly) {
        double nu = exactly ? 0.5 : Math.nextDown(0.5);
        double x = point.x();
        double amplitude = Math.sqrt(2 / (Math.PI * x));
        double tolerance = 1e-14 * amplitude;
        assertEquals(-amplitude * Math.cos(x), BesselY.value(nu, x), tolerance);
        assertEquals(amplitude * Math.sin(x), BesselY.value(-nu, x), tolerance);
        assertEquals(amplitude * Math.cos(x), BesselJ.value(-nu, x), tolerance);
        assertEquals(amplitude * Math.PI / 2, BesselK.scaled(nu, x), tolerance);
        assertEquals(amplitude * (1 + Math.exp(-2 * x)) / 2, BesselI.scaled(-nu, x), tolerance);
        if (x < 700) {
            assertEquals(amplitude * Math.sinh(x), BesselI.value(nu, x), tolerance * Math.sinh(x));
            assertEquals(amplitude * Math.cosh(x), BesselI.value(-nu, x), tolerance * Math.cosh(x));
        }
    }

    @Property(seed = "7")
    void sequencesEqualScalarCalls(
            @ForAll("points") Point point, @ForAll boolean negative, @ForAll @IntRange(max = 150) int length) {
        double nu = negative ? -point.nu() : point.nu();
        double x = point.x();
        int n = (int) point.nu();
        double signed = negative ? -x : x;
        double[] y = new double[length];
        double[] spherical = new double[length];
        double[] modified = new double[length];
        BesselY.sequence(nu, x, y);
        SphericalBesselY.sequence(n, signed, spherical);
        BesselK.scaledSequence(nu, x, modified);
        for (int k = 0; k < length; k++) {
            assertClose(BesselY.value(nu + k, x), y[k], BesselJ.value(nu + k, x));
            assertClose(SphericalBesselY.value(n + k, signed), spherical[k], SphericalBesselJ.value(n + k, x));
            assertClose(BesselK.scaled(nu + k, x), modified[k], 0);
        }
    }

    private static void assertClose(double expected, double actual, double partner) {
        double modulus = Math.hypot(expected, partner);
        assertEquals(expected, actual, Double.isFinite(modulus) ? 2e-14 * modulus : 0);
    }
}
