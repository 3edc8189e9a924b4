package org.firstpassage.kmc.shape.polygon;

/**
 * A piece of wall as a hop sees it: one edge or, with a tolerance, many of one kind that bend little. It knows how
 * large a folded hop over it may be. Immutable.
 */
final class Stretch extends Strip {
    /** The limit for a hop that overlaps any of it. */
    final FoldLimit body;

    /** The limit for a hop that holds its first vertex. */
    final FoldLimit corner;

    /** The edge that ends at that vertex. */
    final Edge before;

    final boolean bodyLimits;
    final boolean cornerLimits;

    Stretch(Edge[] ring, int first, int end, FoldLimit body, FoldLimit corner) {
        super(ring, first, end);
        this.body = body;
        this.corner = corner;
        before = ring[(first + ring.length - 1) % ring.length];
        bodyLimits = body.radius() < Double.POSITIVE_INFINITY;
        cornerLimits = corner.radius() < Double.POSITIVE_INFINITY;
    }
}
