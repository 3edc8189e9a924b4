package org.firstpassage.scenario;

import static org.firstpassage.scenario.Scenarios.assertAgrees;
import static org.firstpassage.scenario.Scenarios.assertRefused;
import static org.firstpassage.scenario.Scenarios.read;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.firstpassage.kmc.Geometry;
import org.firstpassage.kmc.Outcome;
import org.firstpassage.kmc.Sphere;
import org.firstpassage.kmc.Tally;
import org.firstpassage.series.Wall;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The keys for spheres, patches, open space, drift and the kinds of wall. */
class ModelKeysTest {
    private static final String BALL = "diffusion = 1|start = [0.8, 0, 0]|[domain]|shape = 'ball'|radius = 1|";
    private static final String BOX = "diffusion = 1|start = [1, 1]|[domain]|shape = 'box'|size = [4, 2]|";
    private static final String OPEN = "diffusion = 1|start = [2, 0, 0]|[domain]|shape = 'open'|dimension = 3|";
    private static final String CORE = "[[sphere]]|name = 'core'|centre = [0, 0, 0]|radius = 0.5|";
    private static final String CAP = "[[patch]]|name = 'pore'|on = 'rim'|direction = [1, 0, 0]|half_angle = 0.1|";

    private static Tally run(String lines, Object... files) {
        return read(lines, files).ensemble(1).run(2_000);
    }

    @Test
    void aReactiveSphereInABallTakesItsMeanTime() {
        double search = 0.3 * (2 - 0.4 * 1.3) / (6 * 0.4);
        double failedContacts = (1 - 0.125) / (3 * 4 * 0.25);
        assertAgrees(
                search + failedContacts,
                run(BALL + CORE + "[walls]|Core = {reactivity = 4}|[accuracy]|tolerance = 1e-3")
                        .meanTime("Core"));
    }

    @Test
    void anArcOfADiskTakesItsMeanTime() {
        Tally tally = run(
                "diffusion = 1|start = [0, 0]|domain = {shape = 'disk', radius = 1}|walls.pore = 'absorbing'|"
                        + "accuracy.tolerance = 1e-3|patch = [{name = 'pore', on = 'Rim', direction = [0, 2], half_angle = 'pi/4'}]");
        assertAgrees(0.25 - Math.log(Math.sin(Math.PI / 8)), tally.meanTime("pore"));
    }

    /** Under a rate k, a share (a/r)·exp(−(r − a)√k) reaches a sphere. The formula is 1 outside it alone. */
    @Test
    void aSphereInOpenSpaceCatchesItsShare() {
        String lines = OPEN + CORE + "[walls]|default = 'absorbing'|";
        assertAgrees(0.25, run(lines).share("default"));
        assertAgrees(
                0.25 * Math.exp(-1.5),
                run(lines + "[rate]|formula = '1 + 1e-9 / r'").share("default"));
    }

    /** Under the rate 1/r⁴, the solutions are exp(±1/r), so a share sinh(1/r)/sinh(1/a) reaches the sphere. */
    @Test
    void aRateMayHaveAPoleWithinASphere() {
        Tally tally = run(OPEN + CORE + "[walls]|core = 'absorbing'|[rate]|formula = '1 / r^4'");
        assertAgrees(Math.sinh(0.5) / Math.sinh(2), tally.share("core"));
    }

    /** From the centre of a ball of radius a with the rate D/a², in open space, 1/cosh 1 of the particles escape. */
    @ParameterizedTest
    @CsvSource({"1, 0, 1", "1e-12, 0, 1e-7", "1, 1000, 1"})
    void aSmallSinkIsFoundInAWideSpace(String diffusion, String x, String radius) {
        Tally tally = run("diffusion = 'D'|start = ['c', 0, 0]|domain = {shape = 'open', dimension = 3}|"
                + "rate.formula = 'if(hypot(x - c, y, z) < a, D / a^2, 0)'|"
                + "parameters = {D = " + diffusion + ", c = " + x + ", a = " + radius + "}");
        assertAgrees(1 / Math.cosh(1), tally.share(Outcome.ALIVE));
    }

    /** Against a drift v, a share (eᵛˣ − 1)/(eᵛᴸ − 1) reaches the far end. The periodic axis does not matter. */
    @Test
    void driftActsInAPeriodicChannel() {
        Tally tally = run(
                "drift = [-0.5, 3]|" + BOX + "[walls]|default = 'periodic'|x-min = 'absorbing'|x-max = 'absorbing'");
        assertAgrees(Math.expm1(0.5) / Math.expm1(2), tally.share("x-max"));
    }

    @Test
    void aPeriodicDefaultLeavesSpheresAlone() {
        Geometry geometry = read(BOX + "[[sphere]]|centre = [4, 1]|radius = 0.5|[walls]|default = 'periodic'")
                .geometry();
        assertEquals(
                List.of(true, true, true, true, false),
                geometry.wallNames().stream().map(geometry::isPeriodic).toList());
        assertEquals(Wall.REFLECTING, geometry.wall("sphere-1"));
        assertFalse(geometry.contains(new double[] {0.2, 1}));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '`', textBlock = """
            3,1,0.25|2,0.5,0.125 @ spheres spheres
            x,y,r|3,1,0.25|2,0.5,0.125 @ spheres spheres
            Diameter (µm);Y;X;Area|0,5;1;3;9|0,25;0,5;2;9 @ spheres spheres
            ,x,y,z,radius,name|0,3,1,0,0.25,Left|1,2,0.5,0,0.125,left @ Left Left
            "name" "x" "y" "radius"|"1" "a" 3 1 0.25|"2" "b" 2 0.5 0.125 @ a b
            a,3,1,0.25|b,2,0.5,0.125 @ a b
            """)
    void readsAFileOfSpheres(String rows, String names) {
        Scenario scenario = read(BOX + "spheres = 'f.csv'|[walls]|spheres = 'absorbing'", "f.csv", rows);
        List<Sphere> spheres = scenario.geometry().spheres();
        assertEquals(
                List.of(names.split(" ")), spheres.stream().map(Sphere::name).toList());
        assertEquals(List.of(0.25, 0.125), spheres.stream().map(Sphere::radius).toList());
        assertArrayEquals(new double[] {2, 0.5}, spheres.get(1).centre());
        assertEquals(
                Map.of("spheres", Arrays.stream(names.split(" ")).distinct().toList()), scenario.targets());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            3,1,0.2|2,1,0.2|9,1,0.2|2,2,0.2 @ f.csv:3: the sphere "spheres" of radius 0.2 at (9.0, 1.0) lies outside
            3,1,0.2|2,1,0 @ f.csv:2: the size in column 3 must be greater than 0
            x,y,area|3,1,0.2 @ f.csv:2: spheres need the columns x, y and radius or diameter
            a,3,1,0.2|b,0.5,0.2,0.1|Total,3.5,1.2,0.3 @ f.csv:3: this row holds 'Total'
            3,1|2,1 @ f.csv:1: spheres need the columns x, y and radius
            x,y,z,r|3,1,0,0.2|2,1,1,0.2 @ f.csv:3: the rows differ in z
            1,1.1,0.2 @ s.toml:2: start (1, 1) is inside the sphere 'spheres'
            """)
    void refusesABadFileOfSpheres(String rows, String expected) {
        assertRefused(expected, BOX + "spheres = 'f.csv'|[walls]|default = 'absorbing'", "f.csv", rows);
    }

    /** In a scenario, BALL, BOX and OPEN stand for five lines each, CORE for four and CAP for five. */
    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '`', textBlock = """
            BALL [[sphere]]|centre = [3, 0, 0]|radius = 1 @ s.toml:6: the sphere "sphere-1" of radius 1.0 at (3.0, 0.0, 0.0) lies outside
            BALL [[sphere]]|centre = [0, 0]|radius = 1 @ s.toml:7: centre needs 3 coordinates
            BALL [[sphere]]|centre = [0, 0, 0] @ s.toml:6: radius is missing; add a line such as radius = 0.2 under [[sphere]]
            BALL [[sphere]]|center = [0, 0, 0]|radius = 0.9 @ s.toml:2: start (0.8, 0, 0) is inside the sphere 'sphere-1'
            BOX [[sphere]]|centre = [3.9, 1]|radius = 1.2|[walls]|default = 'periodic' @ s.toml:2: start (1, 1) is inside the sphere 'sphere-1'
            BALL [[sphere]]|name = 'Rim'|centre = [0, 0, 0]|radius = 0.1 @ s.toml:7: a sphere or patch cannot be called 'Rim'
            BALL CORE [[patch]]|on = 'cor'|direction = [1, 0, 0]|half_angle = 1 @ s.toml:11: on cannot be 'cor'
            BALL CORE [[patch]]|name = 'core'|on = 'rim'|count = 2|half_angle = 1 @ s.toml:10: the patch "core"
            BALL [[patch]]|on = 'rim'|direction = [0, 0, 0]|half_angle = 1 @ s.toml:8: direction must be
            BALL [[patch]]|on = 'rim'|direction = [1, 0, 0]|half_angle = 30 @ s.toml:9: half_angle is in radians
            BALL CAP count = 3 @ s.toml:9: direction cannot stand beside count
            BOX CAP @ s.toml:8: on cannot be 'rim': a patch lies on the rim of a disk or ball, or on a sphere
            BOX [walls]|x-min = 'periodic' @ s.toml:7: x-min is periodic, but its partner x-max is not
            BOX [walls]|default = 'periodic'|y-max = 'absorbing' @ s.toml:8: y-min is periodic, but its partner y-max is not
            BALL [walls]|rim = 'periodic' @ s.toml:7: rim cannot be periodic
            BALL [walls]|rim = 4 @ write rim = { reactivity = 4 }
            BALL [walls]|rim = {reactivity = -1} @ s.toml:7: reactivity must be 0 or more
            BALL [walls]|rim = {reactivty = 1} @ s.toml:7: unknown key 'reactivty'
            BALL dimension = 2 @ s.toml:6: dimension is 2, but this ball has 3
            BALL resolution = 2 @ s.toml:6: resolution does not apply to a ball
            BALL [accuracy]|tolerance = 0.5 @ s.toml:7: tolerance must be from 0 to 0.1
            drift = [1, 0, 0]|BALL @ s.toml:1: drift needs a box or open space
            drift = [1, 0, 0]|OPEN CORE @ s.toml:1: drift needs a box or open space, with no spheres
            drift = 1|BOX @ s.toml:1: drift needs 2 coordinates
            OPEN [rate]|grid = 'g.csv'|[observe]|until = 1 @ s.toml:7: grid cannot cover open space
            diffusion = 1|start = 0|domain = {shape = 'open', dimension = 1} @ s.toml:3: dimension must be 2 or 3
            diffusion = 1|start = 0|domain = {shape = 'box', size = 1}|CORE @ s.toml:4: spheres need two or three dimensions
            diffusion = 1|start = [2, 0]|[domain]|shape = 'open'|dimension = 2|[[sphere]]|centre = [0, 0]|radius = 1 @ set until under [observe]
            """)
    void namesTheLineAndTheCause(String lines, String expected) {
        assertRefused(expected, expanded(lines));
    }

    private static String expanded(String lines) {
        return (lines + " ")
                .replace("BALL ", BALL)
                .replace("BOX ", BOX)
                .replace("OPEN ", OPEN)
                .replace("CORE ", CORE)
                .replace("CAP ", CAP);
    }

    /** Smoothing gives this staircase other vertices and edges, which a later release may choose differently. */
    @Test
    void theFingerprintOfASmoothedOutlineIsOfWhatWasWritten() {
        String traced =
                "diffusion = 1|start.wall = 'edge-2-to-7'|walls.edge-1 = 'absorbing'|walls.edge-3-to-9 = {reactivity = 2}|"
                        + "[domain]|shape = 'polygon'|vertices = [[0,0],[4,0],[4,1],[3,1],[3,2],[2,2],[2,3],[1,3],[1,4],[0,4]]|";
        Scenario smoothed = read(traced + "resolution = 1");
        assertEquals(List.of("[domain]"), smoothed.changedParts(read(traced).fingerprint()));
        assertEquals(
                List.of("[domain]"),
                smoothed.changedParts(read(traced + "resolution = 1.001").fingerprint()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '`', emptyValue = "", textBlock = """
            BALL CORE @ radius = 0.5 @ radius = 0.4 @ [[sphere]]
            BALL CORE @ [0, 0, 0] @ [0, 0.1, 0] @ [[sphere]]
            BALL CAP @ 0.1 @ 0.2 @ [[patch]]
            BALL CAP @ [1, 0, 0] @ [0, 1, 0] @ [[patch]]
            BALL CORE CAP @ on = 'rim' @ on = 'core' @ [[patch]]
            BALL [walls]|rim = {reactivity = 1} @ reactivity = 1 @ reactivity = 2 @ [walls]
            BOX [walls]|x-min = {reactivity = 1} @ x-min @ x-max @ [walls]
            BOX [walls]|default = 'reflecting' @ reflecting @ periodic @ [walls]
            drift = [0, 0]|BOX @ [0, 0] @ [0, 1] @ drift
            BOX [accuracy]|tolerance = 1e-3 @ 1e-3 @ 1e-2 @ [accuracy]
            BOX [walls]|x-min = 'absorbing' @ 'absorbing' @ {reactivity = inf} @ ``
            drift = [0, 0]|BOX @ drift = [0, 0] @ accuracy.tolerance = 0 @ ``
            """)
    void everyKeyThatMattersChangesTheFingerprint(String lines, String from, String to, String part) {
        Scenario changed = read(expanded(lines).replace(from, to));
        assertEquals(
                part,
                String.join(" ", changed.changedParts(read(expanded(lines)).fingerprint())));
    }
}
