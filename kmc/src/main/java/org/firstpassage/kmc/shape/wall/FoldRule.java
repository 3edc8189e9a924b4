package org.firstpassage.kmc.shape.wall;

import static org.firstpassage.kmc.shape.wall.Vectors.larger;
import static org.firstpassage.kmc.shape.wall.Vectors.smaller;

import org.firstpassage.kmc.walk.Accuracy;

/**
 * How long a hop may be that is folded at a curved or reactive wall. A wall of curvature 1/R and reactivity κ has the
 * length b with 1/b = 1/R + κ/D. A hop of length h errs by the order (h/b)³ in the mean of a smooth quantity. Where the
 * density changes over a length ℓ, all hops together leave a bias of the order h²/(bℓ).
 */
final class FoldRule {
    /** h² is this times the tolerance times bℓ. Measured: the worst bias is then about half of the tolerance. */
    private static final double ALLOWANCE = Double.parseDouble(System.getProperty("B", "10"));

    /** Beyond this h/b the bias grows faster than h². */
    private static final double LONGEST = 0.4;

    private final double allowed;
    private final double shortest;
    private final double extent;

    /** The extent is that of the whole geometry. */
    FoldRule(Accuracy accuracy, double extent) {
        this.extent = extent;
        allowed = Math.min(ALLOWANCE * accuracy.tolerance(), LONGEST * LONGEST);
        // Exact domains shrink without end where two walls meet, so even the exact method folds hops this short.
        shortest = Math.max(accuracy.tolerance(), Math.min(1e-2, StrictMath.cbrt(accuracy.errorPerHop())));
    }

    /** The longest hop at a wall with the given 1/b, where the density changes over the length of the feature. */
    double reach(double bend, double feature) {
        double length = 1 / bend;
        double scale = smaller(length, extent);
        return larger(shortest * scale, Math.sqrt(allowed * length * smaller(scale, feature)));
    }
}
