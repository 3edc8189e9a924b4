package org.firstpassage.kmc.walk;

/** The first wall that a ray meets. A mover reuses one of these, and each {@link Boundary} may shorten it. */
public final class Hit {
    /** The length of the ray. */
    public double distance;

    /** The index of the wall at its end, or {@link Mover#NO_WALL}. */
    public int wall;

    /** The wall's unit normal there, of either sign. */
    public final double[] normal;

    public Hit(int dimension) {
        normal = new double[dimension];
    }

    public void reset(double length) {
        distance = length;
        wall = Mover.NO_WALL;
    }
}
