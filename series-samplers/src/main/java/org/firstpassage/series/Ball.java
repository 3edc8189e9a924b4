package org.firstpassage.series;

/**
 * Diffusion in a ball of radius R about the origin. Its laws are series in the modes j_n(αr)·P_n(cos θ)·exp(−α²Dt/R²), or
 * their short-time forms. They hold for Dt/R² from 1e-20 to 1e6 and beyond, and for any start. Instances are immutable,
 * thread-safe and cheap to make. A parameter out of range, or NaN, throws {@link IllegalArgumentException}.
 */
public final class Ball extends RoundDomain {
    private Ball(double radius, double diffusion, Wall wall) {
        super(3, radius, diffusion, wall);
    }

    /**
     * Returns a ball.
     *
     * @param radius the radius R, positive and finite
     * @param diffusion the diffusion coefficient D, positive and finite
     * @param wall what the rim does
     * @return the ball
     */
    public static Ball of(double radius, double diffusion, Wall wall) {
        return new Ball(radius, diffusion, wall);
    }
}
