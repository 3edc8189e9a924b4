package org.firstpassage.series.round.spectrum;

/** The two ends of a path, which the Green's function treats alike, and the difference of their radii. */
public record RadiusPair(Radius inner, Radius outer, double separation) {
    /** A path meets the wall with probability near e^(−gap·gap/τ), which is below rounding past this exponent. */
    private static final double WALL_OUT_OF_REACH = 45;

    /** Pairs a start and an end whose radius is larger by {@code outwards}, which may be negative. */
    public static RadiusPair of(Radius start, Radius end, double outwards) {
        return outwards >= 0 ? new RadiusPair(start, end, outwards) : new RadiusPair(end, start, -outwards);
    }

    public static RadiusPair of(Radius start, Radius end) {
        return of(start, end, start.r() < 0.5 ? end.r() - start.r() : start.gap() - end.gap());
    }

    public double gapProduct() {
        return inner.gap() * outer.gap();
    }

    public double radiusProduct() {
        return inner.r() * outer.r();
    }

    /** The free kernel varies with the angle as exp(concentration·cos θ). */
    public double concentration(double tau) {
        return radiusProduct() / (2 * tau);
    }

    /** The free kernel varies with the radii as exp(−exponent). */
    public double exponent(double tau) {
        return separation / (4 * tau) * separation;
    }

    public boolean feelsWall(double tau) {
        return gapProduct() < WALL_OUT_OF_REACH * tau;
    }

    /** Whether both ends lie within √τ of the centre, where the transform's singular part would cancel. */
    public boolean isCentral(double tau) {
        return outer.r() * outer.r() < tau;
    }
}
