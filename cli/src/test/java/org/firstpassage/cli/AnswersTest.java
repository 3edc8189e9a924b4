package org.firstpassage.cli;

import static org.firstpassage.cli.Invocation.rows;
import static org.firstpassage.cli.Invocation.succeeding;
import static org.firstpassage.cli.Invocation.summary;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a run tells in the terminal, the files and the report. */
class AnswersTest {
    private static final String ENDS = """
            diffusion = 1
            start = 0.25
            samples = 20000
            domain = {shape = "box", size = 1}
            walls = {x-max = "absorbing", x-min = "absorbing"}
            """;

    @TempDir
    Path folder;

    private Invocation run(String scenario) throws IOException {
        return succeeding("run", Files.writeString(folder.resolve("s.toml"), scenario), "--out", out());
    }

    private Path out() {
        return folder.resolve("out");
    }

    private String read(String file) throws IOException {
        return Files.readString(out().resolve(file));
    }

    private List<String> pictures() throws IOException {
        return Pattern.compile("<img alt=\"([^\"]*)")
                .matcher(read("report.html"))
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    private void assertAgrees(double expected, String target, String key) throws IOException {
        assertEquals(
                expected, summary(out(), "targets", target, key), 4.5 * summary(out(), "targets", target, key + "_se"));
    }

    @Test
    void competingTargetsHaveTheirSharesTimesAndCurves() throws IOException {
        String terminal = run(ENDS).out();
        assertTrue(
                Pattern.compile("at x-max +0.2\\d+ \\+/- [0-9.]+ +0.15")
                        .matcher(terminal)
                        .find(),
                terminal);
        assertAgrees(0.25, "x-max", "share");
        assertAgrees((1 - 0.25 * 0.25) / 6, "x-max", "mean_time");
        assertAgrees(0.25 * (2 - 0.25) / 6, "x-min", "mean_time");

        assertTrue(read("targets.csv").startsWith("t,at_x-max,at_x-min,at_x-max_se,at_x-min_se\n"));
        List<double[]> curves = rows(read("curves.csv"));
        List<double[]> targets = rows(read("targets.csv"));
        assertEquals(curves.size(), targets.size());
        for (int row = 0; row < curves.size(); row++) {
            assertEquals(curves.get(row)[3], targets.get(row)[1] + targets.get(row)[2], 1e-15);
        }

        double share = summary(out(), "targets", "x-max", "share");
        assertTrue(read("times.csv")
                .startsWith("t_low,t_high,survived,density,density_annihilated,density_absorbed,density_at_x-max,"));
        assertEquals(
                share,
                rows(read("times.csv")).stream()
                        .mapToDouble(bin -> (bin[1] - bin[0]) * bin[6])
                        .sum(),
                1e-12);
        assertEquals(
                "x_low,x_high,annihilated,absorbed\n0,0.005,0," + summary(out(), "targets", "x-min", "share")
                        + "\n0.995,1,0," + share + "\n",
                read("maps.csv"));
    }

    @Test
    void theReportShowsAnImageWithItsOutline() throws IOException {
        Files.writeString(folder.resolve("image.csv"), "1,2,3\n4,5,6\n7,8,9\n");
        run("""
                diffusion = 1
                start = [0, 0]
                samples = 200
                domain = {shape = "disk", radius = 1}
                rate = {grid = "image.csv", first_row = "top"}
                """);
        assertTrue(pictures().contains("The image of the rate with the outline"));
        assertTrue(pictures().contains("Where particles were annihilated"));
        assertFalse(pictures().contains("Where particles were absorbed"));
    }

    @Test
    void aRepairedOutlineKeepsItsEdgeNamesInEveryFile() throws IOException {
        Path scenario = Files.writeString(folder.resolve("s.toml"), """
                diffusion = 1
                start = [2, 2]
                domain = {shape = "polygon", vertices = [[0, 0], [4, 0], [4, 2], [5, 2], [4, 2], [4, 4], [0, 4]]}
                walls.edge-7 = "absorbing"
                """);
        succeeding("run", scenario, "--samples 20 --events --out", out());
        assertEquals(20, summary(out(), "absorbed_by_wall", "edge-7"));
        assertEquals(
                20,
                read("events.csv")
                        .lines()
                        .filter(row -> row.endsWith(",edge-7"))
                        .count());
    }

    @Test
    void mistakesInWhatIsObservedNameTheirLine() throws IOException {
        Map<String, String> mistakes = Map.of(
                "window = [1, 0]", "lowest corner first",
                "window = [2, 3]", "where the domain is not",
                "window = 1", "such as [0, 1]",
                "paths = -1", "from 0 to 100",
                "map_cells = 1e9", "past the limit");
        for (Map.Entry<String, String> mistake : mistakes.entrySet()) {
            Path scenario = Files.writeString(folder.resolve("s.toml"), ENDS + "[observe]\n" + mistake.getKey());
            Invocation refused = Invocation.of("run", scenario, "--out", out());
            refused.assertRefused(mistake.getValue());
            refused.assertRefused("s.toml:7");
        }
    }
}
