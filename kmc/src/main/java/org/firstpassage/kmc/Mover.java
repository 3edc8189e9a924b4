package org.firstpassage.kmc;

import org.apache.commons.rng.UniformRandomProvider;

/** Holds one particle, chooses its protective domains and moves it through them. It knows nothing of the rate. */
abstract class Mover {
    static final int NO_WALL = -1;

    /** What {@link #hop} returns for a particle that is still in its protective domain. */
    static final double NO_EXIT = Double.POSITIVE_INFINITY;

    final double[] position;

    /** The index of the wall that absorbed the particle. */
    int wall = NO_WALL;

    /** The longest time for which the chosen domain holds: finite for the maximum-distance method. */
    double limit = Double.POSITIVE_INFINITY;

    Mover(int dimension) {
        position = new double[dimension];
    }

    /** Begins anew from a point of the geometry. An absorbing wall takes the particle at once. */
    abstract void place(double[] start);

    /**
     * Chooses a protective domain within the zone or within a wider one, and returns that zone. The choice is made
     * before the candidate is drawn: one that depended on it would bias the thinning.
     */
    abstract Zone choose(Zone zone, double t);

    /** Moves to the edge of the chosen domain and returns the time taken, or to the horizon, whichever is first. */
    abstract double hop(double horizon, UniformRandomProvider rng);

    /** Moves along a unit vector to a wall and returns the distance, or by the whole length: then {@link #NO_EXIT}. */
    abstract double fly(double[] direction, double length);
}
