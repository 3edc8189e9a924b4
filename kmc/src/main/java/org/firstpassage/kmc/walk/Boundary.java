package org.firstpassage.kmc.walk;

import org.apache.commons.rng.UniformRandomProvider;

/**
 * Some of a geometry's walls, as one particle sees them. Where there are several boundaries, one mover surveys them all
 * and takes either the protective domain that the nearest offers, or a ball about the particle in which the
 * displacement is followed like a billiard ball. All lengths are the caller's. Rounding may leave a point just beyond a
 * wall, and it then counts as on it. An instance serves one mover.
 */
public abstract class Boundary {
    /** Set by {@link #survey}: no wall of this boundary is nearer. It is 0 or more. */
    public double distance;

    /** Set by {@link #survey} if the boundary has separate pieces: none but the nearest is nearer. */
    public double next = Double.POSITIVE_INFINITY;

    /** Set by {@link #survey} if folding at these walls is not exact: a ball of this radius folds at none such. */
    public double exactReach = Double.POSITIVE_INFINITY;

    /** Set by {@link #offer}: the longest time for which the domain holds, as {@link Mover#limit}. */
    public double limit = Double.POSITIVE_INFINITY;

    /** Set by {@link #hop}: the wall that took the particle, or {@link Mover#NO_WALL}. */
    public int wall = Mover.NO_WALL;

    /** The absorbing wall on which a start lies, or {@link Mover#NO_WALL}. */
    public abstract int absorberAt(double[] point);

    /**
     * Looks around from a point, about which the next calls of {@link #foldReach} and {@link #offer} ask. A point beyond
     * a wall may be moved onto it.
     */
    public abstract void survey(double[] point);

    /**
     * The radius of the largest ball about the point in which a displacement may be folded at these walls. It is at
     * least {@link #distance}, and holds no absorbing wall.
     *
     * @param feature the distance to other things, towards which hops shrink
     * @param spread the length over which the rate or the recent start may change the particle's density
     */
    public abstract double foldReach(double feature, double spread);

    /**
     * The radius of a ball about the point in which {@link #mirror} may fold the end of a hop at the nearest wall, or 0.
     *
     * @param room the distance to other boundaries and to the zone's sides
     */
    public double mirrorReach(double room, double feature, double spread) {
        return 0;
    }

    /** Brings the end of a hop within that ball back from beyond the nearest wall, if it lies there. */
    public void mirror(double[] point) {}

    /**
     * Chooses a domain of this boundary's own, if it has one that serves better than the folded ball.
     *
     * @param room the distance to other boundaries and to the zone's sides, which the domain must not pass
     * @param ball the radius of the folded ball
     * @param zone the zone, for a domain that is known to be clear of other boundaries beyond the room
     */
    public abstract boolean offer(double[] point, double room, double ball, Zone zone);

    /** Moves the point through the domain that was offered, as {@link Mover#hop}. */
    public abstract double hop(double[] point, double horizon, UniformRandomProvider rng);

    /** Shortens the hit to the first wall that a ray along a unit vector runs into. It may leave a wall that it is on. */
    public abstract void cast(double[] from, double[] direction, Hit hit);
}
