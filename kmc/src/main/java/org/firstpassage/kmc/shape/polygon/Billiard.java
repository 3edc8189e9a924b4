package org.firstpassage.kmc.shape.polygon;

import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;

/**
 * Folds a displacement at the walls around its start. With q = κ/D, a path that would end at the depth d behind a
 * reactive edge goes on with the probability (1 − qd)/(1 + qd). That keeps the mean of 1 + q·height, which is the
 * steady density at a flat wall. A mover reuses one of these.
 */
final class Billiard {
    /** More reflections on one spot than any corner has images: the particle is wedged by rounding, and stays. */
    private static final int MOST_STALLS = 1024;

    private final Surroundings around;
    private final Ray ray = new Ray();

    /** The share of the last displacement that was covered. */
    double covered;

    /** The chance of getting past the reactive edges that it met. */
    double survival;

    Billiard(Surroundings around) {
        this.around = around;
    }

    /** Moves the surveyed point, and returns the edge that took the particle, if any. */
    @Nullable
    Edge follow(double[] point, double displacementX, double displacementY, UniformRandomProvider rng) {
        double dx = displacementX;
        double dy = displacementY;
        int mirrors = around.within(dx * dx + dy * dy);
        covered = 0;
        survival = 1;
        if (mirrors == 0) {
            point[0] += dx;
            point[1] += dy;
            return null;
        }
        for (int stalls = 0; stalls < MOST_STALLS; ) {
            ray.aim(point, dx, dy, 1);
            for (int bits = mirrors; bits != 0; bits &= bits - 1) {
                around.near[Integer.numberOfTrailingZeros(bits)].intercept(ray);
            }
            ray.writeEnd(point);
            covered += (1 - covered) * ray.share;
            Edge mirror = ray.edge;
            if (mirror == null) {
                break;
            }
            double rest = 1 - ray.share;
            double descent = mirror.descent(dx, dy);
            if (mirror.reactivity > 0 && !getsPast(mirror.reactivity * rest * descent, rng)) {
                return mirror;
            }
            dx = rest * (dx - 2 * descent * mirror.towardsY);
            dy = rest * (dy + 2 * descent * mirror.towardsX);
            stalls = rest == 1 ? stalls + 1 : 0;
        }
        return null;
    }

    private boolean getsPast(double depth, UniformRandomProvider rng) {
        double chance = depth < 1 ? (1 - depth) / (1 + depth) : 0;
        survival *= chance;
        return rng.nextDouble() < chance;
    }
}
