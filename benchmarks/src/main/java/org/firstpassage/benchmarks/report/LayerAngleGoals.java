package org.firstpassage.benchmarks.report;

import java.util.List;

/** The cost of the angle's law in an annulus or shell, which is reported without a limit. */
final class LayerAngleGoals {
    static final List<Goal> ALL = List.of(
            Goal.gaussians("Annulus or shell: a new law of the angle and one draw", "LayerAngle.firstDraw", Double.NaN),
            Goal.gaussians("Annulus or shell: a further draw from that law", "LayerAngle.furtherDraw", Double.NaN));

    private LayerAngleGoals() {}
}
