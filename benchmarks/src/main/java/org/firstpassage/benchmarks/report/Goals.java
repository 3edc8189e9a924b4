package org.firstpassage.benchmarks.report;

import static org.firstpassage.benchmarks.report.Goal.faster;
import static org.firstpassage.benchmarks.report.Goal.gaussians;
import static org.firstpassage.benchmarks.report.Goal.within;

import java.util.List;

/** The project's speed goals, in the order of the report. */
final class Goals {
    private static final String OFF_CENTRE = "Round.(position|reflectedPosition|exitPoint)";

    static final List<Goal> ALL = List.of(
            faster("J₀, J₁ against Commons Math", "BesselLowOrder.firstpassage", "BesselLowOrder.commonsMath", 10),
            within("J₀, J₁ over Colt's time", "BesselLowOrder.firstpassage", "BesselLowOrder.colt", 1.25),
            gaussians("Disk, ball: position from the centre", "Round.*FromCentre", 20),
            gaussians("Disk, ball: off-centre exit time or hop", "Round.(exitTime|hop)", 400),
            gaussians("Disk, ball: position or exit point near the wall, τ ≥ 0.01", OFF_CENTRE, 2000)
                    .where("tau", 0.01, Double.POSITIVE_INFINITY),
            gaussians("Disk, ball: the same, τ < 0.01", OFF_CENTRE, 100_000).where("tau", 0, 0.01),
            gaussians("Disk, ball: position with the wall out of reach", "Round.positionOutOfReach", 20),
            gaussians("Disk, ball: exit-time distribution function", "Round.exitTimeDistribution", 100));

    private Goals() {}
}
