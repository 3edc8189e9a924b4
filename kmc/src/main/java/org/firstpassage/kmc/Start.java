package org.firstpassage.kmc;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.firstpassage.kmc.check.Checks;

/**
 * Draws the places where particles set out. An {@link Ensemble} calls it from several threads, with each sample's own
 * generator. So its results are reproducible if it keeps no state and uses no other source of randomness.
 *
 * <pre>{@code
 * Start anywhere = Start.uniform(geometry);
 * Start onLine = rng -> new double[] {rng.nextDouble(), 0.5};
 * }</pre>
 */
@FunctionalInterface
public interface Start {
    /**
     * Draws one start.
     *
     * @param rng the source of randomness
     * @return a point of the geometry, which the caller does not change
     */
    double[] draw(UniformRandomProvider rng);

    /**
     * Returns starts that are drawn from a list, each with the same chance.
     *
     * @param points one or more points of the geometry
     * @return the sampler, which has a copy of the points
     */
    static Start among(double[]... points) {
        if (points.length == 0) {
            throw Checks.refusal("the number of points", "1 or more", 0);
        }
        double[][] copy = Arrays.stream(points)
                .map(point -> Checks.point("each start", point.clone(), points[0].length))
                .toArray(double[][]::new);
        return rng -> copy[rng.nextInt(copy.length)].clone();
    }
}
