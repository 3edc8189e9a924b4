package org.firstpassage.scenario;

import static org.firstpassage.scenario.Scenarios.assertAgrees;
import static org.firstpassage.scenario.Scenarios.assertNote;
import static org.firstpassage.scenario.Scenarios.assertRefused;
import static org.firstpassage.scenario.Scenarios.read;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.firstpassage.kmc.Estimate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each kind of start has the moments of its law, and a bad one is refused at its line. */
class StartTest {
    private static final int DRAWS = 20_000 * Integer.getInteger("firstpassage.effort", 1);
    private static final Map<String, String> DOMAINS = Map.of(
            "line", "{shape = 'box', size = 1}",
            "box", "{shape = 'box', size = [3, 1]}",
            "disk", "{shape = 'disk', radius = 1}",
            "ball", "{shape = 'ball', radius = 1}",
            "space", "{shape = 'open', dimension = 3}",
            "ring", "{shape = 'disk', radius = 2}|sphere = [{name = 'core', centre = [0, 0], radius = 1}]",
            "triangle", "{shape = 'polygon', vertices = [[0, 0], [3, 0], [0, 4]]}");

    private static String scenario(String domain, String start) {
        return "diffusion = 1|domain = " + DOMAINS.get(domain) + "|observe.until = 1|start = " + start;
    }

    private static Estimate mean(Scenario scenario, ToDoubleFunction<double[]> function) {
        double[] values = scenario.startSection().examples(DRAWS).stream()
                .mapToDouble(function)
                .toArray();
        DoubleSummaryStatistics sums = Arrays.stream(values).summaryStatistics();
        double variance = Arrays.stream(values)
                        .map(x -> Math.pow(x - sums.getAverage(), 2))
                        .sum()
                / DRAWS;
        return new Estimate(sums.getAverage(), Math.sqrt(variance / DRAWS));
    }

    /** The expected means of x and of r² are integrals done by hand. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            line;     'uniform';                                     0.5;       0.3333333
            ball;     'Uniform';                                     0;         0.6
            triangle; 'uniform';                                     1;         4.1666667
            box;      {wall = ['y-min', 'x-max']};                   1.875;     4.5833333
            triangle; {wall = 'edge-2'};                             1.5;       8.3333333
            line;     {density = 'x'};                               0.6666667; 0.5
            line;     {density = '1/sqrt(x)'};                       0.3333333; 0.2
            box;      {density = 'x < 1'};                           0.5;       0.6666667
            box;      {density = 'exp(-((x-2)^2 + (y-0.5)^2)/1e-12)'}; 2;       4.25
            disk;     {density = 'exp(-r^2/0.1)'};                   0;         0.0999546
            disk;     {density = 'sqrt(1 - r^2)'};                   0;         0.4
            disk;     {density = '1 + x'};                           0.25;      0.5
            ball;     {density = '1/r'};                             0;         0.5
            ball;     {density = 'abs(r - 0.5) < 1e-6'};             0;         0.25
            ring;     'uniform';                                     0;         2.5
            ring;     {wall = ['core', 'rim']};                      0;         3
            ring;     {density = '1/r^2'};                           0;         2.1640426
            space;    {density = 'exp(-(x-3)^2 - y^2 - z^2)'};       3;         10.5
            space;    {density = 'exp(-r)'};                         0;         12
            triangle; {density = 2};                                 1;         4.1666667
            box;      {points = [[1, 0], [2, 1]]};                   1.5;       3
            """)
    void startsHaveTheirMoments(String domain, String start, double x, double squared) {
        Scenario scenario = read(scenario(domain, start));
        assertTrue(scenario.startSection().examples(500).stream().allMatch(scenario.geometry()::contains));
        assertAgrees(x, mean(scenario, point -> point[0]));
        assertAgrees(
                squared,
                mean(scenario, point -> Arrays.stream(point).map(c -> c * c).sum()));
    }

    @Test
    void aUniformStartLeavesADiskInAnEighthOfItsTime() {
        Scenario scenario =
                read("diffusion = 1|start = 'uniform'|walls.rim = 'absorbing'|domain = " + DOMAINS.get("disk"));
        assertAgrees(0.125, scenario.ensemble(1).run(DRAWS).meanTime("rim"));
    }

    @Test
    void pointsComeFromAFileAsPandasWritesIt() {
        String text = scenario("box", "{points = 'p.csv'}");
        Scenario scenario = read(text, "p.csv", ",y,x|0,0.5,2.5|1,0.5,1.5|2,0.5,0.5|");
        assertAgrees(1.5, mean(scenario, point -> point[0]));
        assertEquals(List.of("start"), read(text, "p.csv", "x,y|1,1").changedParts(scenario.fingerprint()));
        assertRefused("p.csv:3: the start (4, 1) is outside", text, "p.csv", "x,y|1,1|4,1");
    }

    @Test
    void aStartOnAnAbsorbingWallGetsANote() {
        assertNote("absorbed at time 0", read(scenario("disk", "{wall = 'rim'}|walls.rim = 'absorbing'")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            disk; 'random';                        write a point
            line; 'random';                        write a point
            disk; {};                              needs one of
            disk; {wall = 'rim', density = 'r'};   cannot stand beside
            disk; {wall = 'rum'};                  rim
            disk; {wall = []};                     names no wall
            disk; {density = '0'};                 nowhere positive
            disk; {density = 'r > 2'};             nowhere positive
            disk; {density = 'x'};                 cannot be negative
            disk; {density = 'sqrt(x)'};           root or logarithm
            disk; {density = '1/r^2'};             no usable bound
            disk; {density = 'exp(-t)'};           cannot depend on t
            disk; {density = 'z'};                 z
            ring; [0.5, 0];                        inside the sphere 'core'
            ring; {density = 'r < 0.9'};           nowhere positive
            space; 'uniform';                      open space
            space; {density = '1/(1 + r^2)'};      finite integral
            disk; {points = [0, 0]};               list of points
            disk; {points = [[0, 0], [2, 0]]};     is outside the domain
            """)
    void mistakesAreRefusedAtTheirLine(String domain, String start, String cause) {
        assertRefused(cause, scenario(domain, start));
        assertRefused("s.toml:" + scenario(domain, start).split("[|]", -1).length, scenario(domain, start));
    }
}
