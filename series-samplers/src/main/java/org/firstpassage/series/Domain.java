package org.firstpassage.series;

import org.apache.commons.rng.UniformRandomProvider;

/**
 * A region in which a diffusing particle can be moved exactly. Points are Cartesian, and times count from the start.
 * The built-in domains are immutable and thread-safe, accept one array as both {@code start} and {@code out}, and
 * throw {@link IllegalArgumentException} for a start outside, a negative time or NaN.
 *
 * <p>The particle <em>exits</em> when a wall or sink takes it: at its first contact with an absorbing wall, and perhaps
 * after many with a {@link Wall#reactive reactive} one. In an unbounded shape it may escape for good instead.
 */
public interface Domain {
    /**
     * Returns the number of coordinates of a point.
     *
     * @return 1, 2 or 3
     */
    int dimension();

    /**
     * Draws the time at which a wall or sink takes the particle.
     *
     * @param start where the particle starts
     * @param rng the source of randomness
     * @return the exit time: 0 from an absorbing wall, infinite if nothing ever takes the particle
     */
    double sampleExitTime(double[] start, UniformRandomProvider rng);

    /**
     * Draws the place of the exit, given that it happens at time {@code t}.
     *
     * @param start where the particle starts
     * @param t the exit time
     * @param rng the source of randomness
     * @param out receives the point, on a wall or at a sink
     */
    void sampleExitPoint(double[] start, double t, UniformRandomProvider rng, double[] out);

    /**
     * Draws the position at time {@code t}, given that the particle has not exited.
     *
     * @param start where the particle starts
     * @param t the time
     * @param rng the source of randomness
     * @param out receives the position
     */
    void samplePosition(double[] start, double t, UniformRandomProvider rng, double[] out);

    /**
     * Moves a particle to its exit or to the horizon, whichever is first. This has the law of the three separate
     * draws, and is faster.
     *
     * @param position the start, replaced by the end; that is infinite after an escape for good with no horizon
     * @param horizon the longest time to move for; may be infinite
     * @param rng the source of randomness
     * @return the exit time, or infinity if the particle has not exited by the horizon
     */
    double hop(double[] position, double horizon, UniformRandomProvider rng);
}
