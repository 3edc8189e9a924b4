package org.firstpassage.series;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** Reads the CSV files of the repository's {@code reference} folder. */
final class ReferenceTable {
    /** The system property names a folder of fresh tables. */
    private static final String FOLDER = System.getProperty("firstpassage.reference", "../reference");

    private ReferenceTable() {}

    /** One line of a table, read by the names in its header. */
    record Row(List<String> header, List<String> cells) {
        String text(String column) {
            return cells.get(header.indexOf(column));
        }

        double number(String column) {
            return Double.parseDouble(text(column));
        }

        /** Holds a law against a row of exit_time.csv, whose unit of time is given. */
        void assertExitTime(Law law, double unit) {
            double t = unit * number("t");
            double cdf = number("cdf");
            double survival = number("survival");
            assertEquals(1, law.density(t) * unit / number("pdf"), 1e-12, this::toString);
            assertEquals(1, law.cumulativeProbability(t) / cdf, 1e-12, this::toString);
            assertEquals(1, law.survivalProbability(t) / survival, 1e-12, this::toString);
            double quantile =
                    cdf < survival ? law.inverseCumulativeProbability(cdf) : law.inverseSurvivalProbability(survival);
            assertEquals(1, quantile / t, 1e-12, this::toString);
        }

        @Override
        public String toString() {
            return String.join(",", cells);
        }
    }

    /** Every row of a file such as "exit_time.csv". */
    static List<Row> rows(String file) {
        return rows(file, "");
    }

    /** The rows whose first cell begins with a prefix, such as "disk". There is at least one. */
    static List<Row> rows(String file, String prefix) {
        try {
            List<String> lines = Files.readAllLines(Path.of(FOLDER, file));
            List<String> header = cells(lines.get(0));
            List<Row> rows = lines.stream()
                    .skip(1)
                    .filter(line -> line.startsWith(prefix))
                    .map(line -> new Row(header, cells(line)))
                    .toList();
            if (rows.isEmpty()) {
                throw new IllegalStateException(file + " has no row that begins with " + prefix);
            }
            return rows;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static List<String> cells(String line) {
        return Arrays.asList(line.split(",", -1));
    }
}
