package org.firstpassage.benchmarks.report;

import static org.firstpassage.benchmarks.report.Goal.faster;
import static org.firstpassage.benchmarks.report.Goal.gaussians;
import static org.firstpassage.benchmarks.report.Goal.within;

import java.util.List;

/** The project's speed goals, in the order of the report. */
final class Goals {
    private static final String OFF_CENTRE = "Round.(position|reflectedPosition|exitPoint)";

    private static final double NONE = Double.NaN;

    static final List<Goal> ALL = List.of(
            faster("J₀, J₁ against Commons Math", "BesselLowOrder.firstpassage", "BesselLowOrder.commonsMath", 10),
            within("J₀, J₁ over Colt's time", "BesselLowOrder.firstpassage", "BesselLowOrder.colt", 1.25),
            faster("Orders 5 to 500 against Commons Math", "BesselOrder.firstpassage", "BesselOrder.commonsMath", 2),
            faster("1,000 zeros against a scan with Brent", "BesselZeros.firstpassage", "BesselZeros.scanWithBrent", 3),
            gaussians("Centred exit time, 1 to 3 dimensions", "Centred.exitTime", 4),
            faster(
                            "The disk's, against a series with Brent",
                            "Centred.exitTime",
                            "SeriesWithBrent.centredDiskExitTime",
                            NONE)
                    .where("dimension", 2, 3),
            gaussians("Interval: exit time", "Interval.exitTime", 15),
            faster(
                    "The same against a series with Brent",
                    "Interval.exitTime",
                    "SeriesWithBrent.intervalExitTime",
                    NONE),
            gaussians("Interval: position", "Interval.position", 15),
            gaussians("Disk, ball: position from the centre", "Round.*FromCentre", 20),
            gaussians("Disk, ball: off-centre exit time or hop", "Round.(exitTime|hop)", 400),
            gaussians("Disk, ball: position or exit point near the wall, τ ≥ 0.01", OFF_CENTRE, 2000)
                    .where("tau", 0.01, Double.POSITIVE_INFINITY),
            gaussians("Disk, ball: the same, τ < 0.01", OFF_CENTRE, 100_000).where("tau", 0, 0.01),
            gaussians("Disk, ball: position with the wall out of reach", "Round.positionOutOfReach", 20),
            gaussians("Disk, ball: exit-time distribution function", "Round.exitTimeDistribution", 100),
            gaussians("Wedge: position", "Wedge.position", 2000),
            gaussians("Wedge: position with the sides out of reach", "Wedge.positionOutOfReach", 20),
            faster("The paper's example against Euler steps of 0.001, Java API", "Sink.api", "Sink.euler", 200),
            faster("The same from the scenario file", "Sink.scenario", "Sink.euler", 100),
            within("The example as a polygon, over the box", "Sink.polygon", "Sink.api", 4),
            faster("Two threads against one", "Sink.twoThreads", "Sink.api", 1.8),
            faster("Two separate one-thread runs at once, against one", "Sink.twoRuns", "Sink.api", NONE),
            within("A hop among 10,000 edges, over one among 10", "Polygon.tenThousandEdges", "Polygon.tenEdges", 5));

    private Goals() {}
}
