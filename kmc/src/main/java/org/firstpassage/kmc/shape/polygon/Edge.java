package org.firstpassage.kmc.shape.polygon;

/** A straight wall in a polygon's frame, with the inside on its left. Immutable. */
final class Edge extends Line {
    /** A ray that grazes an edge meets its line at a place that rounding may shift this far. */
    static final double GRAZING_SHIFT = 0x1p-28;

    final int wall;

    /** κ/D in the frame: 0 if the edge reflects, and infinite if it absorbs. */
    final double reactivity;

    /** The inner angles at the start and at the end. */
    final double opening;

    final double endOpening;

    Edge(NamedSegment side, double reactivity, double opening, double endOpening) {
        super(side.from().x, side.from().y, side.to().x, side.to().y);
        wall = side.wall();
        this.reactivity = reactivity;
        this.opening = opening;
        this.endOpening = endOpening;
    }

    boolean absorbs() {
        return reactivity == Double.POSITIVE_INFINITY;
    }

    /** The angle by which the wall turns to the left at the start. */
    double turn() {
        return Math.PI - opening;
    }

    double squaredDistance(double px, double py) {
        double beyond = beyond(along(px, py));
        double height = height(px, py);
        return beyond * beyond + height * height;
    }

    /** Moves a point to the nearest point of the edge. */
    void project(double[] point) {
        double along = Math.max(0, Math.min(length, along(point[0], point[1])));
        point[0] = pointX(along);
        point[1] = pointY(along);
    }

    /** Ends the ray here if it meets the inner face before its present end. */
    void intercept(Ray ray) {
        double descent = descent(ray.dx, ray.dy);
        double height = height(ray.x, ray.y);
        if (!(height < descent * ray.share && descent > 0 && height >= -ROUNDING)) {
            return;
        }
        double share = height > 0 ? height / descent : 0;
        double along = along(ray.x + share * ray.dx, ray.y + share * ray.dy);
        double beyond = beyond(along);
        if (beyond == 0 || beyond <= overhang(along < 0 ? opening : endOpening, ray, descent)) {
            ray.share = share;
            ray.edge = this;
        }
    }

    /**
     * How far beyond an end a hit still counts, so that no ray slips between two edges. At a sharp tip, a point within
     * rounding of both walls can lie far beyond their ends, and so can the hit of a grazing ray.
     */
    private static double overhang(double corner, Ray ray, double descent) {
        double grazing = Math.min(GRAZING_SHIFT, ROUNDING * (Math.abs(ray.dx) + Math.abs(ray.dy)) / descent);
        return Math.max(grazing, ROUNDING / Math.min(1, corner / 2));
    }
}
