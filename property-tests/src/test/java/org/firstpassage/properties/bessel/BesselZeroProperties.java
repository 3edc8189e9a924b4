package org.firstpassage.properties.bessel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.firstpassage.bessel.BesselJ;
import org.firstpassage.bessel.BesselY;
import org.firstpassage.bessel.BesselZeros;
import org.firstpassage.bessel.SphericalBesselJ;

/** Each zero is a zero, and none is skipped or found twice. */
class BesselZeroProperties {
    record Place(double nu, int k) {}

    @Provide
    Arbitrary<Place> places() {
        return Arbitraries.randomValue(random -> {
            double real = Math.pow(10, random.nextDouble(-3, 5.99));
            double nu = random.nextBoolean() ? real : Math.ceil(real);
            return new Place(nu, (int) Math.pow(random.nextBoolean() ? 200 : 2e9, random.nextDouble()));
        });
    }

    /** DLMF 10.21.2 and 10.21.3. */
    @Property(seed = "1")
    void zerosOfJInterlace(@ForAll("places") Place place) {
        double nu = place.nu();
        int k = place.k();
        BesselZeros zeros = BesselZeros.ofJ(nu);
        BesselZeros extrema = BesselZeros.ofJDerivative(nu);
        assertRising(nu, extrema.get(k), zeros.get(k), extrema.get(k + 1), zeros.get(k + 1));
        assertRising(zeros.get(k), BesselZeros.ofJ(nu + 1).get(k), zeros.get(k + 1));
    }

    @Property(seed = "2")
    void zerosOfSphericalJInterlace(@ForAll("places") Place place) {
        int n = (int) Math.ceil(place.nu());
        int k = place.k();
        BesselZeros zeros = BesselZeros.ofSphericalJ(n);
        BesselZeros extrema = BesselZeros.ofSphericalJDerivative(n);
        assertRising(n, extrema.get(k), zeros.get(k), extrema.get(k + 1), zeros.get(k + 1));
        assertRising(
                BesselZeros.ofSphericalJ(n - 1).get(k),
                zeros.get(k),
                BesselZeros.ofSphericalJ(n - 1).get(k + 1));
    }

    @Property(seed = "3")
    void theSignChangesAcrossEachZero(@ForAll("places") Place place) {
        double nu = place.nu();
        int n = (int) Math.ceil(nu);
        int k = place.k();
        assertCrossing(x -> BesselJ.value(nu, x), BesselZeros.ofJ(nu), k);
        assertCrossing(x -> BesselJ.derivative(nu, x), BesselZeros.ofJDerivative(nu), k);
        assertCrossing(x -> SphericalBesselJ.value(n, x), BesselZeros.ofSphericalJ(n), k);
        assertCrossing(x -> SphericalBesselJ.derivative(n, x), BesselZeros.ofSphericalJDerivative(n), k);
    }

    /** DLMF 10.21.3. */
    @Property(seed = "4")
    void zerosOfYInterlace(@ForAll("places") Place place) {
        double nu = place.nu();
        int k = place.k();
        BesselZeros zeros = BesselZeros.ofY(nu);
        BesselZeros extrema = BesselZeros.ofYDerivative(nu);
        assertRising(nu, zeros.get(k), extrema.get(k), zeros.get(k + 1));
        assertRising(zeros.get(k), BesselZeros.ofJ(nu).get(k), zeros.get(k + 1));
        assertRising(zeros.get(k), BesselZeros.ofY(nu + 1).get(k), zeros.get(k + 1));
        assertCrossing(x -> -BesselY.value(nu, x), zeros, k);
        assertCrossing(x -> BesselY.derivative(nu, x), extrema, k);
    }

    /**
     * A ring's modes lie above the disk's, and the k-th has k - 1 nodes inside. Zeros of J and of a mode alternate, so the
     * ring holds k zeros of J: this pins the index.
     */
    @Property(seed = "5")
    void theKthZeroOfACrossProductSpansKZerosOfJ(@ForAll("places") Place place, @ForAll("ratios") double ratio) {
        double nu = place.nu();
        int k = 1 + place.k() % 10_000;
        double x = BesselZeros.ofCrossProduct(nu, ratio).get(k);
        // Where the hole is too small to matter, the outer end lies within rounding of a zero of J.
        assertEquals(k, zerosOfJBelow(nu, ratio * x * (1 + 1e-14)) - zerosOfJBelow(nu, x));
        assertEquals(x, BesselZeros.ofCrossProduct(-nu, 1 / ratio).get(k) / ratio, 1e-14 * x * ratio / (ratio - 1));
        if (Double.isFinite(BesselY.value(nu, x * 0.999))) {
            DoubleUnaryOperator cross = z -> BesselJ.value(nu, z) * BesselY.value(nu, ratio * z)
                    - BesselJ.value(nu, ratio * z) * BesselY.value(nu, z);
            double sign = k % 2 == 1 ? 1 : -1;
            double reach = 1e-14 * x * ratio / (ratio - 1);
            assertTrue(sign * cross.applyAsDouble(x - reach) > 0 && sign * cross.applyAsDouble(x + reach) < 0);
        }
    }

    /** At order 1/2 the cross product is a multiple of sin((ratio - 1) x). */
    @Property(seed = "6")
    void crossProductsAtOrderOneHalfHaveEvenlySpacedZeros(
            @ForAll("places") Place place, @ForAll("ratios") double ratio) {
        double expected = place.k() * Math.PI / (ratio - 1);
        assertEquals(expected, BesselZeros.ofCrossProduct(0.5, ratio).get(place.k()), 1e-14 * expected);
    }

    @Provide
    Arbitrary<Double> ratios() {
        return Arbitraries.randomValue(random -> 1 + Math.pow(10, random.nextDouble(-4, 4)));
    }

    private static int zerosOfJBelow(double nu, double x) {
        BesselZeros zeros = BesselZeros.ofJ(nu);
        int count = 0;
        for (int step = 1 << 29; step > 0; step /= 2) {
            if (count + step < x && zeros.get(count + step) < x) {
                count += step;
            }
        }
        return count;
    }

    /** Each function starts positive, so it falls through its odd zeros and rises through its even ones. */
    private static void assertCrossing(DoubleUnaryOperator function, BesselZeros zeros, int k) {
        double zero = zeros.get(k);
        double sign = k % 2 == 1 ? 1 : -1;
        double reach = 4 * Math.ulp(zero);
        assertTrue(sign * function.applyAsDouble(zero - reach) > 0, () -> "before " + zero);
        assertTrue(sign * function.applyAsDouble(zero + reach) < 0, () -> "after " + zero);
    }

    private static void assertRising(double... values) {
        for (int i = 1; i < values.length; i++) {
            assertTrue(values[i - 1] < values[i], () -> Arrays.toString(values));
        }
    }
}
