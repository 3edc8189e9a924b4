package org.firstpassage.scenario.boundary;

import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;

/**
 * A closed boundary, whose first vertex is not repeated at the end. Not to be changed.
 *
 * @param origins for each edge, the index of the written edge that it stems from
 */
@SuppressWarnings("ArrayRecordComponent") // Loops are never compared.
public record Loop(List<Coordinate> corners, int[] origins) {
    private static final int STAIRCASE_EDGES = 40;

    public int size() {
        return corners.size();
    }

    /** The index may run past either end. */
    Coordinate corner(int index) {
        return corners.get(Math.floorMod(index, size()));
    }

    int origin(int edge) {
        return origins[Math.floorMod(edge, size())];
    }

    public double[][] vertices() {
        return corners.stream().map(corner -> new double[] {corner.x, corner.y}).toArray(double[][]::new);
    }

    /** Whether it has many edges, and all of them run along the axes or the diagonals. */
    public boolean isStaircase() {
        return size() >= STAIRCASE_EDGES
                && IntStream.range(0, size()).allMatch(edge -> {
                    double across = Math.abs(corner(edge + 1).x - corner(edge).x);
                    double up = Math.abs(corner(edge + 1).y - corner(edge).y);
                    return Math.min(Math.abs(across - up), Math.min(across, up)) <= 0.02 * (across + up);
                });
    }

    /** Positive if the loop runs anticlockwise. */
    double signedArea() {
        return sweptArea(corners);
    }

    /** The signed area between a chain of points and its chord. */
    static double sweptArea(List<Coordinate> chain) {
        Coordinate first = chain.get(0);
        double twice = 0;
        for (int i = 2; i < chain.size(); i++) {
            Coordinate from = chain.get(i - 1);
            Coordinate to = chain.get(i);
            twice += (from.x - first.x) * (to.y - first.y) - (to.x - first.x) * (from.y - first.y);
        }
        return twice / 2;
    }

    /** JTS's own distance takes Math.hypot, which may differ between machines. */
    static double distance(Coordinate a, Coordinate b) {
        return Math.sqrt((a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y));
    }
}
