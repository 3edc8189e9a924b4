package org.firstpassage.kmc.shape.wall;

import static org.firstpassage.kmc.shape.wall.Vectors.larger;
import static org.firstpassage.kmc.shape.wall.Vectors.smaller;

import org.firstpassage.kmc.walk.Medium;
import org.firstpassage.series.Wall;

/** What a particle sees of one round surface: the nearest point, the wall there, and the ways to other walls. */
final class Foot {
    private final Medium medium;

    /** By the index of a coat's bare wall. */
    private final Finish[] finishes;

    /** The unit vector from the centre to the particle. */
    final double[] outward;

    Surface surface;
    Finish finish;

    /** Negative if rounding has left the particle beyond the surface. */
    double gap;

    int wall;
    Wall kind = Wall.REFLECTING;

    /** No wall of another kind is nearer than this, and no absorbing one nearer than the next. */
    double toOtherKind;

    private double toAbsorber;

    Foot(Surface any, Medium medium, Finish[] finishes) {
        this.medium = medium;
        this.finishes = finishes;
        outward = new double[any.centre.length];
        surface = any;
        finish = finishes[any.coat.bare];
    }

    void find(Surface on, double[] point) {
        surface = on;
        finish = finishes[on.coat.bare];
        double r = Vectors.distance(point, on.centre);
        gap = on.side * (r - on.radius);
        Vectors.difference(point, on.centre, r > 0 ? 1 / r : 0, outward);
        outward[0] = r > 0 ? outward[0] : 1;
        wall = on.coat.bare;
        kind = finish.bare;
        toOtherKind = Double.POSITIVE_INFINITY;
        toAbsorber = Double.POSITIVE_INFINITY;
        if (on.coat.index != null) {
            findEdges(on.coat.index.leafAt(outward), r);
        }
        toAbsorber = kind.equals(Wall.ABSORBING) ? 0 : toAbsorber;
    }

    private void findEdges(BallIndex.Cube leaf, double r) {
        double toEdge = leaf.reachFrom(outward);
        double toHardEdge = finish.absorbs ? toEdge : Double.POSITIVE_INFINITY;
        int top = -1;
        for (int i : leaf.balls) {
            Cap cap = surface.coat.caps.get(i);
            double beyond = Vectors.distance(outward, cap.pole) - cap.chord;
            top = beyond <= 0 && i > top ? i : top;
            if (Math.abs(beyond) < (finish.hardEdges[i] ? toHardEdge : toEdge)) {
                double chord = cap.distanceToEdge(outward);
                toEdge = smaller(toEdge, chord);
                toHardEdge = finish.hardEdges[i] ? smaller(toHardEdge, chord) : toHardEdge;
            }
        }
        if (top >= 0) {
            wall = surface.coat.caps.get(top).wall;
            kind = medium.wall(wall);
        }
        if (!finish.uniform) {
            toOtherKind = wayTo(toEdge, r);
            toAbsorber = toHardEdge == toEdge ? toOtherKind : wayTo(toHardEdge, r);
        }
    }

    /** The distance to a point of the surface whose direction is a chord away from the particle's. */
    private double wayTo(double chord, double r) {
        return chord == Double.POSITIVE_INFINITY ? chord : Math.sqrt(gap * gap + r * surface.radius * chord * chord);
    }

    /** The radius of the largest ball about the particle that may be folded at this surface. */
    double foldReach(FoldRule rule, double feature, double spread) {
        if (toAbsorber == 0) {
            return larger(0, gap);
        }
        double length = smaller(feature, toOtherKind);
        double curvature = 1 / surface.radius;
        double reach = rule.reach(curvature + finish.steepest, length, spread);
        if (reach < toOtherKind && !finish.uniform && finish.steepest > 0) {
            reach = smaller(
                    toOtherKind, rule.reach(curvature + kind.reactivity() / medium.diffusion(), length, spread));
        }
        return larger(gap, smaller(reach, toAbsorber));
    }

    /** Puts the point on the surface. */
    void land(double[] point) {
        System.arraycopy(surface.centre, 0, point, 0, point.length);
        Vectors.add(point, surface.radius, outward);
    }

    boolean isAbsorbed() {
        return gap <= surface.contact && kind.equals(Wall.ABSORBING);
    }
}
