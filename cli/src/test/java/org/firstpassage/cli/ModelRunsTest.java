package org.firstpassage.cli;

import static org.firstpassage.cli.Folders.sweepColumn;
import static org.firstpassage.cli.Invocation.succeeding;
import static org.firstpassage.cli.Invocation.summary;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every kind of start and of wall gives the same files when its run is broken, split or swept. */
class ModelRunsTest {
    private static final String CAPTURE = """
            diffusion = 1
            start.wall = "bead"
            parameters.kappa = 1
            domain = {shape = "open", dimension = 3}
            sphere = [{name = "bead", centre = [0, 0, 0], radius = 1}]
            walls.bead = {reactivity = "kappa"}
            observe.paths = 1
            """;

    @TempDir
    Path folder;

    static Stream<String> scenarios() {
        return Stream.of(CAPTURE + "observe.snapshots = [0.5]", """
                diffusion = 1
                start = "uniform"
                domain = {shape = "disk", radius = 1}
                sphere = [{name = "nucleus", centre = [0.4, 0], radius = 0.2}]
                patch = [{name = "pore", on = "rim", direction = [-1, 0], half_angle = 0.4}]
                walls = {nucleus = {reactivity = 4}, pore = "absorbing"}
                rate.formula = "5 * exp(-r^2) * (1 + sin(t))"
                transport = {speed = 2, detach_rate = 5}
                accuracy.tolerance = 0.01
                observe.paths = 1
                """, """
                diffusion = 1
                drift = [1, 0.5]
                start.density = "x * y"
                domain = {shape = "box", size = [2, 1]}
                walls = {x-min = "periodic", x-max = "periodic", y-max = {reactivity = 2}}
                rate.formula = "x"
                observe = {until = 1, snapshots = [0.1], window = [[0, 0], [1, 1]], paths = 1}
                """);
    }

    @ParameterizedTest
    @MethodSource("scenarios")
    void resumingAndMergingGiveTheFilesOfOneRun(String text) throws IOException {
        Path scenario = Files.writeString(folder.resolve("s.toml"), text);
        Path whole = folder.resolve("whole");
        succeeding("run", scenario, "--samples 400 --events --threads 1 --out", whole);
        assertFalse(Files.readString(whole.resolve("report.html")).contains("drawing failed"));

        Path first = folder.resolve("first");
        Path second = folder.resolve("second");
        succeeding("run", scenario, "--samples 400 --events --threads 3 --part 1/2 --out", first);
        succeeding("run", scenario, "--samples 400 --events --part 2/2 --out", second);
        succeeding("merge", second, first, "--out", folder.resolve("merged"));
        Folders.assertSame(whole, folder.resolve("merged"));

        Path resumed = folder.resolve("resumed");
        succeeding("run", scenario, "--samples 150 --events --out", resumed);
        succeeding("run", scenario, "--samples 400 --resume --out", resumed);
        Folders.assertSame(whole, resumed);
    }

    /** From its own surface, a sphere with κa/D = h takes the share h/(1 + h), and the rest escapes. */
    @Test
    void aSweptReactivityFollowsCollinsAndKimball() throws IOException {
        Path out = folder.resolve("out");
        succeeding(
                "run",
                Files.writeString(folder.resolve("s.toml"), CAPTURE),
                "--samples 4000 --sweep kappa=0,1,3 --out",
                out);
        double[] expected = {0, 0.5, 0.75};
        for (int i = 0; i < expected.length; i++) {
            double allowed = 4.5 * Math.sqrt(expected[i] * (1 - expected[i]) / 4000);
            assertEquals(expected[i], sweepColumn(out, "targets.bead.share")[i], allowed);
            assertEquals(1 - expected[i], sweepColumn(out, "survived.share")[i], allowed);
        }
    }

    @Test
    void theBiasOfAToleranceIsNotCalledABound() throws IOException {
        Path scenario = Files.writeString(folder.resolve("s.toml"), CAPTURE + "accuracy.tolerance = 1e-3");
        String terminal = succeeding("run", scenario, "--samples 50 --out", folder.resolve("out"))
                .out();
        assertTrue(terminal.contains("not proved") && terminal.contains("escaped for good"), terminal);
        assertFalse(terminal.contains("at most"), terminal);
        assertEquals(1e-3, summary(folder.resolve("out"), "tolerance"));
    }
}
