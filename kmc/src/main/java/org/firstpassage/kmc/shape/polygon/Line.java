package org.firstpassage.kmc.shape.polygon;

/** A directed segment in a polygon's frame, with coordinates along it and across it. Immutable. */
class Line {
    /** Rounding may put a particle this far beyond a wall. */
    static final double ROUNDING = 0x1p-48;

    /** The start, and the unit vector towards the end. */
    final double x;

    final double y;
    final double towardsX;
    final double towardsY;
    final double length;

    Line(double x, double y, double endX, double endY) {
        this.x = x;
        this.y = y;
        length = Math.sqrt((endX - x) * (endX - x) + (endY - y) * (endY - y));
        towardsX = (endX - x) / length;
        towardsY = (endY - y) / length;
    }

    /** The coordinate of a point along the line, from its start. */
    final double along(double px, double py) {
        return (px - x) * towardsX + (py - y) * towardsY;
    }

    /** The distance of a point from the line, positive on the left. */
    final double height(double px, double py) {
        return (py - y) * towardsX - (px - x) * towardsY;
    }

    /** How fast a displacement moves along the line. */
    final double advance(double dx, double dy) {
        return dx * towardsX + dy * towardsY;
    }

    /** How fast a displacement nears the line from the left. */
    final double descent(double dx, double dy) {
        return dx * towardsY - dy * towardsX;
    }

    /** How far a coordinate along the line lies beyond the nearer end; 0 between the ends. */
    final double beyond(double along) {
        return along < 0 ? -along : along > length ? along - length : 0;
    }

    final double pointX(double along) {
        return x + along * towardsX;
    }

    final double pointY(double along) {
        return y + along * towardsY;
    }
}
