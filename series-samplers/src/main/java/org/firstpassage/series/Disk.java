package org.firstpassage.series;

/**
 * Diffusion in a disk of radius R about the origin. Its laws are series in the modes J_n(αr)·cos nθ·exp(−α²Dt/R²), or
 * their short-time forms. They hold for Dt/R² from 1e-20 to 1e6 and beyond, and for any start. Instances are immutable,
 * thread-safe and cheap to make. A parameter out of range, or NaN, throws {@link IllegalArgumentException}.
 */
public final class Disk extends RoundDomain {
    private Disk(double radius, double diffusion, Wall wall) {
        super(2, radius, diffusion, wall);
    }

    /**
     * Returns a disk.
     *
     * @param radius the radius R, positive and finite
     * @param diffusion the diffusion coefficient D, positive and finite
     * @param wall what the rim does
     * @return the disk
     */
    public static Disk of(double radius, double diffusion, Wall wall) {
        return new Disk(radius, diffusion, wall);
    }
}
