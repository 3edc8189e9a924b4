package org.firstpassage.scenario;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.firstpassage.kmc.Ensemble;
import org.firstpassage.kmc.Geometry;
import org.firstpassage.kmc.Simulation;
import org.firstpassage.scenario.formula.FormulaDomain;
import org.firstpassage.scenario.text.Decimals;
import org.firstpassage.scenario.toml.Section;
import org.firstpassage.scenario.toml.Value;

/** What start describes: where the particles set out. */
public final class StartSection {
    private final double[] point;

    /** The domain is the geometry as a formula sees it. */
    StartSection(Section top, Geometry geometry, FormulaDomain domain, Fingerprint fingerprint) {
        Value value = top.require("start", Arrays.toString(new int[geometry.dimension()]));
        point = value.point(geometry.dimension());
        if (!geometry.contains(point)) {
            throw value.error(Decimals.point(point) + " is outside the domain, whose bounding box runs from "
                    + Decimals.point(domain.low()) + " to " + Decimals.point(domain.high()) + "; move it inside");
        }
        fingerprint.add("start", point);
    }

    Ensemble ensemble(Simulation simulation) {
        return Ensemble.of(simulation, point);
    }

    public boolean isPoint() {
        return true;
    }

    public List<double[]> examples(int count) {
        return Collections.nCopies(count, point);
    }

    /** The words that complete "Particles start". */
    public String description() {
        return "at " + Decimals.point(point);
    }

    public double[] point() {
        return point.clone();
    }
}
