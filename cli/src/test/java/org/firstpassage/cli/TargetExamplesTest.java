package org.firstpassage.cli;

import static org.firstpassage.cli.Invocation.EXAMPLES;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.firstpassage.kmc.Estimate;
import org.firstpassage.kmc.Patch;
import org.firstpassage.scenario.Scenario;
import org.junit.jupiter.api.Test;

/** The examples with spheres and patches, against closed forms and expansions in the size of a target. */
class TargetExamplesTest {
    @Test
    void theNucleusIsFoundInItsMeanTime() {
        double search = 7 * (2000 - 30 * 13.0) / (6 * 10 * 30);
        double failedContacts = (1000 - 27.0) / (3 * 15 * 9);
        assertAgrees(
                search + failedContacts,
                example("nucleus-search").ensemble(1).run(3_000).meanTime("nucleus"));
    }

    /**
     * Equal charges on the patches, at potential 1. A unit source on the reflecting sphere gives (1/d − ½ ln(1 + 2/d))/2π
     * at the distance d. Over a patch's own charge, 1/d averages π/2s, and ln d averages ln 4s − 3/2.
     */
    @Test
    void receptorsCatchTheShareOfTheirCapacitance() {
        Scenario scenario = example("receptor-patches");
        List<Patch> patches = scenario.geometry().patches();
        double potential = patches.size() * (Math.PI / (2 * 0.05) + (Math.log(2 * 0.05) - 1.5) / 2);
        for (Patch a : patches) {
            for (Patch b : patches) {
                double[] p = a.direction();
                double[] q = b.direction();
                double d = Math.hypot(p[0] - q[0], Math.hypot(p[1] - q[1], p[2] - q[2]));
                potential += d == 0 ? 0 : 1 / d - Math.log(1 + 2 / d) / 2;
            }
        }
        double capacitance = 50 * 50 / (2 * potential);
        assertEquals(0.52, capacitance, 0.005);
        assertAgrees(capacitance, scenario.ensemble(1).run(3_000).share("receptors"));
    }

    /**
     * The share is linear in the potential of a source in one target and a sink in the other. A reactive disk acts as an
     * absorbing one that is exp(D/κρ) times smaller.
     */
    @Test
    void theTargetsShareByTheirPotentials() {
        double near = -Math.log(0.05 * Math.exp(-2) * (1 - 0.25)) - potential(-0.5, 0.6);
        double far = potential(0.6, -0.5) + Math.log(0.05 * (1 - 0.36));
        double start = potential(-0.2, -0.5) - potential(-0.2, 0.6);
        assertAgrees(
                (start - far) / (near - far),
                example("competing-targets").ensemble(1).run(3_000).share("near"));
    }

    /** That of a source and its image in the unit circle, all on the x axis. */
    private static double potential(double x, double source) {
        return -Math.log(Math.abs(x - source) * (1 - x * source));
    }

    private static Scenario example(String name) {
        return Scenario.read(EXAMPLES.resolve(name + ".toml"));
    }

    private static void assertAgrees(double expected, Estimate estimate) {
        assertEquals(expected, estimate.value(), 4.5 * estimate.standardError());
    }
}
