package org.firstpassage.cli;

import static org.firstpassage.cli.Invocation.EXAMPLES;
import static org.firstpassage.cli.Invocation.REFERENCE;
import static org.firstpassage.cli.Invocation.summary;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.firstpassage.scenario.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs every example but those of TargetExamplesTest. The limits are 4.5 standard errors, which a right program misses once in 150,000 checks. */
class ExamplesTest {
    private static final double LIMIT = 4.5;

    @TempDir
    Path out;

    @Test
    void everyExampleHasATest() throws IOException {
        try (Stream<Path> files = Files.list(EXAMPLES)) {
            assertEquals(
                    Set.of(
                            "oscillating-sink",
                            "narrow-escape",
                            "cell-with-nucleus",
                            "intermittent-search",
                            "nucleus-search",
                            "receptor-patches",
                            "competing-targets"),
                    files.map(file -> file.getFileName().toString())
                            .filter(name -> name.endsWith(".toml"))
                            .map(name -> name.replace(".toml", ""))
                            .collect(Collectors.toSet()));
        }
    }

    @Test
    void oscillatingSinkAgreesWithTheSolutionOfItsEquation() throws IOException {
        int samples = 200_000;
        run("oscillating-sink", samples);
        List<double[]> curves = table(out.resolve("curves.csv"));
        List<double[]> exact = table(REFERENCE.resolve("sink_curves.csv"));
        assertEquals(exact.size(), curves.size());
        for (int row = 0; row < exact.size(); row++) {
            assertEquals(exact.get(row)[0], curves.get(row)[0]);
            for (int column = 1; column <= 3; column++) {
                double share = exact.get(row)[column];
                double error = Math.sqrt(share * (1 - share) / samples);
                assertEquals(share, curves.get(row)[column], LIMIT * error + 2e-5);
                assertEquals(error, curves.get(row)[column + 3], 2e-5);
            }
        }
        assertCellsAgree(table(REFERENCE.resolve("sink_cells.csv")), table(out.resolve("cells.csv")), samples);
        assertEquals(summary(out, "absorbed", "count"), summary(out, "absorbed_by_wall", "x-max"));
    }

    private static void assertCellsAgree(List<double[]> exact, List<double[]> cells, int samples) {
        assertEquals(exact.size(), cells.size());
        double chiSquare = 0;
        int terms = 0;
        for (int row = 0; row < exact.size(); row++) {
            assertArrayEquals(Arrays.copyOf(exact.get(row), 3), Arrays.copyOf(cells.get(row), 3));
            double expected = samples * exact.get(row)[3];
            if (expected >= 10) {
                chiSquare += Math.pow(samples * cells.get(row)[3] - expected, 2) / expected;
                terms++;
            }
        }
        assertEquals(terms, chiSquare, LIMIT * Math.sqrt(2.0 * terms));
    }

    /** The constant comes from the Neumann Green's function of the square, at the window and at the centre. */
    @Test
    void narrowEscapeTakesTheAsymptoticTime() throws IOException {
        run("narrow-escape", 5_000);
        double expected = 10 * (Math.log(2 / (Math.PI * 0.02)) / Math.PI + 0.3609);
        assertEquals(expected, summary(out, "absorbed", "mean_time"), LIMIT * summary(out, "absorbed", "mean_time_se"));
        List<double[]> curves = table(out.resolve("curves.csv"));
        assertEquals(1, curves.get(curves.size() - 1)[3]);
        assertTrue(curves.get(curves.size() - 2)[3] < 1);
    }

    @Test
    void cellLosesProteinsToBothFilamentsAndNucleus() throws IOException {
        run("cell-with-nucleus", 1_000);
        assertTrue(summary(out, "annihilated", "share") > 0.2 && summary(out, "absorbed", "share") > 0.2);
        assertEquals(
                1_000,
                summary(out, "survived", "count")
                        + summary(out, "annihilated", "count")
                        + summary(out, "absorbed", "count"));
    }

    @Test
    void intermittentSearchBeatsDiffusion() throws IOException {
        run("intermittent-search", 500);
        assertEquals(1, summary(out, "absorbed", "share"));
        String text = Files.readString(EXAMPLES.resolve("intermittent-search.toml"));
        Path plain = Files.writeString(out.resolve("plain.toml"), text.replace("attach = 0.5", "attach = 0"));
        double diffusing =
                Scenario.read(plain).ensemble(1).run(500).meanEventTime().value();
        assertTrue(summary(out, "absorbed", "mean_time") < diffusing / 2);
    }

    private void run(String name, int samples) throws IOException {
        Invocation.succeeding("run", EXAMPLES.resolve(name + ".toml"), "--samples", samples, "--out", out);
        assertTrue(Files.readString(out.resolve("report.html")).contains("<h2>Snapshots</h2>"));
    }

    private static List<double[]> table(Path file) throws IOException {
        return Invocation.rows(Files.readString(file));
    }
}
