package org.firstpassage.scenario;

import java.util.ArrayList;
import java.util.List;

/**
 * The walls of a domain as seen along z, for drawing.
 *
 * @param rings the outer boundary, then the holes; none in one dimension or in open space
 * @param traced the boundaries as the user gave them, if repair or smoothing has changed them
 */
public record Silhouette(List<List<Corner>> rings, List<double[][]> traced) {
    static final Silhouette NONE = new Silhouette(List.of(), List.of());

    private static final int CIRCLE_CORNERS = 360;

    /** A vertex, with the name of the wall that runs from it to the next. */
    public record Corner(double x, double y, String wall) {}

    static Silhouette box(double[] size) {
        if (size.length == 1) {
            return NONE;
        }
        return new Silhouette(
                List.of(List.of(
                        new Corner(0, 0, "y-min"),
                        new Corner(size[0], 0, "x-max"),
                        new Corner(size[0], size[1], "y-max"),
                        new Corner(0, size[1], "x-min"))),
                List.of());
    }

    static Silhouette circle(double radius) {
        List<Corner> corners = new ArrayList<>();
        for (int i = 0; i < CIRCLE_CORNERS; i++) {
            double angle = 2 * Math.PI * i / CIRCLE_CORNERS;
            corners.add(new Corner(radius * Math.cos(angle), radius * Math.sin(angle), "rim"));
        }
        return new Silhouette(List.of(corners), List.of());
    }

    static Silhouette polygon(List<double[][]> rings, List<double[][]> traced) {
        List<List<Corner>> outline = new ArrayList<>();
        for (double[][] ring : rings) {
            String prefix = outline.isEmpty() ? "edge-" : "hole-" + outline.size() + "-edge-";
            List<Corner> corners = new ArrayList<>();
            for (double[] vertex : ring) {
                corners.add(new Corner(vertex[0], vertex[1], prefix + (corners.size() + 1)));
            }
            outline.add(corners);
        }
        return new Silhouette(outline, traced);
    }
}
