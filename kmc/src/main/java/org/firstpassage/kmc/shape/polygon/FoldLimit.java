package org.firstpassage.kmc.shape.polygon;

/**
 * The largest radius of a folded hop that may overlap a piece of wall. It falls with the length ℓ over which the rate,
 * spheres or the particle's history shape its density: as √ℓ at a smooth wall, and as ℓ at a kink.
 *
 * @param radius the limit that the geometry sets
 * @param smooth the limit on radius²/ℓ
 * @param kinked the limit on radius/ℓ
 */
record FoldLimit(double radius, double smooth, double kinked) {
    private static final double ANY = Double.POSITIVE_INFINITY;

    /** For what no hop may overlap. */
    static final FoldLimit KEEP_OFF = new FoldLimit(0, 0, 0);

    /** For what mirrors exactly. */
    static final FoldLimit NONE = new FoldLimit(ANY, ANY, ANY);

    /** The square of the least share of the radius, which lets a particle with no history leave a wall. */
    private static final double LEAST_SQUARE = 0x1p-20;

    /** The square of the limit, given a positive ℓ. */
    double square(double scale) {
        double most = radius * radius;
        double atKink = kinked * scale * kinked * scale;
        double square = smooth * scale < atKink ? smooth * scale : atKink;
        return square < most ? (square > LEAST_SQUARE * most ? square : LEAST_SQUARE * most) : most;
    }

    FoldLimit and(FoldLimit other) {
        return new FoldLimit(
                Math.min(radius, other.radius), Math.min(smooth, other.smooth), Math.min(kinked, other.kinked));
    }
}
