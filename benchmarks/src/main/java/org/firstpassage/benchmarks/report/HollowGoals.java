package org.firstpassage.benchmarks.report;

import java.util.List;

/** The speed goals of the annulus, the shell and the outside of a sphere, with a new shape for every draw. */
final class HollowGoals {
    static final List<Goal> ALL = List.of(
            goal(3, "Outside a reactive sphere: exit time", "outsideExitTime", 40),
            goal(2, "Outside a reactive circle: exit time", "outsideExitTime", Double.NaN),
            goal(3, "Shell: exit time", "exitTime", 450),
            goal(3, "Shell: hop or position", "(hop|position)", 4000),
            goal(3, "Shell with a reflecting outer wall: exit time", "enclosedExitTime", 450),
            goal(3, "Shell with a reflecting outer wall: hop", "enclosedHop", Double.NaN),
            goal(2, "Annulus: exit time", "exitTime", 2000),
            goal(2, "Annulus: hop or position", "(hop|position)", 10_000),
            goal(2, "Annulus with a reflecting outer wall: exit time", "enclosedExitTime", 2000),
            goal(2, "Annulus with a reflecting outer wall: hop", "enclosedHop", Double.NaN));

    private HollowGoals() {}

    private static Goal goal(int dimension, String text, String method, double limit) {
        return Goal.gaussians(text, "Hollow." + method, limit).where("dimension", dimension, dimension + 1);
    }
}
