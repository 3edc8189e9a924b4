package org.firstpassage.cli;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each case makes one change to a good scenario; | stands for a new line. */
class ScenarioMistakesTest {
    private static final String GOOD = """
            diffusion = 1
            start = [1, 1]
            samples = 100
            [domain]
            shape = "box"
            size = [4, 2]
            [walls]
            x-max = "absorbing"
            [rate]
            formula = "x"
            [observe]
            until = 2
            """;
    private static final String BOX = "shape = \"box\"|size = [4, 2]|[walls]|x-max = \"absorbing\"";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '`', textBlock = """
            diffusion @ difusion @ s.toml:1: unknown key 'difusion' above the first [table]; did you mean 'diffusion'?
            until = 2 @ seed = 2 @ s.toml:12: unknown key 'seed' under [observe]; move it above the first [table]
            [rate] @ [rates] @ s.toml:9: unknown key 'rates'
            x-max @ x-mx @ s.toml:8: unknown key 'x-mx' under [walls]; did you mean 'x-max'?
            "absorbing" @ "absorbent" @ s.toml:8: x-max cannot be 'absorbent'; did you mean 'absorbing'?
            diffusion = 1 @ diffusion = 0 @ s.toml:1: diffusion must be greater than 0, but is 0
            diffusion = 1 @ diffusion = nan @ s.toml:1: diffusion must be a finite number, but is NaN
            diffusion = 1 @ diffusion = 0,5 @ write decimals with a point
            diffusion = 1 @ diffusion = .5 @ write a digit on both sides
            diffusion = 1 @ # none @ s.toml:1: diffusion is missing
            samples = 100 @ samples = 1.5 @ s.toml:3: samples must be a whole number
            samples = 100 @ samples = 1|Samples = 2 @ s.toml:4: 'Samples' is already set on line 3
            "box" @ box @ s.toml:5: cannot read 'shape = box' as TOML
            "box" @ "disk" @ s.toml:6: size does not apply to a disk
            [1, 1] @ [5, 1] @ s.toml:2: start (5, 1) is outside the domain
            [1, 1] @ [1] @ s.toml:2: start needs 2 coordinates, but has 1
            "x" @ "x - 1" @ s.toml:10: the rate is -0.
            "x" @ "1/x" @ s.toml:10: no finite bound can be found for the rate near x = 0,
            "x" @ "log(x - 9)" @ s.toml:10: the rate is NaN at x =
            "x" @ "2 x" @ s.toml:10: at character 3 of the formula
            "x"|[observe]|until = 2 @ "0.01 - t" @ s.toml:10: the rate is -
            formula = "x" @ grid = "none.csv" @ s.toml:10: cannot read
            until = 2 @ until = 2|every = 1e-9 @ s.toml:13: every makes 2000000000 observation times, past the limit
            until = 2 @ until = 2|snapshots = [3] @ s.toml:13: snapshots holds 3, which is after until = 2
            until = 2 @ snapshots = [1]|cells = [1e5, 1e5] @ s.toml:13: cells make 10000000000 cells
            until = 2 @ [accuracy]|gamma = 7|error_per_hop = 1e-9 @ s.toml:14: error_per_hop cannot stand beside gamma
            until = 2 @ [transport]|speed = 1 @ s.toml:12: detach_rate is missing
            until = 2 @ [parameters]|t = 1 @ s.toml:13: 't' cannot name a parameter
            x-max = "absorbing"|[rate]|formula = "x"|[observe]|until = 2 @ [observe] @ set until under [observe]
            """)
    void namesTheLineAndTheRemedy(String from, String to, String expected) throws IOException {
        run(from, to).assertRefused(expected);
        assertFalse(Files.exists(folder.resolve("out")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            [[0, 0], [4, 4], [4, 0], [0, 4]] @ s.toml:6:
            [[0, 0], [4, 0], [0, 4]]|holes = [[[5, 5], [6, 5], [5, 6]]] @ s.toml:7:
            [[0, 0], [4, 0], [0, 4]]|holes = [[1, 1], [2, 1], [1, 2]] @ s.toml:7: holes must give each boundary as
            [[0, 0], [4, 0]] @ s.toml:6: vertices needs at least 3 vertices
            [[0, 0], [4, 0], [0, 4]]|[walls]|edge-4 = "absorbing" @ s.toml:8: unknown key
            [[0, 0], [4, 0], [0, 4]]|[walls]|edge-2-to-4 = "absorbing" @ s.toml:8: edge-2-to-4 must run from
            """)
    void refusesABadPolygon(String vertices, String expected) throws IOException {
        run(BOX, "shape = \"polygon\"|vertices = " + vertices).assertRefused(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            0,0,1|4,0,1|0,2,-3|4,2,1 @ g.csv:3: the rate in column 3 is -3
            0,0,1|4,0,1|0,2,1 @ g.csv:3: the grid has no row for the node (4, 2)
            0,0,1|4,0,1|0,2,1|4,0,2 @ g.csv:4: the node (4, 0) is already on line 2
            0,0,1|1,0,1|0,2,1|1,2,1 @ s.toml:10: grid covers x from 0 to 1, but the domain reaches from 0 to 4
            1,2,3,4|5,6,7,8 @ add first_row
            x,y,a,b|0,0,1,1|4,0,1,1|0,2,1,1|4,2,1,1 @ several columns could hold the rate
            """)
    void refusesABadGrid(String rows, String expected) throws IOException {
        Files.writeString(folder.resolve("g.csv"), rows.replace('|', '\n'));
        run("formula = \"x\"", "grid = \"g.csv\"").assertRefused(expected);
    }

    @Test
    void refusesWhatIsNoScenario() throws IOException {
        Invocation.of("run", folder.resolve("none.toml")).assertRefused("no such file");
        Invocation.of("run", folder).assertRefused("it is a folder");
        run("[1, 1]", "[".repeat(50_000)).assertRefused("s.toml:2:");
        run("[1, 1]", "[1, 1]" + " ".repeat(5 << 20)).assertRefused("larger than the limit");
    }

    private Invocation run(String from, String to) throws IOException {
        String text = GOOD.replace(from.replace('|', '\n'), to.replace('|', '\n'));
        return Invocation.of("run", Files.writeString(folder.resolve("s.toml"), text), "--out", folder.resolve("out"));
    }
}
