package org.firstpassage.series;

/** The two ends of a path, which the Green's function treats alike, and the difference of their radii. */
record ShellPair(Shell inner, Shell outer, double separation) {
    /** A path meets the wall with probability near e^(−gap·gap/τ), which is below rounding past this exponent. */
    private static final double WALL_OUT_OF_REACH = 45;

    /** Pairs a start and an end whose radius is larger by {@code outwards}, which may be negative. */
    static ShellPair of(Shell start, Shell end, double outwards) {
        return outwards >= 0 ? new ShellPair(start, end, outwards) : new ShellPair(end, start, -outwards);
    }

    static ShellPair of(Shell start, Shell end) {
        return of(start, end, start.r() < 0.5 ? end.r() - start.r() : start.gap() - end.gap());
    }

    double gapProduct() {
        return inner.gap() * outer.gap();
    }

    double radiusProduct() {
        return inner.r() * outer.r();
    }

    /** The free kernel varies with the angle as exp(concentration·cos θ). */
    double concentration(double tau) {
        return radiusProduct() / (2 * tau);
    }

    /** The free kernel varies with the radii as exp(−exponent). */
    double exponent(double tau) {
        return separation / (4 * tau) * separation;
    }

    boolean feelsWall(double tau) {
        return gapProduct() < WALL_OUT_OF_REACH * tau;
    }

    /** Whether both ends lie within √τ of the centre, where the transform's singular part would cancel. */
    boolean isCentral(double tau) {
        return outer.r() * outer.r() < tau;
    }
}
