package org.firstpassage.kmc.shape.wall;

import static org.firstpassage.kmc.shape.wall.Vectors.larger;
import static org.firstpassage.kmc.shape.wall.Vectors.smaller;

/**
 * Folds the end of a hop at one reflecting sphere or rim, with an error of higher order than a billiard ball's.
 *
 * <p>Take a rim of radius 1 in n dimensions, and a solution u of the diffusion equation with u_r = 0 there, continued
 * smoothly beyond it. A hop that ignores the rim keeps the mean of u. The equation gives u_rrr = 2∆u − (n − 1)u_rr on
 * the rim, where ∆ acts along it. With c = (n − 1)d, the value of u at the depth d beyond the rim is then its mean at
 * the depth d/(1 + c/3) inside, if the square of the angle travelled is raised by 4cd²/(3 + 3c/2). That holds to third
 * order in d, and to fourth for the parts of u that vary slowly along the rim. Outside a sphere c changes sign. Hops of
 * length h leave a bias of the order h⁴/(Rℓ³), where u changes over the length ℓ.
 */
final class Mirror {
    /**
     * h⁴ is at most this times tolerance·Rℓ³, and times tolerance·r⁴ at the distance r from a feature, so that the sum
     * over all halvings of r is finite. Measured in two and three dimensions: the bias then stays under 0.7 of the tolerance.
     */
    private static final double[] ALLOWANCES = {3.5, 6};

    /** The longest hop, in radii. */
    private static final double LONGEST = 0.5;

    /** The folded end lies within 1.4h of the start, so h is at most this share of the room. */
    private static final double MARGIN = 0.7;

    private final double share;
    private final double[] across;

    Mirror(int dimension, double tolerance) {
        share = Math.min(LONGEST, Math.sqrt(Math.sqrt(ALLOWANCES[dimension - 2] * tolerance)));
        across = new double[dimension];
    }

    /** The longest hop, given the room to all else, the distance r and the length ℓ. */
    double reach(double radius, double room, double feature, double spread) {
        double length = smaller(radius, feature);
        if (spread < length) {
            length = smaller(length, Math.sqrt(spread * Math.sqrt(spread * radius)));
        }
        return smaller(MARGIN * room, share * length);
    }

    /** Folds a point that was reached from above the foot, if it lies beyond the surface. */
    void fold(Foot foot, double[] point) {
        Surface surface = foot.surface;
        double r = Vectors.distance(point, surface.centre);
        double depth = surface.side * (1 - r / surface.radius);
        if (depth <= 0) {
            return;
        }
        Vectors.difference(point, surface.centre, 1 / r, across);
        Vectors.add(across, -Vectors.dot(across, foot.outward), foot.outward);
        double square = Vectors.dot(across, across);
        double bend = -surface.side * (point.length - 1) * depth;
        double turned = square > 0 ? larger(0, square + 8 * bend * depth * depth / (6 + 3 * bend)) : 0;
        double folded = surface.radius * (1 + surface.side * depth / (1 + bend / 3));
        System.arraycopy(surface.centre, 0, point, 0, point.length);
        Vectors.add(point, folded * Math.sqrt(1 - turned), foot.outward);
        Vectors.add(point, turned > 0 ? folded * Math.sqrt(turned / square) : 0, across);
    }
}
