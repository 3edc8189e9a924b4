package org.firstpassage.series.layer;

import org.firstpassage.series.Exit;

/**
 * Diffusion with D = 1 between two walls. The generator is (m·f′)′/m with the weight m = exp(drift·x)·x^(dimension − 1).
 * A disk or ball has {@code lower} = 0, and an exterior or half-line has {@code upper} = ∞; a wall that is not there
 * has reactivity 0. Walls and sink are given by their reactivity, from 0 to ∞. Only flat layers have drift or a sink.
 */
public record Layer(
        int dimension,
        double lower,
        double upper,
        double lowerWall,
        double upperWall,
        double drift,
        double sinkAt,
        double sink) {
    public static Layer round(int dimension, double lower, double upper, double lowerWall, double upperWall) {
        return new Layer(dimension, lower, upper, lowerWall, upperWall, 0, 0, 0);
    }

    /** Whether this is a disk or a ball. */
    public boolean solid() {
        return dimension > 1 && lower == 0;
    }

    public boolean bounded() {
        return upper < Double.POSITIVE_INFINITY;
    }

    public double place(Exit exit) {
        return exit == Exit.LOWER ? lower : (exit == Exit.UPPER ? upper : sinkAt);
    }

    public double reactivity(Exit exit) {
        return exit == Exit.LOWER ? lowerWall : (exit == Exit.UPPER ? upperWall : sink);
    }

    /** Whether any wall or the sink takes particles. */
    public boolean hasExit() {
        return lowerWall > 0 || upperWall > 0 || sink > 0;
    }
}
