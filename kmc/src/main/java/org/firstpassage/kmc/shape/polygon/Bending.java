package org.firstpassage.kmc.shape.polygon;

import java.util.List;

/**
 * Limits the folded hops along one ring. Let the wall's direction spread over an angle θ within a hop's radius r, and
 * let the density change over a length ℓ. Folding then biases results by a multiple of θ·r/ℓ, which is held to the
 * tolerance. A reactivity κ adds κr/D to θ.
 */
final class Bending {
    /** Measured: θ·r/ℓ may be this multiple of the tolerance. */
    private static final double PER_TOLERANCE = 10;

    /**
     * Each halving of ℓ towards a narrow target adds to the bias, and the folds reach down through log(1/tolerance) of
     * them. So below this tolerance the multiple falls with that logarithm.
     */
    private static final double MEASURED_AT = 1e-3;

    /** No hop folds over more than this, so sharp corners keep their exact treatment. */
    private static final double MOST_SPREAD = 0.8;

    private final Edge[] ring;
    private final int ringNumber;
    private final FeatureSize features;
    private final double allowance;

    /** What the last call of {@link #widen} found within its radius. */
    private double spread;

    private double reactivity;

    Bending(List<Edge[]> rings, int ringNumber, FeatureSize features, double tolerance) {
        ring = rings.get(ringNumber);
        this.ringNumber = ringNumber;
        this.features = features;
        allowance = PER_TOLERANCE * tolerance * Math.min(1, Math.log(MEASURED_AT) / Math.log(tolerance));
    }

    /** The limit for hops about the start of an edge. */
    FoldLimit limitAt(int vertex) {
        if (ring[vertex].absorbs() || edge(vertex - 1).absorbs() || Math.abs(ring[vertex].turn()) > MOST_SPREAD) {
            return FoldLimit.KEEP_OFF;
        }
        double scale = features.at(ringNumber, vertex);
        double radius = widen(vertex, scale, features.largest());
        if (radius == 0) {
            return FoldLimit.KEEP_OFF;
        }
        double smooth = allowance * radius / (spread + reactivity * radius);
        widen(vertex, scale, radius / 4);
        return new FoldLimit(radius, smooth, allowance / (spread + reactivity * radius / 4));
    }

    /** The limit for hops anywhere on one edge. Along a long one nothing is known of ℓ, so it counts as r. */
    FoldLimit limitAlong(int index) {
        Edge edge = ring[index];
        if (edge.absorbs() || edge.reactivity == 0) {
            return FoldLimit.KEEP_OFF;
        }
        FoldLimit atEnds = limitAt(index).and(limitAt((index + 1) % ring.length));
        double radius = Math.min(Math.min(allowance, MOST_SPREAD) / edge.reactivity, features.largest());
        return edge.length <= 2 * atEnds.radius()
                ? atEnds
                : new FoldLimit(radius, allowance / edge.reactivity, Double.POSITIVE_INFINITY);
    }

    /** Takes in edges on both sides of a vertex, the nearest first, and returns the largest radius that they allow. */
    private double widen(int vertex, double scale, double most) {
        int ahead = vertex;
        int behind = vertex - 1;
        double reachAhead = edge(ahead).length;
        double reachBehind = edge(behind).length;
        double directionAhead = edge(ahead).turn();
        double directionBehind = 0;
        double leftmost = Math.max(0, directionAhead);
        double rightmost = Math.min(0, directionAhead);
        spread = leftmost - rightmost;
        reactivity = Math.max(edge(ahead).reactivity, edge(behind).reactivity);
        while (true) {
            double allowed = Math.min(most, allowedRadius(spread, reactivity, scale));
            double reach = Math.min(reachAhead, reachBehind);
            if (allowed <= reach) {
                return allowed;
            }
            Edge next;
            if (reachAhead <= reachBehind) {
                next = edge(++ahead);
                directionAhead += next.turn();
                reachAhead += next.length;
            } else {
                directionBehind -= edge(behind).turn();
                next = edge(--behind);
                reachBehind += next.length;
            }
            leftmost = Math.max(leftmost, Math.max(directionAhead, directionBehind));
            rightmost = Math.min(rightmost, Math.min(directionAhead, directionBehind));
            double greater = Math.max(reactivity, next.reactivity);
            if (next.absorbs() || allowedRadius(leftmost - rightmost, greater, scale) <= reach) {
                return reach;
            }
            spread = leftmost - rightmost;
            reactivity = greater;
        }
    }

    /** The largest r for which θ = angle + q·r is at most the greatest spread, and θ·r ≤ allowance·max(ℓ, r). */
    private double allowedRadius(double angle, double q, double scale) {
        if (angle >= MOST_SPREAD) {
            return 0;
        }
        double product = allowance * scale;
        double withinScale = product > 0 ? 2 * product / (angle + Math.sqrt(angle * angle + 4 * q * product)) : 0;
        double beyondScale = angle < allowance ? (allowance - angle) / q : 0;
        return Math.min(Math.max(withinScale, beyondScale), (MOST_SPREAD - angle) / q);
    }

    private Edge edge(int index) {
        return ring[Math.floorMod(index, ring.length)];
    }
}
