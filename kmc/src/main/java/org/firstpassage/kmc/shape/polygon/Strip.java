package org.firstpassage.kmc.shape.polygon;

/**
 * Consecutive edges that all advance along their chord, held in a strip about it. Strips nest, and a strip's width
 * falls as the square of its length, so a ray finds its edge among thousands in two or three steps. Immutable.
 */
class Strip extends Line {
    /** Measured: a strip is cut into this many if it has more edges, or if a ray has to try more of them. */
    private static final int STRIPS = 16;

    private static final int MOST_EDGES = 128;
    private static final double MOST_CROSSED = 2;

    /** Wider than all rounding, so that an edge alone decides whether it is hit. */
    private static final double MARGIN = 16 * ROUNDING;

    private static final Strip[] NO_STRIPS = {};

    /** The least and the greatest height of the edges above the chord. */
    final double lowest;

    final double highest;

    private final Edge[] ring;
    private final int first;

    /** The parts are these strips or, if there are none, the edges themselves. */
    private final Strip[] strips;

    private final int parts;
    private final double partsPerLength;

    /** Holds the edges of a ring from {@code first} to before {@code end}. */
    Strip(Edge[] ring, int first, int end) {
        super(ring[first].x, ring[first].y, ring[end % ring.length].x, ring[end % ring.length].y);
        this.ring = ring;
        this.first = first;
        double low = 0;
        double high = 0;
        for (int i = first + 1; i < end; i++) {
            double height = height(ring[i].x, ring[i].y);
            low = Math.min(low, height);
            high = Math.max(high, height);
        }
        lowest = low;
        highest = high;
        int count = end - first;
        // A steep ray crosses the strip within this many edges.
        double crossed = count * (high - low) / length;
        boolean nests = count > MOST_EDGES || (count > STRIPS && crossed > MOST_CROSSED);
        parts = nests ? Math.min(STRIPS, count / 4) : count;
        strips = nests ? new Strip[parts] : NO_STRIPS;
        for (int part = 0; part < strips.length; part++) {
            long size = count;
            strips[part] =
                    new Strip(ring, first + (int) (size * part / parts), first + (int) (size * (part + 1) / parts));
        }
        partsPerLength = parts / length;
    }

    final Edge firstEdge() {
        return ring[first];
    }

    final boolean isOneEdge() {
        return parts == 1;
    }

    /** The square of a lower bound on the way to an inner face. From behind, that leads round an end. */
    final double squaredApproach(double along, double height) {
        if (height < lowest - ROUNDING) {
            double offset = 2 * along < length ? along : along - length;
            return offset * offset + height * height;
        }
        double beyond = beyond(along);
        double above = height > highest ? height - highest : 0;
        return beyond * beyond + above * above;
    }

    /** The edge nearest to a point: one of this strip's, or the rival if none is nearer. */
    final Edge nearest(double px, double py, Edge rival) {
        double along = along(px, py);
        int likely = partAt(along);
        Edge nearest = nearestIn(likely, px, py, rival);
        for (int part = likely + 1; part < parts && isNearer(startOf(part) - along, px, py, nearest); part++) {
            nearest = nearestIn(part, px, py, nearest);
        }
        for (int part = likely; part > 0 && isNearer(along - startOf(part), px, py, nearest); part--) {
            nearest = nearestIn(part - 1, px, py, nearest);
        }
        return nearest;
    }

    private Edge nearestIn(int part, double px, double py, Edge rival) {
        double least = rival.squaredDistance(px, py);
        if (strips.length == 0) {
            return ring[first + part].squaredDistance(px, py) < least ? ring[first + part] : rival;
        }
        return strips[part].squaredGap(px, py) < least ? strips[part].nearest(px, py, rival) : rival;
    }

    private static boolean isNearer(double distance, double px, double py, Edge rival) {
        return distance * distance < rival.squaredDistance(px, py);
    }

    final double squaredDistance(double px, double py) {
        return (isOneEdge() ? firstEdge() : nearest(px, py, firstEdge())).squaredDistance(px, py);
    }

    /** The square of the distance to the strip, from either side. */
    final double squaredGap(double px, double py) {
        double beyond = beyond(along(px, py));
        double height = height(px, py);
        double across = Math.max(0, Math.max(height - highest, lowest - height));
        return beyond * beyond + across * across;
    }

    /** Ends the ray at the first inner face that it meets before its present end. */
    final void intercept(Ray ray) {
        if (isOneEdge()) {
            ring[first].intercept(ray);
            return;
        }
        double height = height(ray.x, ray.y);
        double descent = descent(ray.dx, ray.dy);
        double endHeight = height - ray.share * descent;
        double top = highest + MARGIN;
        double bottom = lowest - MARGIN;
        if ((height > top && endHeight > top) || (height < bottom && endHeight < bottom)) {
            return;
        }
        double enters = height > top ? (height - top) / descent : height < bottom ? (height - bottom) / descent : 0;
        double leaves = endHeight < bottom
                ? (height - bottom) / descent
                : endHeight > top ? (height - top) / descent : ray.share;
        double along = along(ray.x, ray.y);
        double advance = advance(ray.dx, ray.dy);
        double from = along + (advance > 0 ? enters : leaves) * advance - Edge.GRAZING_SHIFT;
        double to = along + (advance > 0 ? leaves : enters) * advance + Edge.GRAZING_SHIFT;
        if (to < 0 || from > length) {
            return;
        }
        for (int part = partAt(from); part < parts && startOf(part) <= to; part++) {
            if (strips.length == 0) {
                ring[first + part].intercept(ray);
            } else {
                strips[part].intercept(ray);
            }
        }
    }

    /** The last part that begins at or before a coordinate along the chord, or the first. */
    private int partAt(double along) {
        int part = Math.max(0, Math.min(parts - 1, (int) (along * partsPerLength)));
        while (part > 0 && startOf(part) > along) {
            part--;
        }
        while (part + 1 < parts && startOf(part + 1) <= along) {
            part++;
        }
        return part;
    }

    private double startOf(int part) {
        Line line = strips.length == 0 ? ring[first + part] : strips[part];
        return along(line.x, line.y);
    }
}
