package org.firstpassage.series;

import org.apache.commons.rng.UniformRandomProvider;
import org.firstpassage.series.law.Arguments;
import org.firstpassage.series.law.PointMass;
import org.firstpassage.series.math.Exponentials;
import org.firstpassage.series.random.Ziggurat;
import org.firstpassage.series.wedge.WedgeAngle;
import org.firstpassage.series.wedge.WedgeRadius;

/**
 * Diffusion in an infinite wedge with reflecting sides. The apex is the origin, and angles run from 0 on the positive x
 * axis to the opening Θ. With z = r·r₀/2Dt and ν = nπ/Θ, the propagator is
 * exp(−(r² + r₀²)/4Dt)·[I₀(z) + 2·Σ I_ν(z)·cos νθ₀·cos νθ]/(2ΘDt). Densities and both tails of both laws have relative
 * error below 1e-12, down to 1e-300. The samplers are exact, take constant time and do not allocate.
 *
 * <p>A point that lies beyond a side by no more than rounding is taken to be on it. For Θ = 2π, a point with y = 0 and
 * x &gt; 0 is on the side at angle 0.
 */
public final class Wedge implements Domain {
    /** How far beyond a side a point may lie, relative to |x| + |y|. */
    private static final double ROUNDING = 0x1p-49;

    private final double opening;
    private final double rootDiffusion;
    private final double cosine;
    private final double sine;
    private final double bisectorX;
    private final double bisectorY;

    private Wedge(double opening, double diffusion) {
        this.opening = opening;
        rootDiffusion = Math.sqrt(diffusion);
        cosine = Math.cos(opening);
        sine = Math.sin(opening);
        bisectorX = Math.cos(0.5 * opening);
        bisectorY = Math.sin(0.5 * opening);
    }

    /**
     * Returns the wedge between the angles 0 and {@code opening}.
     *
     * @param opening Θ in radians, in (0, 2π]
     * @param diffusion the diffusion coefficient D, positive and finite
     * @return the wedge
     */
    public static Wedge of(double opening, double diffusion) {
        if (!(opening > 0 && opening <= 2 * Math.PI)) {
            throw Arguments.refusal("opening", "in (0, 2 pi]", opening);
        }
        return new Wedge(opening, Arguments.positive("diffusion", diffusion));
    }

    /**
     * Returns the law of the distance from the apex at time t, whose density is
     * (r/2Dt)·exp(−(r² + r₀²)/4Dt)·I₀(r·r₀/2Dt) for every opening.
     *
     * @param r0 the start's distance from the apex, 0 or more and finite
     * @param t the time; at 0 all the mass is at r0, and at infinity it is at infinity
     * @return the law on [0, ∞)
     */
    public Law radius(double r0, double t) {
        Arguments.within("r0", r0, 0, Double.MAX_VALUE);
        double unit = 2 * rootDiffusion * Math.sqrt(Arguments.nonNegative("t", t));
        if (unit == Double.POSITIVE_INFINITY) {
            return PointMass.NEVER;
        }
        return unit == 0 ? new PointMass(r0) : new WedgeRadius(r0, unit);
    }

    /**
     * Returns the law of the angle at time t, given the distance r from the apex. Its density is
     * [1 + 2·Σ (I_ν(z)/I₀(z))·cos νθ₀·cos νθ]/Θ. It is uniform if r₀ or r is 0 or t is infinite.
     *
     * @param r0 the start's distance from the apex, 0 or more and finite
     * @param angle0 the start's angle θ₀, in [0, Θ]
     * @param t the time, 0 or more
     * @param r the distance from the apex at that time, 0 or more and finite
     * @return the law on [0, Θ]
     */
    public Law angle(double r0, double angle0, double t, double r) {
        Arguments.within("r0", r0, 0, Double.MAX_VALUE);
        Arguments.within("angle0", angle0, 0, opening);
        Arguments.nonNegative("t", t);
        Arguments.within("r", r, 0, Double.MAX_VALUE);
        double unit = r0 == 0 || r == 0
                ? Double.POSITIVE_INFINITY
                : 2 * rootDiffusion * Math.sqrt(t) / (Math.sqrt(r0) * Math.sqrt(r));
        return unit == 0 ? new PointMass(angle0) : WedgeAngle.law(opening, angle0, unit);
    }

    @Override
    public int dimension() {
        return 2;
    }

    @Override
    public double sampleExitTime(double[] start, UniformRandomProvider rng) {
        check("start", start);
        return Double.POSITIVE_INFINITY;
    }

    /**
     * Refuses, because no side absorbs.
     *
     * @throws IllegalArgumentException always
     */
    @Override
    public void sampleExitPoint(double[] start, double t, UniformRandomProvider rng, double[] out) {
        throw Arguments.noExit(t);
    }

    /**
     * Draws the position at a finite time.
     *
     * @throws IllegalArgumentException if t is infinite, where the position has no limit
     */
    @Override
    public void samplePosition(double[] start, double t, UniformRandomProvider rng, double[] out) {
        check("start", start);
        Arguments.point("out", out, 2);
        move(start[0], start[1], Arguments.within("t", t, 0, Double.MAX_VALUE), rng, out);
    }

    /**
     * Moves a particle to a finite horizon, and returns infinity.
     *
     * @throws IllegalArgumentException if the horizon is infinite, where the position has no limit
     */
    @Override
    public double hop(double[] position, double horizon, UniformRandomProvider rng) {
        check("position", position);
        move(position[0], position[1], Arguments.within("horizon", horizon, 0, Double.MAX_VALUE), rng, position);
        return Double.POSITIVE_INFINITY;
    }

    /** A free step gives the radius. It stands as it is unless it crosses a side or the path winds about the apex. */
    private void move(double x, double y, double t, UniformRandomProvider rng, double[] out) {
        double deviation = Math.sqrt(2) * rootDiffusion * Math.sqrt(t);
        double stepX = Ziggurat.gaussian(rng);
        double stepY = Ziggurat.gaussian(rng);
        double endX = x + deviation * stepX;
        double endY = y + deviation * stepY;
        out[0] = endX;
        out[1] = endY;
        // In units of the deviation, dot and cross are z·cos φ and z·sin φ.
        double startX = x / deviation;
        double startY = y / deviation;
        double dot = startX * (startX + stepX) + startY * (startY + stepY);
        boolean direct = seesDirectly(x, y, endX, endY);
        if (deviation == 0 || (direct && dot > Exponentials.NEGLIGIBLE_EXPONENT)) {
            return;
        }
        double cross = startX * stepY - startY * stepX;
        double z = Math.sqrt(dot * dot + cross * cross);
        double excess = Ziggurat.exponential(rng) - (z + dot);
        if (direct && excess <= 0) {
            return;
        }
        // A step that overflows these products is far below the rounding of the start.
        double phi = dot < Double.POSITIVE_INFINITY ? Math.atan2(cross, dot) : 0;
        double angle = WedgeAngle.fold(opening, angleOf(x, y), phi, z, excess, rng);
        double radius = Math.hypot(endX, endY);
        out[0] = radius * Math.cos(angle);
        out[1] = radius * Math.sin(angle);
    }

    /** True only if the segment from a point of the wedge to another point stays inside: both are in a convex part. */
    private boolean seesDirectly(double x, double y, double endX, double endY) {
        boolean pastFirst = endY >= 0;
        boolean beforeSecond = depthBeforeSecond(endX, endY) >= 0;
        if (opening <= Math.PI) {
            return pastFirst && beforeSecond;
        }
        return (pastFirst && y >= 0)
                || (beforeSecond && depthBeforeSecond(x, y) >= 0)
                || (x * bisectorX + y * bisectorY > 0 && endX * bisectorX + endY * bisectorY > 0);
    }

    /** The signed distance from the line of the side at Θ. */
    private double depthBeforeSecond(double x, double y) {
        return x * sine - y * cosine;
    }

    /** The angle of a point that {@link #check} accepts. */
    private double angleOf(double x, double y) {
        double angle = Math.atan2(y, x);
        if (angle < 0) {
            angle += 2 * Math.PI;
        }
        if (angle <= opening) {
            return angle;
        }
        return angle - opening < 2 * Math.PI - angle ? opening : 0;
    }

    private void check(String name, double[] point) {
        Arguments.point(name, point, 2);
        double x = point[0];
        double y = point[1];
        double slack = -ROUNDING * Math.abs(x) - ROUNDING * Math.abs(y) - 4 * Double.MIN_VALUE;
        boolean pastFirst = y >= slack;
        boolean beforeSecond = depthBeforeSecond(x, y) >= slack;
        boolean inside = opening <= Math.PI
                ? pastFirst && beforeSecond && x * bisectorX + y * bisectorY >= slack
                : pastFirst || beforeSecond;
        if (!(inside && slack > Double.NEGATIVE_INFINITY)) {
            throw outside(name, x, y);
        }
    }

    private IllegalArgumentException outside(String name, double x, double y) {
        return new IllegalArgumentException(
                name + " must be finite and at an angle in [0, " + opening + "], but is (" + x + ", " + y + ")");
    }
}
