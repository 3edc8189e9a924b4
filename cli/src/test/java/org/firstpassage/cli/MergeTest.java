package org.firstpassage.cli;

import static org.firstpassage.cli.Invocation.succeeding;
import static org.firstpassage.cli.Invocation.summary;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The option --part, and merge. */
class MergeTest {
    private static final String SCENARIO = """
            diffusion = 1
            start = [0.3, 0.2]
            samples = 200
            parameters.k = 1
            domain = {shape = "polygon", vertices = "../outline.csv"}
            walls.edge-2 = "absorbing"
            rate.formula = "k * x"
            observe = {until = 1, every = 0.5}
            """;

    @TempDir
    Path folder;

    private Path scenario;
    private Path out;

    @BeforeEach
    void writeScenario() throws IOException {
        scenario = Files.writeString(Files.createDirectory(folder.resolve("in")).resolve("s.toml"), SCENARIO);
        Files.writeString(folder.resolve("outline.csv"), "x,y\n0,0\n1,0\n0,1\n");
        out = folder.resolve("out");
    }

    private Path part(String name, String options) {
        succeeding("run", scenario, options, "--out", folder.resolve(name));
        return folder.resolve(name);
    }

    @ParameterizedTest
    @ValueSource(strings = {"--events --set k=2 --seed 5", "--events --samples 2", "--events --sweep k=1,5"})
    void partsInAnyOrderGiveTheFilesOfOneRun(String options) throws IOException {
        Path whole = part("whole", options);
        Path first = part("a", options + " --part 1/3 --threads 1");
        Path third = part("c", options + " --part 3/3");
        Path second = folder.resolve("b");
        FaultyEngine.runUntil(0, "run", scenario, options, "--part 2/3 --out", second);
        part("b", "--resume");

        // The machine that merges has the parts and nothing else.
        Path outline = Files.move(folder.resolve("outline.csv"), folder.resolve("away.csv"));
        Files.delete(scenario);
        succeeding("merge", third, first, second, "--out", out);
        Folders.assertSame(whole, out);

        Files.move(outline, folder.resolve("outline.csv"));
        Files.writeString(scenario, SCENARIO);
        part("whole", "--resume --samples 250");
        Folders.assertSame(whole, part("out", "--resume --samples 250"));
    }

    @Test
    void everyFaultIsNamedAtOnce() {
        Path first = part("p1", "--part 1/8");
        Path copy = part("copy", "--part 1/8");
        Path third = folder.resolve("p3");
        FaultyEngine.runUntil(10, "run", scenario, "--part 3/8 --out", third);
        Path foreign = part("p4", "--part 4/8 --seed 2");
        Path absent = folder.resolve("p5");
        Invocation merge = Invocation.of("merge", foreign, first, copy, third, absent, scenario, folder, "--out", out);
        merge.assertRefused("part 1/8 is repeated: in " + first + " and " + copy);
        merge.assertRefused("part 2/8 is missing");
        merge.assertRefused(third + " is unfinished: part 3/8 has 10 of its 25 samples");
        merge.assertRefused(foreign + " is foreign to the run of " + first + ": it has the seed 2, not 1");
        merge.assertRefused("parts 4/8 to 8/8 are missing");
        merge.assertRefused(absent + " does not exist");
        merge.assertRefused(scenario + " is not a folder");
        merge.assertRefused(folder + " holds no checkpoint");
        assertFalse(Files.exists(out));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --part 1/3 --set k=2      | its scenario differs in [rate] (with k=2)
            --part 1/3 --samples 201  | it is a part of 201 samples, not of 200
            --part 1/3 --events       | it was run with --events
            --part 1/3 --sweep k=1    | it has another --sweep
            --part 1/4                | it is part 1/4
            """)
    void theOddOneOutIsForeign(String options, String cause) {
        Path odd = part("odd", options);
        Path second = part("p2", "--part 2/3");
        Invocation.of("merge", odd, second, part("p3", "--part 3/3"), "--out", out)
                .assertRefused(odd + " is foreign to the run of " + second + ": " + cause);
    }

    @Test
    void changedDataFileAndUnfinishedSweepAreNamed() throws IOException {
        Path first = part("p1", "--part 1/2 --sweep k=1,2");
        Path second = folder.resolve("p2");
        FaultyEngine.runUntil(100, "run", scenario, "--part 2/2 --sweep k=1,2 --out", second);
        Invocation.of("merge", first, second, "--out", out).assertRefused("has 0 of its 100 samples at k=2");
        Files.writeString(folder.resolve("outline.csv"), "x,y\n0,0\n1,0\n0,2\n");
        part("p2", "--part 2/2 --sweep k=1,2 --overwrite");
        Invocation.of("merge", first, second, "--out", out).assertRefused("its scenario differs in [domain]");
    }

    @Test
    void damagedPartIsNamedAndCanBeMended() throws IOException {
        Path only = part("p1", "--part 1/1 --events");
        Files.writeString(only.resolve("merge-inputs.zip"), "cut short");
        Invocation.of("merge", only, "--out", out).assertRefused("merge-inputs.zip: cannot read");
        part("p1", "--resume");
        Invocation.of("merge", only, "--overwrite --out", only).assertRefused("is one of the parts");
        succeeding("merge", only, "--out", out);
        assertEquals(200, summary(out, "samples"));
        Invocation.of("merge", only, "--out", out).assertRefused("already holds");
        Invocation.of("merge", only, out).assertRefused(out + " holds a whole run");
        Files.writeString(only.resolve("events.csv"), "sample");
        Invocation.of("merge", only, "--overwrite --out", out).assertRefused(only.resolve("events.csv") + ": ");
        assertEquals(200, summary(out, "samples"));
    }

    @Test
    void partKeepsItsRange() {
        part("out", "--part 2/3");
        Invocation.of("run", scenario, "--resume --part 1/3 --out", out).assertRefused("holds part 2/3, not part 1/3");
        Invocation.of("run", scenario, "--resume --samples 900 --out", out).assertRefused("cannot change its size");
        Invocation.of("run", scenario, "--part 0/3 --out", out).assertRefused("numbered from 1/N to N/N");
        Invocation.of("run", scenario, "--part 4/3 --out", out).assertRefused("there is no part 4/3");
        Invocation.of("run", scenario, "--part /3 --out", out).assertRefused("as in 3/8");
    }
}
