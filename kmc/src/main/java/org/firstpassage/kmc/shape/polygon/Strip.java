package org.firstpassage.kmc.shape.polygon;

import java.util.Arrays;

/**
 * Consecutive edges that all advance along their chord, held in a strip about it. Strips nest, and a strip's width falls
 * as the square of its length, so a ray finds its edge among thousands in two or three steps. Immutable.
 */
class Strip extends Line {
    /** Measured: the most parts of a strip. */
    private static final int PARTS = 16;

    /** Wider than all rounding, so that an edge alone decides whether it is hit. */
    private static final double MARGIN = 16 * ROUNDING;

    private static final Strip[] NO_STRIPS = {};

    /** The least and the greatest height of the edges above the chord. */
    final double lowest;

    final double highest;

    private final Edge[] ring;
    private final int first;

    /** The parts are these strips, or the edges themselves if there are few. */
    private final Strip[] strips;

    /** Where each part begins along the chord. */
    private final double[] starts;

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
        int parts = count <= PARTS ? count : Math.min(PARTS, (int) Math.sqrt(count));
        strips = count <= PARTS ? NO_STRIPS : new Strip[parts];
        starts = new double[parts];
        int[] cuts = new int[parts + 1];
        Arrays.setAll(cuts, part -> first + (int) ((long) count * part / parts));
        Arrays.setAll(strips, part -> new Strip(ring, cuts[part], cuts[part + 1]));
        Arrays.setAll(starts, part -> along(ring[cuts[part]].x, ring[cuts[part]].y));
        partsPerLength = parts / length;
    }

    final Edge firstEdge() {
        return ring[first];
    }

    final boolean isOneEdge() {
        return starts.length == 1;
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
        Edge nearest = rival;
        double least = rival.squaredDistance(px, py);
        int likely = partAt(along(px, py));
        for (int i = 0; i < starts.length; i++) {
            int part = (likely + i) % starts.length;
            if (strips.length == 0 || strips[part].squaredGap(px, py) < least) {
                Edge edge = strips.length == 0 ? ring[first + part] : strips[part].nearest(px, py, nearest);
                double square = edge.squaredDistance(px, py);
                if (square < least) {
                    least = square;
                    nearest = edge;
                }
            }
        }
        return nearest;
    }

    final double squaredDistance(double px, double py) {
        return (isOneEdge() ? firstEdge() : nearest(px, py, firstEdge())).squaredDistance(px, py);
    }

    private double squaredGap(double px, double py) {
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
        for (int part = partAt(from); part < starts.length && starts[part] <= to; part++) {
            if (strips.length == 0) {
                ring[first + part].intercept(ray);
            } else {
                strips[part].intercept(ray);
            }
        }
    }

    /** The last part that begins at or before a coordinate along the chord, or the first. */
    private int partAt(double along) {
        int part = Math.max(0, Math.min(starts.length - 1, (int) (along * partsPerLength)));
        while (part > 0 && starts[part] > along) {
            part--;
        }
        while (part + 1 < starts.length && starts[part + 1] <= along) {
            part++;
        }
        return part;
    }
}
