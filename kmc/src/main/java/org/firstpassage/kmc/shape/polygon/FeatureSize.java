package org.firstpassage.kmc.shape.polygon;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.shape.fractal.HilbertCode;

/**
 * Estimates, at a vertex, the length over which the polygon can make the density change. That is the least of:
 *
 * <ul>
 *   <li>the distance to a wall of another kind, or to another ring;
 *   <li>the distance to a wall across a channel or a neck, to which the way along the ring is much longer;
 *   <li>a multiple of the way along the ring to where it has turned back;
 *   <li>the radius of a disk of the polygon's area.
 * </ul>
 *
 * <p>The edges lie in a tree of boxes, and one edge speaks for a box that is small for its distance.
 */
final class FeatureSize {
    /** A box is small if its diagonal is below this share of its distance. */
    private static final double SMALL = 0.5;

    /** Across a channel, the way along the ring is over this multiple of the distance. A circle reaches π/2. */
    private static final double DETOUR = 2;

    /** The sine of the least angle at which a wall is in front. The far side of a thin wall is not. */
    private static final double IN_FRONT = 0.3;

    /** The cosine of the angle from which a wall has turned back, a little over a right one. */
    private static final double TURNED_BACK = -0.1;

    /** Measured: a reflecting bend shapes the density less than a target or a neck, so its length counts this often. */
    private static final double BEND_COUNTS = 3;

    private static final int HILBERT_LEVEL = 12;

    private final Edge[] edges;
    private final int[] ringOf;

    /** The way from a ring's first vertex to the start of each edge. */
    private final double[] way;

    private final int[] firstOfRing;
    private final double[] perimeter;
    private final double largest;

    /** The tree, with the children of node n at 2n and 2n + 1. A reactivity is NaN where a box has several. */
    private final Envelope[] boxes;

    private final double[] reactivities;

    FeatureSize(List<Edge[]> rings) {
        int count = rings.stream().mapToInt(ring -> ring.length).sum();
        edges = new Edge[count];
        ringOf = new int[count];
        way = new double[count];
        firstOfRing = new int[rings.size()];
        perimeter = new double[rings.size()];
        double area = 0;
        int i = 0;
        for (int ring : neighboursTogether(rings)) {
            firstOfRing[ring] = i;
            for (Edge edge : rings.get(ring)) {
                edges[i] = edge;
                ringOf[i] = ring;
                way[i++] = perimeter[ring];
                perimeter[ring] += edge.length;
                area += edge.length * edge.height(0, 0) / 2;
            }
        }
        largest = Math.sqrt(Math.abs(area) / Math.PI);
        boxes = new Envelope[4 * Integer.highestOneBit(count)];
        reactivities = new double[boxes.length];
        build(1, 0, count);
    }

    private static List<Integer> neighboursTogether(List<Edge[]> rings) {
        double half = HilbertCode.maxOrdinate(HILBERT_LEVEL) / 2.0;
        int[] codes = new int[rings.size()];
        Arrays.setAll(codes, ring -> {
            Edge edge = rings.get(ring)[0];
            return HilbertCode.encode(HILBERT_LEVEL, (int) (half * (edge.x + 1)), (int) (half * (edge.y + 1)));
        });
        return IntStream.range(0, codes.length)
                .boxed()
                .sorted(Comparator.comparingInt(ring -> codes[ring]))
                .toList();
    }

    private void build(int node, int first, int end) {
        if (end == first + 1) {
            Edge edge = edges[first];
            boxes[node] = new Envelope(edge.x, edge.pointX(edge.length), edge.y, edge.pointY(edge.length));
            reactivities[node] = edge.reactivity;
            return;
        }
        int middle = (first + end) >>> 1;
        build(2 * node, first, middle);
        build(2 * node + 1, middle, end);
        boxes[node] = boxes[2 * node].copy();
        boxes[node].expandToInclude(boxes[2 * node + 1]);
        reactivities[node] = reactivities[2 * node] == reactivities[2 * node + 1] ? reactivities[2 * node] : Double.NaN;
    }

    double largest() {
        return largest;
    }

    /** The length at the start of an edge. */
    double at(int ring, int vertex) {
        int own = firstOfRing[ring] + vertex;
        return search(
                own, new Envelope(edges[own].x, edges[own].x, edges[own].y, edges[own].y), 1, 0, edges.length, largest);
    }

    private double search(int own, Envelope place, int node, int first, int end, double least) {
        double distance = boxes[node].distance(place);
        if (distance >= least) {
            return least;
        }
        if (end == first + 1 || boxes[node].getDiameter() < SMALL * distance) {
            if (reactivities[node] == edges[own].reactivity) {
                return Math.min(least, lengthSetBy(own, first));
            }
            return Math.min(least, Math.sqrt(edges[first].squaredDistance(edges[own].x, edges[own].y)));
        }
        int middle = (first + end) >>> 1;
        if (boxes[2 * node].distance(place) <= boxes[2 * node + 1].distance(place)) {
            return search(own, place, 2 * node + 1, middle, end, search(own, place, 2 * node, first, middle, least));
        }
        return search(own, place, 2 * node, first, middle, search(own, place, 2 * node + 1, middle, end, least));
    }

    /** The length that another edge of the same kind sets, or infinity. */
    private double lengthSetBy(int own, int other) {
        Edge here = edges[own];
        Edge there = edges[other];
        double along = Math.max(0, Math.min(there.length, there.along(here.x, here.y)));
        double distance = Math.sqrt(there.squaredDistance(here.x, here.y));
        if (ringOf[own] != ringOf[other]) {
            return distance;
        }
        double oneWay = Math.abs(way[other] + along - way[own]);
        double shorterWay = Math.max(0, Math.min(oneWay, perimeter[ringOf[own]] - oneWay));
        if (shorterWay > DETOUR * distance
                && here.height(there.pointX(along), there.pointY(along)) > IN_FRONT * distance + Line.ROUNDING) {
            return distance;
        }
        boolean turnedBack = here.advance(there.towardsX, there.towardsY) < TURNED_BACK;
        return turnedBack ? (here.reactivity == 0 ? BEND_COUNTS : 1) * shorterWay : Double.POSITIVE_INFINITY;
    }
}
