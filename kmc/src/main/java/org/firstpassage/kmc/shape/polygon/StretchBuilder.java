package org.firstpassage.kmc.shape.polygon;

import java.util.ArrayList;
import java.util.List;

/** Cuts rings of edges into stretches. Without a tolerance, each edge is one. */
final class StretchBuilder {
    /** The mirror images of a corner of π/n tile the plane, so such a corner is no obstacle. */
    private static final int MOST_IMAGES = 360;

    private static final double ANGLE_ROUNDING = 1e-12;

    /** The longest stretch, in radii of its hops. Up to 2, hops at its ends and its middle see all of it. */
    private static final double LONGEST = 2;

    /** The edges of a stretch differ in direction by no more than this, so they all advance along its chord. */
    private static final double MOST_SPREAD = 1;

    private StretchBuilder() {}

    static Stretch[] stretches(List<Edge[]> rings, double tolerance) {
        List<Stretch> stretches = new ArrayList<>();
        if (tolerance == 0) {
            for (Edge[] ring : rings) {
                for (int i = 0; i < ring.length; i++) {
                    stretches.add(oneEdge(ring, i, FoldLimit.KEEP_OFF, FoldLimit.KEEP_OFF));
                }
            }
        } else {
            FeatureSize features = new FeatureSize(rings);
            for (int ring = 0; ring < rings.size(); ring++) {
                cut(rings.get(ring), new Bending(rings, ring, features, tolerance), stretches);
            }
        }
        return stretches.toArray(Stretch[]::new);
    }

    private static void cut(Edge[] ring, Bending bending, List<Stretch> stretches) {
        for (int first = 0; first < ring.length; ) {
            FoldLimit atStart = bending.limitAt(first);
            FoldLimit limit = atStart;
            int end = furthestEnd(ring, first, LONGEST * limit.radius());
            while (end > first + 1) {
                FoldLimit atMiddle = bending.limitAt(furthestEnd(ring, first, length(ring, first, end) / 2));
                limit = atStart.and(atMiddle).and(bending.limitAt(end % ring.length));
                double length = length(ring, first, end);
                if (length <= LONGEST * limit.radius()) {
                    break;
                }
                end = furthestEnd(ring, first, Math.max(length / 2, Math.min(0.9 * length, LONGEST * limit.radius())));
            }
            stretches.add(
                    end > first + 1
                            ? new Stretch(ring, first, end, limit, FoldLimit.NONE)
                            : oneEdge(ring, first, bending.limitAlong(first), atStart));
            first = end;
        }
    }

    /** The end of the longest run of like edges within a length. It holds the first edge in any case. */
    private static int furthestEnd(Edge[] ring, int first, double most) {
        double length = ring[first].length;
        double direction = 0;
        double leftmost = 0;
        double rightmost = 0;
        int end = first + 1;
        for (; end < ring.length && ring[end].reactivity == ring[first].reactivity; end++) {
            length += ring[end].length;
            direction += ring[end].turn();
            leftmost = Math.max(leftmost, direction);
            rightmost = Math.min(rightmost, direction);
            if (length > most || leftmost - rightmost > MOST_SPREAD) {
                break;
            }
        }
        return end;
    }

    private static double length(Edge[] ring, int first, int end) {
        double length = 0;
        for (int i = first; i < end; i++) {
            length += ring[i].length;
        }
        return length;
    }

    /** The limits given hold where the edge takes particles, and where its first vertex does not mirror exactly. */
    private static Stretch oneEdge(Edge[] ring, int i, FoldLimit body, FoldLimit corner) {
        Edge edge = ring[i];
        Edge before = ring[(i + ring.length - 1) % ring.length];
        boolean mirrors = edge.reactivity == 0 && before.reactivity == 0 && tiles(edge.opening);
        return new Stretch(
                ring,
                i,
                i + 1,
                edge.reactivity == 0 ? FoldLimit.NONE : body,
                mirrors || edge.absorbs() || before.absorbs() ? FoldLimit.NONE : corner);
    }

    private static boolean tiles(double opening) {
        double images = Math.rint(Math.PI / opening);
        return images >= 1 && images <= MOST_IMAGES && Math.abs(opening - Math.PI / images) <= ANGLE_ROUNDING;
    }
}
