package org.firstpassage.series;

/**
 * Diffusion in space between two spheres about the origin, or outside one. For a reacting pair, the inner radius is the
 * contact distance σ and D is the sum of the two coefficients; the intrinsic rate constant is 4πσ²κ. Outside a sphere,
 * only the share (σ/r₀)·κσ/(κσ + D) is ever taken, and the rest has an infinite exit time.
 *
 * @since 1.1
 */
public final class Shell extends HollowDomain {
    private Shell(String name, double inner, double outer, double diffusion, Wall innerWall, Wall outerWall) {
        super(3, name, inner, outer, diffusion, innerWall, outerWall);
    }

    /**
     * Returns the space between two spheres.
     *
     * @param inner the inner radius, positive and finite
     * @param outer the outer radius, larger and finite
     * @param diffusion the diffusion coefficient D, positive and finite
     * @param innerWall what the inner sphere does
     * @param outerWall what the outer sphere does
     * @return the shell
     */
    public static Shell of(double inner, double outer, double diffusion, Wall innerWall, Wall outerWall) {
        return new Shell("inner", inner, finiteOuter(inner, outer), diffusion, innerWall, outerWall);
    }

    /**
     * Returns all of space outside a sphere, whose wall is {@link Exit#LOWER}.
     *
     * @param radius the sphere's radius, positive and finite
     * @param diffusion the diffusion coefficient D, positive and finite
     * @param wall what the sphere does
     * @return the exterior
     */
    public static Shell outside(double radius, double diffusion, Wall wall) {
        return new Shell("radius", radius, Double.POSITIVE_INFINITY, diffusion, wall, Wall.REFLECTING);
    }
}
