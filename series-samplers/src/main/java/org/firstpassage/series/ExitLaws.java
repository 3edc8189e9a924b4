package org.firstpassage.series;

/**
 * When and where a particle leaves a shape in which one number gives the start: the position in an {@link Interval}, or
 * the distance from the centre in a {@link Disk}, {@link Ball}, {@link Annulus} or {@link Shell}. A particle leaves when
 * a wall or sink takes it, which a reactive wall need not do at the first contact. Probabilities, densities, both tails
 * and rates have a relative error below 1e-11, down to 1e-300, and logarithms stay finite beyond. A parameter out of
 * range, or NaN, throws {@link IllegalArgumentException}.
 *
 * @since 1.1
 */
public interface ExitLaws {
    /**
     * Returns the law of the time at which the particle leaves by any way. What never leaves lies at infinity: the
     * survival then tends to that share, and the mean and the quantiles beyond it are infinite.
     *
     * @param start where the particle starts, walls included
     * @return the law; certain to be 0 from an absorbing wall
     */
    Law exitTime(double start);

    /**
     * Returns the law of the exit time, given the way out. Its density times {@link #exitProbability} is the flux that
     * way. From another wall that absorbs, it is the limit of starts inside.
     *
     * @param start where the particle starts, walls included
     * @param exit the way out
     * @return the law
     * @throws IllegalArgumentException if nothing can leave that way
     */
    Law exitTime(double start, Exit exit);

    /**
     * Returns the probability of ever leaving by one way.
     *
     * @param start where the particle starts, walls included
     * @param exit the way out
     * @return the probability; 0 for a wall that reflects or that the shape lacks
     */
    double exitProbability(double start, Exit exit);

    /**
     * Returns the logarithm of {@link #exitProbability}, which is finite where that underflows.
     *
     * @param start where the particle starts, walls included
     * @param exit the way out
     * @return the logarithm
     */
    double logExitProbability(double start, Exit exit);

    /**
     * Returns the probability of one way out, given an exit at time t: that way's share of the flux. At t = 0, at
     * infinity and for a start on a wall it is the limit.
     *
     * @param start where the particle starts, walls included
     * @param t the exit time, 0 or more
     * @param exit the way out
     * @return the probability
     * @throws IllegalArgumentException if nothing can leave at all
     */
    double exitShare(double start, double t, Exit exit);

    /**
     * Returns the k-th smallest rate λ at which a mode of a bounded shape decays, as exp(−λt). Only modes that do not
     * depend on an angle count. The survival ends in the first, which is 0 if nothing can leave.
     *
     * @param k the index, from 1
     * @return the rate, an inverse time
     * @throws IllegalArgumentException if the shape is unbounded
     */
    double decayRate(int k);
}
