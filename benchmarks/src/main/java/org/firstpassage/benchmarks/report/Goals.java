package org.firstpassage.benchmarks.report;

import static org.firstpassage.benchmarks.report.Goal.faster;
import static org.firstpassage.benchmarks.report.Goal.gaussians;
import static org.firstpassage.benchmarks.report.Goal.within;

import java.util.List;

/** The project's speed goals, for each {@link Part}. */
final class Goals {
    private static final String OFF_CENTRE = "Round.(position|reflectedPosition|exitPoint)";

    private static final double NONE = Double.NaN;

    static final List<Goal> BESSEL = List.of(
            faster("J₀, J₁ against Commons Math", "BesselLowOrder.firstpassage", "BesselLowOrder.commonsMath", 10),
            within("J₀, J₁ over Colt's time", "BesselLowOrder.firstpassage", "BesselLowOrder.colt", 1.25),
            faster("Orders 5 to 500 against Commons Math", "BesselOrder.firstpassage", "BesselOrder.commonsMath", 2),
            faster("1,000 zeros against a scan with Brent", "BesselZeros.firstpassage", "BesselZeros.scanWithBrent", 3),
            within("Y₀, Y₁ over Colt's time", "SecondLowOrder.y", "SecondLowOrder.coltY", 1.25),
            within("K₀, K₁ over Colt's time", "SecondLowOrder.k", "SecondLowOrder.coltK", 1.25),
            within("Y of orders 0.3 to 500, over J", "SecondOrder.y", "SecondOrder.j", 2),
            within("K of orders 0.3 to 500, over I", "SecondOrder.k", "SecondOrder.i", 2));

    static final List<Goal> SAMPLERS = List.of(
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
            gaussians("Wedge: position with the sides out of reach", "Wedge.positionOutOfReach", 20));

    static final List<Goal> LAYERS = List.of(
            gaussians("Interval, Péclet number up to 5: hop", "Flat.driftHop", 60),
            gaussians("The same: one wall's log density", "Flat.driftLogDensity", 60),
            gaussians("The same with the wall's log probability", "Flat.driftLogLikelihood", NONE),
            gaussians("Interval, Péclet number 1,000: hop", "Flat.strongDriftHop", 300),
            gaussians("Interval, reactive and absorbing walls: hop", "Flat.reactiveHop", 150),
            gaussians("Interval, reactive and reflecting walls: hop", "Flat.enclosedReactiveHop", 150),
            hollow(3, "Outside a reactive sphere: exit time", "outsideExitTime", 40),
            hollow(2, "Outside a reactive circle: exit time", "outsideExitTime", NONE),
            hollow(3, "Shell: exit time", "exitTime", 450),
            hollow(3, "Shell: hop or position", "(hop|position)", 4000),
            hollow(3, "Shell with a reflecting outer wall: exit time", "enclosedExitTime", 450),
            hollow(3, "Shell with a reflecting outer wall: hop", "enclosedHop", 4000),
            hollow(2, "Annulus: exit time", "exitTime", 2000),
            hollow(2, "Annulus: hop or position", "(hop|position)", 10_000),
            hollow(2, "Annulus with a reflecting outer wall: exit time", "enclosedExitTime", 2000),
            hollow(2, "Annulus with a reflecting outer wall: hop", "enclosedHop", 10_000),
            gaussians("Annulus or shell: a new law of the angle and one draw", "LayerAngle.firstDraw", NONE),
            gaussians("Annulus or shell: a further draw from that law", "LayerAngle.furtherDraw", NONE));

    static final List<Goal> PAPER = List.of(
            faster("The paper's example against Euler steps of 0.001, Java API", "Sink.api", "Sink.euler", 130),
            faster("The same from the scenario file", "Sink.scenario", "Sink.euler", 130),
            faster("The same in a batched kernel with its zones written in", "BatchedSink.batched", "Sink.euler", 200),
            within("The example as a polygon, over the box", "Sink.polygon", "Sink.api", 4),
            faster("Two threads against one", "Sink.twoThreads", "Sink.api", 1.8),
            faster("Two separate one-thread runs at once, against one", "Sink.twoRuns", "Sink.api", NONE));

    static final List<Goal> CELLS = List.of(
            within("A hop among 10,000 edges, over one among 10", "Polygon.tenThousandEdges", "Polygon.tenEdges", 5),
            within(
                    "1,000 to 100,000 vertices at a tolerance of 1e-3, over the exact 16-gon",
                    "TracedOutline.folded",
                    "TracedOutline.exactSixteenGon",
                    4),
            within(
                    "Smoothed pixel outline at tolerance 1e-3, against the exact 16-gon",
                    "PixelOutline.smoothedStaircase",
                    "PixelOutline.exactSixteenGon",
                    6));

    static final List<Goal> SPHERES = List.of(
            gaussians("A sample: a nucleus in a ball, tolerance 0.001", "Sphere.nucleus", 20_000),
            gaussians("A sample: a cap of half-angle 0.1, tolerance 0.001", "Sphere.cap", 150_000),
            gaussians("A sample: two touching spheres in open space", "Sphere.touching", 2000),
            within("A hop among 10,000 spheres, over one among 10", "Sphere.amongTenThousand", "Sphere.amongTen", 5),
            faster("A sink in a ball: tolerance 0.001 against exact", "Sphere.foldedSink", "Sphere.exactSink", 5));

    private Goals() {}

    private static Goal hollow(int dimension, String text, String method, double limit) {
        return gaussians(text, "Hollow." + method, limit).where("dimension", dimension, dimension + 1);
    }
}
