package org.firstpassage.kmc.shape.wall;

import static org.firstpassage.kmc.shape.wall.Vectors.larger;
import static org.firstpassage.kmc.shape.wall.Vectors.smaller;

import org.firstpassage.kmc.walk.Accuracy;

/**
 * How long a hop may be that is folded at a curved or reactive wall. A wall of curvature 1/R and reactivity κ has the
 * length b with 1/b = 1/R + κ/D. A hop of length h errs by the order (h/b)³ in the mean of a smooth quantity.
 *
 * <p>Hops of one length keep the uniform density exactly, and where the density changes over a length ℓ they leave a
 * bias of the order h²/(bℓ). Hops that shrink towards a feature, such as a small target, do not keep it: each halving of
 * the distance r adds a bias of the order h²/(br). So h² falls as r to the power 3/2, and the sum over all halvings is
 * finite however small the target is.
 */
final class FoldRule {
    /** h² is at most this times tolerance·bℓ. Measured: the bias is then below half of the tolerance. */
    private static final double EVEN = 35;

    /** h² is at most this times tolerance·br·√(r/b). Measured likewise. */
    private static final double SHRINKING = 3;

    /** Beyond this h/b the bias grows faster than h². */
    private static final double LONGEST = 0.4;

    private final double even;
    private final double shrinking;
    private final double shortest;
    private final double extent;

    /** The extent is that of the whole geometry. */
    FoldRule(Accuracy accuracy, double extent) {
        this.extent = extent;
        even = Math.min(EVEN * accuracy.tolerance(), LONGEST * LONGEST);
        shrinking = SHRINKING * accuracy.tolerance();
        // Exact domains shrink without end where two walls meet, so even the exact method folds hops this short.
        shortest = Math.max(accuracy.tolerance(), Math.min(1e-2, StrictMath.cbrt(accuracy.errorPerHop())));
    }

    /** The longest hop at a wall with the given 1/b, for the distance r to a feature and the spread ℓ. */
    double reach(double bend, double feature, double spread) {
        double length = 1 / bend;
        double scale = smaller(length, extent);
        double near = smaller(feature, 16 * scale);
        double square = length * smaller(even * smaller(scale, spread), shrinking * near * Math.sqrt(near / scale));
        return larger(shortest * scale, Math.sqrt(square));
    }
}
