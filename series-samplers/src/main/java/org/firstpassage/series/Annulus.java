package org.firstpassage.series;

/**
 * Diffusion in the plane between two circles about the origin, or outside one. For a reacting pair, the inner radius is
 * the contact distance σ and D is the sum of the two coefficients; the intrinsic rate constant is 2πσκ. Outside a
 * circle that takes particles every one is taken in the end, but the mean time is infinite.
 *
 * @since 1.1
 */
public final class Annulus extends HollowDomain {
    private Annulus(String name, double inner, double outer, double diffusion, Wall innerWall, Wall outerWall) {
        super(2, name, inner, outer, diffusion, innerWall, outerWall);
    }

    /**
     * Returns the space between two circles.
     *
     * @param inner the inner radius, positive and finite
     * @param outer the outer radius, larger and finite
     * @param diffusion the diffusion coefficient D, positive and finite
     * @param innerWall what the inner circle does
     * @param outerWall what the outer circle does
     * @return the annulus
     */
    public static Annulus of(double inner, double outer, double diffusion, Wall innerWall, Wall outerWall) {
        return new Annulus("inner", inner, finiteOuter(inner, outer), diffusion, innerWall, outerWall);
    }

    /**
     * Returns the whole plane outside a circle, whose wall is {@link Exit#LOWER}.
     *
     * @param radius the circle's radius, positive and finite
     * @param diffusion the diffusion coefficient D, positive and finite
     * @param wall what the circle does
     * @return the exterior
     */
    public static Annulus outside(double radius, double diffusion, Wall wall) {
        return new Annulus("radius", radius, Double.POSITIVE_INFINITY, diffusion, wall, Wall.REFLECTING);
    }
}
