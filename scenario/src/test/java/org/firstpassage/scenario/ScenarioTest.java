package org.firstpassage.scenario;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.firstpassage.kmc.Estimate;
import org.firstpassage.kmc.Geometry;
import org.firstpassage.kmc.Outcome;
import org.firstpassage.series.Wall;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScenarioTest {
    private static final String BOX = "diffusion = 1|start = [1, 1]|domain = {shape = 'box', size = [4, 2]}|";

    @TempDir
    Path folder;

    @Test
    void spellingAndEncodingDoNotMatter() throws IOException {
        String typed = """
                \ufeffDiffusion = 1.0\r
                START\u00a0= ["0", "height"]\r
                samples = 1e6\r
                [Parameters]\r
                width = 10\r
                height = "width / 2"\r
                [Domain]\r
                Shape = “Box”\r
                size = ["Width", 5.0]\r
                [WALLS]\r
                X_Max = "Absorbing"\r
                [rate]\r
                formula = "3*ABS(cos(T/2))**3 * max(0, 1.25**2 - (x-height)**2 - (y-1.25)**2)"\r
                [observe]\r
                until = 2e2\r
                every = 1.0\r
                snapshots = [20, 5, 10]\r
                cells = [50.0, 25]""";
        Scenario messy = Scenario.read(Files.writeString(folder.resolve("s.toml"), typed, StandardCharsets.UTF_16LE));
        assertEquals(Scenario.read(Path.of("../examples/oscillating-sink.toml")).fingerprint(), messy.fingerprint());
        assertEquals(1_000_000, messy.samples());
    }

    /** Every file holds the rate x + 10y. */
    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            0,0,0|0,2,20|4,0,4|4,2,24 @ scale = 1
            Density;Y;X|12;2;4|0;0;0|2,0;0;4|10;2;0 @ scale = 2
            ,x,y,rate|0,0,0,0|1,0,2,20|2,4,0,4|3,4,2,24 @ scale = 1
            20 22 24|0 2 4 @ first_row = "top"
            0,2,4|20,22,24 @ first_row = "bottom"
            1,0.5,6|1,1.5,16|3,0.5,8|3,1.5,18 @ scale = 1
            """)
    void readsAGridInEveryLayout(String rows, String option) throws IOException {
        Files.writeString(folder.resolve("g.csv"), rows.replace('|', '\n'));
        assertEquals(14, read(BOX + "[rate]|grid = 'g.csv'|" + option).rate().at(new double[] {1.5, 1.25}, 0), 1e-12);
    }

    @Test
    void pixelValuesReachToTheBorder() throws IOException {
        Files.writeString(folder.resolve("g.csv"), "1,0.5,6\n1,1.5,16\n3,0.5,8\n3,1.5,18\n");
        assertEquals(8, read(BOX + "rate.grid = 'g.csv'").rate().at(new double[] {3.9, 0.1}, 0), 1e-12);
    }

    @Test
    void narrowerWallKeysWinWhereverTheyStand() throws IOException {
        Files.writeString(folder.resolve("v.txt"), "Outline\nY\tX\n0\t0\n0\t9\n9\t9\n9\t0\n0\t0\n");
        Geometry geometry = read("diffusion = 1|start = [1, 1]|[domain]|shape = 'polygon'|vertices = 'v.txt'|"
                        + "holes = [[[4, 4], [5, 4], [4, 5]]]|[walls]|hole-1-edge-2 = 'absorbing'|hole-1 = 'reflecting'|"
                        + "edge-3 = 'absorbing'|edge-2-to-4 = 'reflecting'|default = 'absorbing'")
                .geometry();
        assertEquals(
                List.of("edge-1", "edge-3", "hole-1-edge-2"),
                geometry.wallNames().stream()
                        .filter(name -> geometry.wall(name) == Wall.ABSORBING)
                        .toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            seed = '1234567890123456789' @ 1234567890123456789
            seed = ' +1_234_567_890_123_456_789' @ 1234567890123456789
            seed = '-1.234567890123456789e18' @ -1234567890123456789
            seed = '9223372036854775807' @ 9223372036854775807
            seed = 'job'|parameters.job = 1234567890123456789 @ 1234567890123456789
            seed = '2^40 + 1' @ 1099511627777
            """)
    void longSeedsAreExact(String lines, long seed) throws IOException {
        assertEquals(seed, read(BOX + lines).seed());
        assertEquals(List.of(), read(BOX + lines).notes());
    }

    @ParameterizedTest
    @ValueSource(strings = {"'2^60 + 1'", "1.234567890123456789e18"})
    void aSeedThatGoesThroughADoubleHasANote(String seed) throws IOException {
        assertTrue(read(BOX + "seed = " + seed).notes().get(0).contains("s.toml:4: seed is computed with about 16"));
    }

    @Test
    void curveTimesAreDecimalAndEndAtUntil() throws IOException {
        assertArrayEquals(
                new double[] {0.1, 0.2, 0.3, 0.35},
                read(BOX + "observe = {until = 0.35, every = 0.1}")
                        .observation()
                        .times());
    }

    /** The survival under the rate x² on a wide interval is cosh(2t)^(-1/2). */
    @Test
    void formulaGivesTheHarmonicSurvival() throws IOException {
        assertShare(
                1 / Math.sqrt(Math.cosh(2)),
                Outcome.ALIVE,
                "start = 50|domain = {shape = 'box', size = 100}|rate.formula = 'x*x - 100*x + 2500'|observe.until = 1");
    }

    /** From the centre of the unit ball, a share √k / sinh √k is absorbed. The formula is 4 within the ball alone. */
    @Test
    void formulaMayBeUndefinedOutsideTheDomain() throws IOException {
        assertShare(
                2 / Math.sinh(2),
                Outcome.ABSORBED,
                "start = [0, 0, 0]|domain = {shape = 'ball', radius = 1}|walls.rim = 'absorbing'|"
                        + "rate.formula = '4 + 0 * sqrt(1 - x^2 - y^2 - z^2)'");
    }

    /** The rate is 2t wherever it is defined, so the survival is exp(-t²). */
    @Test
    void formulaMayBeSingularInAHole() throws IOException {
        assertShare(
                Math.exp(-1),
                Outcome.ALIVE,
                "start = [1, 1]|rate.formula = '2*t + 1e-9/r'|observe.until = 1|[domain]|shape = 'polygon'|"
                        + "vertices = [[-4, -4], [4, -4], [4, 4], [-4, 4]]|holes = [[[-0.2, -0.2], [0.3, 0], [0, 0.3]]]");
    }

    private void assertShare(double expected, Outcome outcome, String lines) throws IOException {
        Estimate share = read("diffusion = 1|" + lines).ensemble(1).run(10_000).share(outcome);
        assertEquals(expected, share.value(), 4 * share.standardError());
    }

    private Scenario read(String lines) throws IOException {
        return Scenario.read(Files.writeString(folder.resolve("s.toml"), lines.replace('|', '\n')));
    }
}
