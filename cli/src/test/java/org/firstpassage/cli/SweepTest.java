package org.firstpassage.cli;

import static java.util.stream.Collectors.joining;
import static org.firstpassage.cli.Folders.sweepColumn;
import static org.firstpassage.cli.Invocation.succeeding;
import static org.firstpassage.cli.Invocation.summary;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.firstpassage.cli.run.Engine;
import org.firstpassage.cli.run.LocalEngine;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The options --set and --sweep. */
class SweepTest {
    private static final String SCENARIO = """
            diffusion = "D"
            start = "x0"
            samples = 300
            parameters = {x0 = 0.5, D = 1, k = 0, samples = 0}
            domain = {shape = "box", size = 1}
            walls = {x-min = "absorbing", x-max = "absorbing"}
            rate.formula = "k"
            observe.times = [0.1]
            """;

    @TempDir
    Path folder;

    private Path scenario;
    private Path out;

    @BeforeEach
    void writeScenario() throws IOException {
        scenario = Files.writeString(folder.resolve("s.toml"), SCENARIO);
        out = folder.resolve("out");
    }

    /**
     * From x in the unit interval, the mean time is x (1 - x) / 2D. The share x ends on the right, after a mean time of
     * (1 - x^2) / 6D.
     */
    @Test
    void everyCombinationMeetsTheClosedForms() throws IOException {
        succeeding("run --sweep x0=0.1..0.5:3 d=0.1..10:3:log", scenario, "--samples 5000 --out", out);
        double[] x = sweepColumn(out, "x0");
        double[] diffusion = sweepColumn(out, "D");
        assertArrayEquals(new double[] {0.1, 0.1, 0.1, 0.3, 0.3, 0.3, 0.5, 0.5, 0.5}, x);
        assertArrayEquals(new double[] {0.1, 1, 10, 0.1, 1, 10, 0.1, 1, 10}, diffusion);
        for (int i = 0; i < x.length; i++) {
            assertEquals(x[i], sweepColumn(out, "targets.x-max.share")[i], 4 * Math.sqrt(x[i] * (1 - x[i]) / 5000));
            assertEquals(
                    x[i] * (1 - x[i]) / (2 * diffusion[i]),
                    sweepColumn(out, "absorbed.mean_time")[i],
                    4 * sweepColumn(out, "absorbed.mean_time_se")[i]);
            assertEquals(
                    (1 - x[i] * x[i]) / (6 * diffusion[i]),
                    sweepColumn(out, "targets.x-max.mean_time")[i],
                    4 * sweepColumn(out, "targets.x-max.mean_time_se")[i]);
            assertEquals(Double.NaN, sweepColumn(out, "annihilated.mean_time")[i]);
        }
        String report = Files.readString(out.resolve("report.html"));
        for (String plot : List.of("Shares against x0", "Mean times against x0", "Mean times against D")) {
            assertTrue(report.contains("<img alt=\"" + plot), plot);
        }
    }

    @Test
    void pointIsTheRunThatSetGives() throws IOException {
        succeeding("run", scenario, "--sweep k=2,3 --set D=1/4 --seed 7 --events --out", out);
        Path single = folder.resolve("single");
        succeeding("run", scenario, "--set K=3,D=1/4 --seed 7 --events --out", single);
        Path point = out.resolve("points/k=3");
        assertEquals(summary(single, "annihilated", "share"), sweepColumn(out, "annihilated.share")[1]);
        // This draws the point's own report, and needs none of the options again.
        succeeding("run", scenario, "--resume --out", point);
        Folders.assertSame(single, point);

        Path edited = Files.writeString(scenario, SCENARIO.replace("D = 1, k = 0", "D = 0.25, k = 3"));
        succeeding("run", edited, "--seed 7 --events --overwrite --out", out);
        assertEquals(-1, Files.mismatch(single.resolve("events.csv"), out.resolve("events.csv")));
        assertFalse(Files.exists(out.resolve("points")) || Files.exists(out.resolve("sweep.csv")));
    }

    @Test
    void brokenAndExtendedSweepGivesTheFilesOfAnUnbrokenOne() throws IOException {
        Path unbroken = folder.resolve("unbroken");
        succeeding("run", scenario, "--sweep k=1..4 --set x0=0.2 --seed 3 --samples 500 --events --out", unbroken);

        FaultyEngine.runUntil(
                550, "run", scenario, "--sweep k=1,3,4 --set x0=0.2 --seed 3 --samples 400 --events --out", out);
        assertFalse(Files.exists(out.resolve("sweep.csv")));
        assertTrue(succeeding("run", scenario, "--resume --out", out).err().contains("at 550 of 1200 samples"));
        assertArrayEquals(new double[] {400, 400, 400}, sweepColumn(out, "samples"));
        succeeding("run", scenario, "--resume --sweep k=1..4 --samples 500 --out", out);
        Folders.assertSame(unbroken, out);

        Invocation.of("run", scenario, "--sweep k=1..4 --out", out).assertRefused("already holds sweep.bin");
        Invocation.of("run", scenario, "--resume --sweep k=1..3 --out", out).assertRefused("has the point k=4");
        Invocation.of("run", scenario, "--resume --sweep D=1 --out", out).assertRefused("has the point k=1");
        Invocation.of("run", scenario, "--resume --seed 4 --out", out).assertRefused("has the seed 3, not 4");
        Invocation.of("run", scenario, "--resume --set x0=0.3 --out", out).assertRefused("began with x0=0.2,k=1");
        Invocation.of("run", scenario, "--resume --sweep k=1 --out", out.resolve("points/k=1"))
                .assertRefused("holds a single run");
        Invocation.of("run", scenario, "--overwrite --sweep D=1,0 --out", out).assertRefused("at D=0");
        Folders.assertSame(unbroken, out);
    }

    @Test
    void pointThatFailsWhileItRunsCostsNoOther() throws IOException {
        Engine.Factory refusing = threads -> new FaultyEngine((order, receiver) -> {
            if (order.scenario().parameters().get("k") == 2) {
                throw new IllegalArgumentException("a sample does not end");
            }
            new LocalEngine(threads).draw(order, receiver);
        });
        Invocation.on(refusing, "run", scenario, "--sweep k=2,1 --out", out).assertRefused("at k=2: ");
        assertFalse(Files.exists(out));
        Invocation.on(refusing, "run", scenario, "--sweep k=1,2,3 --out", out).assertRefused("s.toml: a sample does");
        Invocation resumed = Invocation.on(refusing, "run", scenario, "--resume --sweep k=1,3 --out", out);
        assertTrue(resumed.err().contains("at 300 of 600 samples"), resumed.err());
        assertArrayEquals(new double[] {1, 3}, sweepColumn(out, "k"));
    }

    @Test
    void ofManyTargetsThoseThatTakeMostAreShown() throws IOException {
        Files.writeString(
                scenario,
                """
                diffusion = "D"
                start = [0.5, 0.5]
                parameters.D = 1
                domain.shape = "polygon"
                domain.vertices = [[0, 0], [0.4, 0], [0.45, 0], [0.5, 0], [1, 0], [1, 1], [0.5, 1], [0, 1]]
                [walls]
                default = "reflecting"
                """
                        + IntStream.rangeClosed(1, 8)
                                .mapToObj("edge-%d = 'absorbing'\n"::formatted)
                                .collect(joining()));
        String printed = succeeding("run", scenario, "--sweep D=1,2 --samples 2000 --out", out)
                .out();
        assertTrue(printed.contains("at edge-8") && printed.contains("Of the 8 targets that are hit"), printed);
        assertFalse(printed.contains("at edge-2") || printed.contains("at edge-3"), printed);
        assertTrue(sweepColumn(out, "targets.edge-2.share")[0] > 0);
    }

    @Test
    void printedValuesAreShortAndDistinct() {
        String printed = succeeding("run", scenario, "--sweep D=1/3 k=1,1+1e-9 --samples 1 --out", out)
                .out();
        assertTrue(printed.contains("  0.333333   1.000000001  "), printed);
    }

    @Test
    void columnsKeepDistinctNames() throws IOException {
        succeeding("run", scenario, "--sweep samples=-0,0,min(2,3),2e23 --samples 1 --out", out);
        assertArrayEquals(new double[] {0, 2, 2e23}, sweepColumn(out, "parameters.samples"));
        assertArrayEquals(new double[] {1, 1, 1}, sweepColumn(out, "samples"));
        assertTrue(Files.isDirectory(out.resolve("points/samples=2e23")));
        assertFalse(Files.readString(out.resolve("report.html")).contains("drawing failed"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --set kk=1                     | there is no parameter
            --set diffusion=2              | define a parameter there
            --set k                        | as in k=0.5
            --set k=                       | as in k=0.5
            --set k=0,5                    | write decimals with a point
            --set k=1..3                   | use --sweep
            --set k=1 --set k=2            | names k twice
            --set k=1 --sweep k=2,3        | both set and swept
            --set K=1 --sweep k=2,3        | two values
            --set k=abc                    | cannot set k to
            --sweep 1,2                    | as in k=0.1,0.2,0.5
            --sweep k=0:1:5                | is not a range
            --sweep k=1,,2                 | has an empty item
            --sweep k=1,inf                | must be a finite number
            --sweep x0=0.5,1.5             | at x0=1.5:
            --sweep k=1..1000 D=1..1000    | past the limit
            --sweep                        | --sweep needs NAME=LIST
            """)
    void mistakeIsRefusedBeforeAnySample(String options, String cause) {
        Invocation.of("run", scenario, "--samples 1e15 --out", out, options).assertRefused(cause);
        assertFalse(Files.exists(out));
    }
}
