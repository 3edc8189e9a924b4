package org.firstpassage.series.sector;

import org.apache.commons.rng.UniformRandomProvider;

/**
 * The two reflecting sides, at the angles 0 and Θ. An unfolded angle is held as a point and a count of turns, as
 * atan2(y, x) + 2π·turns, so that most folds need no trigonometry.
 */
public final class Sides {
    /** How far beyond a side a point may lie, relative to |x| + |y|. */
    private static final double ROUNDING = 0x1p-49;

    /** An angle of more openings than this has too few digits left to be folded, and is uniform once folded. */
    private static final double MOST_FOLDS = 0x1p24;

    private final double opening;
    private final double cosine;
    private final double sine;

    public Sides(double opening) {
        this.opening = opening;
        cosine = Math.cos(opening);
        sine = Math.sin(opening);
    }

    public double opening() {
        return opening;
    }

    /** Whether Θ is π/n to rounding. Mirror images then tile the disk, and whole turns do not change a fold. */
    public boolean tilesTheDisk() {
        double images = Math.PI / opening;
        return Math.abs(images - Math.rint(images)) <= 0x1p-51 * images;
    }

    /** Whether a finite point lies between the sides, or beyond one by no more than rounding. */
    public boolean contains(double x, double y) {
        double slack = slack(x, y);
        boolean pastFirst = y >= slack;
        boolean beforeSecond = depthBeforeSecond(x, y) >= slack;
        // Rounding lets a very narrow sector meet its opposite, which the sign of x tells apart.
        return opening <= Math.PI
                ? pastFirst && beforeSecond && (opening > 1 || x >= slack)
                : pastFirst || beforeSecond;
    }

    /** The turns of a point that {@link #contains} accepts: 1 if its angle is above π. Its y must not be −0. */
    int turnsOf(double x, double y) {
        return y < 0 && (x < 0 || y < slack(x, y) || opening > 2 * Math.PI - 2 * ROUNDING) ? 1 : 0;
    }

    /** The angle of a point that {@link #contains} accepts. */
    public double angleOf(double x, double y) {
        return Math.max(0, Math.min(opening, Math.atan2(y + 0.0, x) + 2 * Math.PI * turnsOf(x, y + 0.0)));
    }

    /** What a straight step adds to the turns: ±1 if it crosses the negative x axis. It has no branch to mispredict. */
    static int turnsGained(double x, double y, double endX, double endY) {
        int below = signBit(y);
        int crosses = (below ^ signBit(endY)) & ~(below ^ signBit(x * endY - y * endX));
        return crosses * (1 - 2 * below);
    }

    /** Folds an unfolded angle into [0, Θ]. One that is infinite or NaN stands for a start that is forgotten. */
    double fold(double angle, UniformRandomProvider rng) {
        double openings = angle / opening;
        if (!(Math.abs(openings) < MOST_FOLDS)) {
            return opening * rng.nextDouble();
        }
        return Math.min(opening, Math.abs(angle - 2 * Math.rint(0.5 * openings) * opening));
    }

    /** Folds a point of about unit size, whose unfolded angle has these turns and this much more. */
    void fold(double[] point, int turns, double more, UniformRandomProvider rng) {
        double x = point[0];
        double y = point[1];
        if (turns == 0 && more == 0) {
            // The mirror at 0 leaves an angle in [0, π], and the mirror at Θ serves for one up to 2Θ.
            double height = Math.abs(y);
            double depth = opening < Math.PI ? Math.min(0, depthBeforeSecond(x, height)) : 0;
            point[0] = x - 2 * depth * sine;
            point[1] = height + 2 * depth * cosine;
            if (point[1] >= 0) {
                return;
            }
        }
        double angle =
                fold(Math.abs(more) <= Double.MAX_VALUE ? Math.atan2(y, x) + 2 * Math.PI * turns + more : more, rng);
        double radius = Math.sqrt(x * x + y * y);
        point[0] = radius * Math.cos(angle);
        point[1] = radius * Math.sin(angle);
    }

    /** The signed distance from the line of the side at Θ. */
    private double depthBeforeSecond(double x, double y) {
        return x * sine - y * cosine;
    }

    private static double slack(double x, double y) {
        return -ROUNDING * Math.abs(x) - ROUNDING * Math.abs(y) - 4 * Double.MIN_VALUE;
    }

    private static int signBit(double value) {
        return (int) (Double.doubleToRawLongBits(value) >>> 63);
    }
}
