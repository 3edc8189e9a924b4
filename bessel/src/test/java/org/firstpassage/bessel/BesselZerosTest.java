package org.firstpassage.bessel;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.Map;
import java.util.stream.IntStream;
import org.firstpassage.bessel.stored.StoredTables;
import org.firstpassage.bessel.tables.BesselTables;
import org.firstpassage.bessel.zeros.ZeroKind;
import org.firstpassage.bessel.zeros.ZeroSearch;
import org.junit.jupiter.api.Test;

/** The precomputed tables and the cache. */
class BesselZerosTest {
    @Test
    void resourcesAreWhatTheGeneratorMakes() throws IOException {
        Map<String, byte[]> generated = BesselTables.generate();
        assertEquals(10, generated.size());
        for (Map.Entry<String, byte[]> entry : generated.entrySet()) {
            try (InputStream in = BesselJ.class.getResourceAsStream("/" + entry.getKey())) {
                assertNotNull(in, entry.getKey());
                assertArrayEquals(entry.getValue(), in.readAllBytes(), entry.getKey());
            }
        }
    }

    @Test
    void precomputedZerosAreCorrectlyRounded() {
        for (String file : new String[] {"../reference/bessel_zeros.csv", ReferenceRow.BETWEEN}) {
            for (ReferenceRow row : ReferenceRow.read(file)) {
                int order = (int) row.order();
                boolean tabulated = order == row.order()
                        && order <= StoredTables.LAST_ZERO_ORDER
                        && row.argument() <= StoredTables.zeroCount(order);
                if (row.isZero() && tabulated) {
                    assertEquals(row.exact().doubleValue(), row.computed(), row.toString());
                }
            }
        }
    }

    @Test
    void zerosOfTheSineAreMultiplesOfPi() {
        BigDecimal pi = new BigDecimal("3.14159265358979323846264338327950288");
        for (int k : new int[] {1, 2, 40, 41, 128, 129, 1024, 1025, 1_000_000_000, Integer.MAX_VALUE}) {
            double expected = pi.multiply(BigDecimal.valueOf(k)).doubleValue();
            assertEquals(expected, BesselZeros.ofJ(0.5).get(k));
            assertEquals(expected, BesselZeros.ofSphericalJ(0).get(k));
        }
    }

    @Test
    void aCallerCannotSpoilTheTable() {
        BesselZeros.ofJ(0).first(1)[0] = 0;
        assertEquals(2.404825557695773, BesselZeros.ofJ(0).get(1));
        assertEquals(0, BesselZeros.ofJ(0).first(0).length);
    }

    /** More functions than the cache has slots, so that the threads evict each other's entries. */
    @Test
    void theCacheServesManyThreads() {
        IntStream.range(0, 20_000).parallel().forEach(i -> {
            double nu = i % 701 / 4.0;
            int k = 100 + i % 3;
            assertEquals(ZeroSearch.find(ZeroKind.J, nu, k), BesselZeros.ofJ(nu).get(k));
            assertEquals(
                    ZeroSearch.find(ZeroKind.J_DERIVATIVE, nu, k),
                    BesselZeros.ofJDerivative(nu).get(k));
        });
    }
}
