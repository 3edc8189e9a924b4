package org.firstpassage.kmc.shape.polygon;

import org.firstpassage.kmc.walk.Mover;

/** A straight wall in a polygon's frame, with the inside on its left. Immutable. */
final class Edge {
    /** Rounding may put a particle this far beyond a wall. */
    static final double TOLERANCE = 0x1p-48;

    final int wall;
    final boolean absorbing;

    /** The start, and the unit vector towards the end. */
    final double x;

    final double y;
    final double towardsX;
    final double towardsY;
    final double length;

    /** The inner angle at the start. */
    final double opening;

    /** Whether a disk must keep off: from all of an absorbing edge, and from the start of a reflecting one. */
    final boolean isObstacle;

    /** The wall of the edge that ends at the start, if both reflect, else {@link Mover#NO_WALL}. */
    final int wedgePartner;

    private final double firstHit;
    private final double lastHit;

    Edge(NamedSegment side, boolean absorbing, double opening, double endOpening, boolean isObstacle, int wedgePartner) {
        this.wall = side.wall();
        this.absorbing = absorbing;
        this.opening = opening;
        this.isObstacle = isObstacle;
        this.wedgePartner = wedgePartner;
        x = side.from().x;
        y = side.from().y;
        length = side.from().distance(side.to());
        towardsX = (side.to().x - x) / length;
        towardsY = (side.to().y - y) / length;
        firstHit = -overhang(opening);
        lastHit = length + overhang(endOpening);
    }

    /** At a sharp tip, a point within rounding of both walls can lie far beyond their ends. */
    private static double overhang(double opening) {
        return TOLERANCE / Math.min(1, opening / 2);
    }

    /** The coordinate of a point along the edge, from its start. */
    double along(double px, double py) {
        return (px - x) * towardsX + (py - y) * towardsY;
    }

    /** The distance of a point from the edge's line, positive on the inner side. */
    double height(double px, double py) {
        return (py - y) * towardsX - (px - x) * towardsY;
    }

    double squaredDistance(double px, double py) {
        double along = along(px, py);
        double height = height(px, py);
        double beyond = along < 0 ? along : along > length ? along - length : 0;
        return beyond * beyond + height * height;
    }

    /** The square of a lower bound on the way to the edge's inner face. From behind, that leads round an end. */
    double squaredApproach(double along, double height) {
        double toEnd = along - length;
        double offset;
        if (height < -TOLERANCE) {
            offset = along < -toEnd ? along : toEnd;
        } else {
            offset = along < 0 ? along : toEnd > 0 ? toEnd : 0;
        }
        return offset * offset + height * height;
    }

    /** How fast a displacement nears the line from the inside. */
    double descent(double dx, double dy) {
        return dx * towardsY - dy * towardsX;
    }

    /** The share of a displacement after which it meets the inner face, or the limit if it does not before that. */
    double hit(double px, double py, double dx, double dy, double limit) {
        double descent = descent(dx, dy);
        double height = height(px, py);
        if (!(height < descent * limit && descent > 0 && height >= -TOLERANCE)) {
            return limit;
        }
        double share = height > 0 ? height / descent : 0;
        double along = along(px + share * dx, py + share * dy);
        return along >= firstHit && along <= lastHit ? share : limit;
    }
}
