package org.firstpassage.scenario.boundary;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;

/**
 * Opens the points at which a hole touches the outer boundary or another hole. No particle can pass through such a
 * point, so the tips of the domain that meet there are drawn back a little, and the two boundaries become one.
 */
final class Pinches {
    /** A tip goes back by this share of its shorter edge. */
    private static final double RETREAT = 1e-4;

    /** The edges that leave each vertex, with the inside on their left. */
    private final Map<Coordinate, List<LineSegment>> leaving = new LinkedHashMap<>();

    private final Set<LineSegment> unused = new LinkedHashSet<>();

    private Pinches() {}

    /** The outer boundary, then the holes. The function gives the origin of an edge. */
    static List<Loop> opened(Polygon face, ToIntFunction<LineSegment> origin) {
        Pinches pinches = new Pinches();
        pinches.add(face.getExteriorRing(), true);
        for (int hole = 0; hole < face.getNumInteriorRing(); hole++) {
            pinches.add(face.getInteriorRingN(hole), false);
        }
        List<LineSegment> inWrittenOrder = pinches.unused.stream()
                .sorted(Comparator.comparingInt(origin).thenComparing(edge -> edge.p0, Coordinate::compareTo))
                .toList();
        List<Loop> loops = new ArrayList<>();
        for (LineSegment first : inWrittenOrder) {
            if (pinches.unused.contains(first)) {
                Loop loop = pinches.loopFrom(first, origin);
                loops.add(loop.signedArea() > 0 ? 0 : loops.size(), loop);
            }
        }
        return loops;
    }

    private void add(LineString ring, boolean anticlockwise) {
        boolean fits = Orientation.isCCW(ring.getCoordinates()) == anticlockwise;
        Coordinate[] corners = (fits ? ring : ring.reverse()).getCoordinates();
        for (int i = 1; i < corners.length; i++) {
            LineSegment edge = new LineSegment(corners[i - 1], corners[i]);
            leaving.computeIfAbsent(edge.p0, corner -> new ArrayList<>()).add(edge);
            unused.add(edge);
        }
    }

    private Loop loopFrom(LineSegment first, ToIntFunction<LineSegment> origin) {
        List<LineSegment> edges = new ArrayList<>();
        for (LineSegment edge = first; unused.remove(edge); edge = after(edge)) {
            edges.add(edge);
        }
        List<Coordinate> corners = new ArrayList<>();
        LineSegment before = edges.get(edges.size() - 1);
        for (LineSegment edge : edges) {
            corners.add(choicesAfter(before).size() > 1 ? drawnBack(before, edge) : edge.p0);
            before = edge;
        }
        return new Loop(corners, edges.stream().mapToInt(origin).toArray());
    }

    private List<LineSegment> choicesAfter(LineSegment edge) {
        return leaving.getOrDefault(edge.p1, List.of());
    }

    /** The edge that bounds the same tip of the domain. */
    private LineSegment after(LineSegment edge) {
        return choicesAfter(edge).stream()
                .min(Comparator.comparingDouble(next -> opening(edge, next)))
                .orElseThrow();
    }

    /** The angle on the inside, from 0 to 2π. */
    private static double opening(LineSegment before, LineSegment after) {
        double angle = direction(before.p1, before.p0) - direction(after.p0, after.p1);
        return angle > 0 ? angle : angle + 2 * Math.PI;
    }

    private static double direction(Coordinate from, Coordinate to) {
        return StrictMath.atan2(to.y - from.y, to.x - from.x);
    }

    private static Coordinate drawnBack(LineSegment before, LineSegment after) {
        double bisector = direction(after.p0, after.p1) + opening(before, after) / 2;
        double step = RETREAT * Math.min(Loop.distance(before.p0, before.p1), Loop.distance(after.p0, after.p1));
        return new Coordinate(
                after.p0.x + step * StrictMath.cos(bisector), after.p0.y + step * StrictMath.sin(bisector));
    }
}
