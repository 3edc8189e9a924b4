package org.firstpassage.kmc.walk;

import org.apache.commons.rng.UniformRandomProvider;

/** How an attached particle moves: in a straight line, until it detaches at a constant rate. */
public record Carrier(double speed, double detachRate, Aim aim) {
    /** The law of directions. */
    public interface Aim {
        /** Draws a unit vector. */
        void draw(double[] position, double t, UniformRandomProvider rng, double[] out);
    }
}
