package org.firstpassage.kmc;

import java.util.Objects;
import org.firstpassage.kmc.check.Checks;

/**
 * A solid sphere in a {@link Geometry}, or a disk in two dimensions. Its surface is a wall, so it is a target or an
 * obstacle. Immutable.
 *
 * @since 1.1
 */
public final class Sphere {
    private final String name;
    private final double[] centre;
    private final double radius;

    private Sphere(String name, double[] centre, double radius) {
        this.name = name;
        this.centre = centre;
        this.radius = radius;
    }

    /**
     * Returns a sphere or a disk.
     *
     * @param name the name of its wall; spheres with the same name make one wall
     * @param centre two or three finite coordinates
     * @param radius positive and finite
     * @return the sphere
     */
    public static Sphere of(String name, double[] centre, double radius) {
        Checks.name(Objects.requireNonNull(name, "name"));
        return new Sphere(name, Checks.pointInSpace("centre", centre.clone()), Checks.positive("radius", radius));
    }

    /**
     * Returns the name of the wall.
     *
     * @return the name
     */
    public String name() {
        return name;
    }

    /**
     * Returns the centre.
     *
     * @return a new array
     */
    public double[] centre() {
        return centre.clone();
    }

    /**
     * Returns the radius.
     *
     * @return the radius
     */
    public double radius() {
        return radius;
    }

    /** Returns a description for people, whose form may change. */
    @Override
    public String toString() {
        return "the sphere \"" + name + "\" of radius " + radius + " at " + Checks.format(centre);
    }
}
