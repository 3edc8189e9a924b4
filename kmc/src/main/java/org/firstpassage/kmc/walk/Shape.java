package org.firstpassage.kmc.walk;

import java.util.function.Function;
import org.apache.commons.rng.UniformRandomProvider;

/** The outline of a geometry, without the kinds of its walls and without the spheres in it. */
public interface Shape extends Region {
    /** False for the edge between a vertex and its repetition, and for a periodic side. */
    default boolean canBeReached(int wall) {
        return true;
    }

    /** The distance from a point, inside or outside, to the nearest wall that can be reached. */
    double distanceToWalls(double[] point);

    /** The area of a wall, its length in two dimensions, and 1 in one. */
    double wallSize(int wall);

    /** Writes a uniform point of a wall. */
    void pointOn(int wall, UniformRandomProvider rng, double[] out);

    /** Prepares what all walks share, and returns a maker of one mover for each walk in the bare shape. */
    Function<Accuracy, Mover> movers(Medium medium);

    /** A shape with straight walls, which can stand as one boundary beside spheres. A rim is a sphere turned inside out. */
    interface Straight extends Shape {
        /** Prepares what all walks share, and returns a maker of one boundary for each mover. */
        Function<Accuracy, Boundary> boundaries(Medium medium);
    }
}
