package org.firstpassage.bessel;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds Y, K, plain I, negative orders and the zeros of the second kind to their documented accuracy, against mpmath. */
class SecondKindAccuracyTest {
    /** The points between those of the main tables; the property second.between names another pair of files. */
    private static final String BETWEEN = System.getProperty("second.between", "src/test/resources/between");

    private static final String MAIN = System.getProperty("firstpassage.reference", "../reference") + "/second";

    private static final Set<String> IN_SEQUENCES = Set.of("y", "sphericaly", "kscaled", "j", "iscaled");

    private final Map<String, Double> worst = new TreeMap<>();
    private final List<String> failures = new ArrayList<>();

    static List<String> tables() {
        return List.of(MAIN, BETWEEN);
    }

    @ParameterizedTest
    @MethodSource("tables")
    void values(String table) {
        for (ReferenceRow row : ReferenceRow.read(table + "_values.csv")) {
            boolean lowOrder = row.function().equals("y") && (row.order() == 0 || row.order() == 1);
            check(row.function(), row.order(), row.error(row.computed()), lowOrder ? 1e-15 : 1e-14, row);
        }
    }

    /** Each value is reached from up to 10,000 orders below, which are negative for half of the sequences. */
    @ParameterizedTest
    @MethodSource("tables")
    void sequences(String table) {
        for (ReferenceRow row : ReferenceRow.read(table + "_values.csv")) {
            if (!IN_SEQUENCES.contains(row.function()) || Math.abs(row.order()) > 9e5) {
                continue;
            }
            for (int reach : new int[] {1, 20, 90, 10_000}) {
                int index = reach <= 20 && !row.function().equals("sphericaly")
                        ? reach
                        : (int) Math.min(reach, Math.max(0, row.order()));
                double first = row.order() - index;
                if (first + index == row.order()) {
                    double error = row.error(sequence(row, first, index + 3)[index]);
                    check(
                            "sequences",
                            row.order(),
                            error,
                            Math.abs(row.order()) <= 100 ? 1e-14 : 1e-13,
                            row + " at " + index);
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource("tables")
    void zeros(String table) throws IOException {
        List<String> lines = Files.readAllLines(Path.of(table + "_zeros.csv"));
        for (String line : lines.subList(1, lines.size())) {
            String[] cells = line.split(",", -1);
            double order = Double.parseDouble(cells[1]);
            BesselZeros zeros = switch (cells[0]) {
                case "y" -> BesselZeros.ofY(order);
                case "yprime" -> BesselZeros.ofYDerivative(order);
                default -> BesselZeros.ofCrossProduct(order, Double.parseDouble(cells[2]));
            };
            double zero = zeros.get(Integer.parseInt(cells[3]));
            double error = new BigDecimal(zero)
                    .subtract(new BigDecimal(cells[4]))
                    .abs()
                    .doubleValue();
            boolean cross = cells[0].equals("cross");
            check("zeros of " + cells[0], order, error / (cross ? zero : Math.ulp(zero)), cross ? 1e-14 : 1, line);
        }
    }

    @AfterEach
    void report() {
        if (System.getProperty("second.between") != null) {
            worst.forEach((name, error) -> System.out.printf("%-45s %.2g%n", name, error));
        }
        assertFalse(worst.isEmpty());
        assertTrue(failures.isEmpty(), () -> String.join("\n", failures));
    }

    private void check(String name, double order, double error, double limit, Object row) {
        String band = order < 0
                ? "negative orders"
                : order == 0 || order == 1 ? "orders 0 and 1" : order <= 100 ? "orders to 100" : "orders above 100";
        worst.merge(name + ", " + band, error, Math::max);
        if (!(error <= limit)) {
            failures.add(row + ": " + error);
        }
    }

    private static double[] sequence(ReferenceRow row, double first, int length) {
        double[] out = new double[length];
        switch (row.function()) {
            case "y" -> BesselY.sequence(first, row.argument(), out);
            case "sphericaly" -> SphericalBesselY.sequence((int) first, row.argument(), out);
            case "kscaled" -> BesselK.scaledSequence(first, row.argument(), out);
            case "j" -> BesselJ.sequence(first, row.argument(), out);
            default -> BesselI.scaledSequence(first, row.argument(), out);
        }
        return out;
    }
}
