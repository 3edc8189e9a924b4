package org.firstpassage.kmc.walk;

import org.apache.commons.rng.UniformRandomProvider;

/** Holds one particle, chooses its protective domains and moves it through them. It knows nothing of the rate. */
public abstract class Mover {
    public static final int NO_WALL = -1;

    /** What {@link #hop} returns for a particle that is still in its protective domain. */
    public static final double NO_EXIT = Double.POSITIVE_INFINITY;

    public final double[] position;

    /** The index of the wall that absorbed the particle. */
    public int wall = NO_WALL;

    /** The longest time for which the chosen domain holds: finite for the maximum-distance method. */
    public double limit = Double.POSITIVE_INFINITY;

    /** Whether the chosen hop may err by the error per hop although it has no limit. */
    public boolean inexact;

    /** How many hops so far were off-centre in a whole reflecting disk or ball, which is slow. */
    public long rimHops;

    /** Set once the particle has left open space for good. Its position then has no meaning. */
    public boolean escaped;

    protected Mover(int dimension) {
        position = new double[dimension];
    }

    /** Begins anew from a point of the geometry. An absorbing wall takes the particle at once. */
    public abstract void place(double[] start);

    /**
     * Chooses a protective domain within the zone or within a wider one, and returns that zone. The choice is made
     * before the candidate is drawn: one that depended on it would bias the thinning.
     */
    public abstract Zone choose(Zone zone, double t);

    /** Moves to the edge of the chosen domain and returns the time taken, or to the horizon, whichever is first. */
    public abstract double hop(double horizon, UniformRandomProvider rng);

    /** Moves along a unit vector to a wall and returns the distance, or by the whole length: then {@link #NO_EXIT}. */
    public abstract double fly(double[] direction, double length);
}
