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
 *
 * @since 1.1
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
     * Returns starts that are spread evenly over a geometry, outside its holes and spheres.
     *
     * @param geometry any but open space
     * @return the sampler
     */
    static Start uniform(Geometry geometry) {
        if (!geometry.isBounded()) {
            throw new IllegalArgumentException("a start cannot be uniform in open space, which has no end");
        }
        return geometry::samplePoint;
    }

    /**
     * Returns starts that are spread evenly over the length or area of some walls. The parts that a sphere or a patch
     * covers are left out. An absorbing wall takes such a particle at time 0.
     *
     * @param geometry the geometry of the simulation
     * @param walls one or more names from {@link Geometry#wallNames()}, or of whole holes
     * @return the sampler
     */
    static Start onWall(Geometry geometry, String... walls) {
        if (walls.length == 0) {
            throw Checks.refusal("the number of walls", "1 or more", 0);
        }
        return geometry.wallPoints(walls)::apply;
    }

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
