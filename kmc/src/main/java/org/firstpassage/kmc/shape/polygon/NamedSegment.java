package org.firstpassage.kmc.shape.polygon;

import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * An edge of a polygon as the user gave it, in the polygon's own frame. Ring 0 is the outline, and the others are
 * holes. Vertices are numbered from 1, and walls from 0 over all rings.
 */
record NamedSegment(int ring, int fromVertex, int toVertex, int wall, Coordinate from, Coordinate to) {
    static String wallName(int ring, int vertex) {
        return (ring == 0 ? "" : "hole-" + ring + "-") + "edge-" + vertex;
    }

    static String vertexName(int ring, int vertex) {
        return (ring == 0 ? "" : "hole-" + ring + " ") + "vertex " + vertex;
    }

    /** The vertices of a ring, with the first repeated at the end. */
    static Coordinate[] closed(List<NamedSegment> ring) {
        Coordinate[] closed = new Coordinate[ring.size() + 1];
        Arrays.setAll(closed, i -> ring.get(i % ring.size()).from());
        return closed;
    }

    String describe() {
        return wallName(ring, fromVertex) + " (" + vertexName(ring, fromVertex) + " to vertex " + toVertex + ")";
    }

    Envelope envelope(double margin) {
        Envelope envelope = new Envelope(from, to);
        envelope.expandBy(margin);
        return envelope;
    }

    double distance(Coordinate point) {
        return Distance.pointToSegment(point, from, to);
    }

    NamedSegment reversed() {
        return new NamedSegment(ring, toVertex, fromVertex, wall, to, from);
    }
}
