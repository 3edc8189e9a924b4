package org.firstpassage.bessel;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds every function to its documented accuracy, against mpmath. */
class AccuracyTest {
    private static final Set<String> IN_SEQUENCES = Set.of("j", "sphericalj", "iscaled");

    @ParameterizedTest
    @ValueSource(strings = {"values", "zeros", "reported"})
    void referenceTable(String name) {
        checkScalars(ReferenceRow.read("../reference/bessel_" + name + ".csv"));
    }

    @Test
    void betweenTheRows() {
        report(checkScalars(ReferenceRow.read(ReferenceRow.BETWEEN)));
    }

    /** Each value is reached from up to 10,000 orders below, at the end of a sequence and in the middle of one. */
    @Test
    void sequences() {
        Map<String, Double> worst = new TreeMap<>();
        for (ReferenceRow row : ReferenceRow.read(ReferenceRow.BETWEEN)) {
            if (!IN_SEQUENCES.contains(row.function()) || row.order() > 1e15) {
                continue;
            }
            for (int reach : new int[] {1, 20, 10_000}) {
                for (int beyond : new int[] {0, 3, 400}) {
                    int index = (int) Math.min(reach, row.order());
                    double error = row.error(sequence(row, index, index + 1 + beyond)[index]);
                    assertTrue(
                            error <= (row.order() <= 100 ? 1e-14 : 1e-13), () -> row + " at " + index + ": " + error);
                    worst.merge(row.function() + " sequence, " + band(row), error, Math::max);
                }
            }
        }
        report(worst);
    }

    private static double[] sequence(ReferenceRow row, int index, int length) {
        double[] out = new double[length];
        switch (row.function()) {
            case "j" -> BesselJ.sequence(row.order() - index, row.argument(), out);
            case "sphericalj" -> SphericalBesselJ.sequence((int) row.order() - index, row.argument(), out);
            default -> BesselI.scaledSequence(row.order() - index, row.argument(), out);
        }
        return out;
    }

    private static Map<String, Double> checkScalars(List<ReferenceRow> rows) {
        assertFalse(rows.isEmpty());
        Map<String, Double> worst = new TreeMap<>();
        for (ReferenceRow row : rows) {
            double error = row.error(row.computed());
            boolean lowOrder = row.function().equals("j") && (row.order() == 0 || row.order() == 1);
            assertTrue(error <= (row.isZero() ? 1 : lowOrder ? 1e-15 : 1e-14), () -> row + ": " + error);
            worst.merge(row.function() + ", " + band(row), error, Math::max);
        }
        return worst;
    }

    private static String band(ReferenceRow row) {
        double order = row.order();
        return order == 0 || order == 1 ? "orders 0 and 1" : order <= 100 ? "orders to 100" : "orders above 100";
    }

    private static void report(Map<String, Double> worst) {
        if (System.getProperty("bessel.between") != null) {
            worst.forEach((name, error) -> System.out.printf("%-45s %.2g%n", name, error));
        }
    }
}
