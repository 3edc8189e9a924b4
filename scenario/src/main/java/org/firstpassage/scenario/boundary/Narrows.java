package org.firstpassage.scenario.boundary;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.index.strtree.STRtree;

/** Finds the places where smoothing has made walls meet, or has closed most of the gap between them. */
final class Narrows {
    /** A gap must keep this share of its traced width. */
    private static final double KEPT_WIDTH = 0.4;

    /** Edges within this many resolutions along their loop are one wall, and only a crossing counts between them. */
    private static final double SAME_WALL = 3;

    /** A vertex of a loop that must be fixed. */
    record Vertex(int loop, int index) {}

    /** An edge of a stretch, at an arc length along its smoothed loop. */
    private record Edge(int loop, Stretch stretch, int index, LineSegment segment, double arc, double length) {
        double placeOf(Coordinate point) {
            double share = segment.segmentFraction(point);
            return stretch.place(index) + share * (stretch.place(index + 1) - stretch.place(index));
        }
    }

    private final double resolution;
    private final double[] perimeters;
    private final List<Vertex> found = new ArrayList<>();

    private Narrows(int loops, double resolution) {
        this.resolution = resolution;
        perimeters = new double[loops];
    }

    static List<Vertex> in(List<List<Stretch>> loops, double resolution) {
        Narrows narrows = new Narrows(loops.size(), resolution);
        List<Edge> edges = new ArrayList<>();
        STRtree tree = new STRtree();
        for (int loop = 0; loop < loops.size(); loop++) {
            for (Stretch stretch : loops.get(loop)) {
                for (int i = 0; i < stretch.edges(); i++) {
                    LineSegment segment = new LineSegment(stretch.corner(i), stretch.corner(i + 1));
                    double length = Loop.distance(segment.p0, segment.p1);
                    tree.insert(new Envelope(segment.p0, segment.p1), edges.size());
                    edges.add(new Edge(loop, stretch, i, segment, narrows.perimeters[loop], length));
                    narrows.perimeters[loop] += length;
                }
            }
        }
        for (int i = 0; i < edges.size(); i++) {
            int index = i;
            Envelope reach = new Envelope(edges.get(i).segment.p0, edges.get(i).segment.p1);
            reach.expandBy(2 * resolution);
            tree.query(reach, other -> {
                if ((Integer) other > index) {
                    narrows.compare(edges.get(index), edges.get((Integer) other));
                }
            });
        }
        return narrows.found;
    }

    private void compare(Edge a, Edge b) {
        if (a.stretch.isUnchanged() && b.stretch.isUnchanged()) {
            return;
        }
        Coordinate[] nearest = a.segment.closestPoints(b.segment);
        double placeOnA = a.placeOf(nearest[0]);
        double placeOnB = b.placeOf(nearest[1]);
        double gap = Loop.distance(nearest[0], nearest[1]);
        double along = Math.abs(
                a.arc + Loop.distance(a.segment.p0, nearest[0]) - b.arc - Loop.distance(b.segment.p0, nearest[1]));
        boolean narrowed;
        if (a.segment.p1.equals2D(b.segment.p0) || b.segment.p1.equals2D(a.segment.p0)) {
            narrowed = turnsBack(a.segment, b.segment);
        } else if (a.loop == b.loop && Math.min(along, perimeters[a.loop] - along) < SAME_WALL * resolution) {
            narrowed = gap < 1e-3 * Math.min(a.length, b.length);
        } else {
            narrowed = gap <= KEPT_WIDTH * Loop.distance(a.stretch.tracedAt(placeOnA), b.stretch.tracedAt(placeOnB));
        }
        if (narrowed) {
            fix(a, placeOnA);
            fix(b, placeOnB);
        }
    }

    private static boolean turnsBack(LineSegment a, LineSegment b) {
        double dot = (a.p1.x - a.p0.x) * (b.p1.x - b.p0.x) + (a.p1.y - a.p0.y) * (b.p1.y - b.p0.y);
        return dot < -0.9999 * Loop.distance(a.p0, a.p1) * Loop.distance(b.p0, b.p1);
    }

    private void fix(Edge edge, double place) {
        if (!edge.stretch.isUnchanged()) {
            found.add(new Vertex(edge.loop, edge.stretch.innerVertexNear(place)));
        }
    }
}
