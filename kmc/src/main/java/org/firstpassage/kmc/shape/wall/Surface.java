package org.firstpassage.kmc.shape.wall;

import org.firstpassage.kmc.walk.Hit;

/** A sphere or a circle with its walls. Immutable. */
public final class Surface {
    /** A point within this share of the radius from the surface lies on it. */
    public static final double ON_WALL = 1e-12;

    public final double[] centre;
    public final double radius;
    public final Coat coat;

    /** 1 if particles are outside, and −1 for a rim. */
    final double side;

    /** A point this near lies on the surface. */
    public final double contact;

    private Surface(double[] centre, double radius, Coat coat, double side) {
        this.centre = centre;
        this.radius = radius;
        this.coat = coat;
        this.side = side;
        contact = ON_WALL * radius + 4 * Math.ulp(Vectors.magnitude(centre));
    }

    public static Surface sphere(double[] centre, double radius, Coat coat) {
        return new Surface(centre, radius, coat, 1);
    }

    public static Surface rim(int dimension, double radius, Coat coat) {
        return new Surface(new double[dimension], radius, coat, -1);
    }

    /** The distance to the surface, negative on the side where no particle is. */
    public double gap(double[] point) {
        return side * (Vectors.distance(point, centre) - radius);
    }

    /** Notes that a ray meets this surface after some way. */
    void record(double[] from, double[] direction, double way, Hit hit) {
        double[] normal = hit.normal;
        Vectors.difference(from, centre, 1, normal);
        Vectors.add(normal, way, direction);
        Vectors.scale(normal, 1 / Math.sqrt(Vectors.dot(normal, normal)), normal);
        hit.distance = way;
        hit.wall = coat.wallAt(normal);
    }

    /** The area, or the length of a circle. */
    public double size() {
        return centre.length == 2 ? 2 * Math.PI * radius : 4 * Math.PI * radius * radius;
    }
}
