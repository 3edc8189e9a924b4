package org.firstpassage.series;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.firstpassage.series.law.Arguments;
import org.firstpassage.series.law.Units;
import org.firstpassage.series.random.RoundDirections;
import org.firstpassage.series.round.sampler.RoundPosition;
import org.firstpassage.series.round.sampler.RoundWalk;
import org.firstpassage.series.round.spectrum.Radius;
import org.firstpassage.series.round.spectrum.RadiusPair;
import org.firstpassage.series.sector.SectorAngle;
import org.firstpassage.series.sector.SectorWalk;
import org.firstpassage.series.sector.Sides;

/**
 * Diffusion in a sector of a disk, with reflecting sides and an absorbing arc of radius R. The apex is the origin, and
 * angles run from 0 on the positive x axis to the opening Θ. With ν = nπ/Θ and α a zero of J_ν, the modes are
 * J_ν(αr/R)·cos νθ·exp(−α²Dt/R²). The exit time and the radius have the laws of an absorbing {@link Disk}, for every
 * opening. Instances are immutable, thread-safe and cheap to make. A parameter out of range, or NaN, throws
 * {@link IllegalArgumentException}.
 *
 * <p>The samplers are exact. {@link #hop} needs no series, and is far faster than {@link #sampleExitPoint}.
 *
 * <p>A point that lies beyond a wall by no more than rounding is taken to be on it. For Θ = 2π, a point with y = 0 and
 * x &gt; 0 is on the side at angle 0.
 *
 * @since 1.1
 */
public final class Sector implements Domain {
    /** Before this reduced time a cloud is narrower than 1e-50 of the radius. */
    private static final double AT_ONCE = 1e-100;

    /** A point computed on the arc may lie this share of the radius outside it. */
    private static final double ROUNDING = 0x1p-50;

    /** Measured: until this reduced time, walking until a walk survives costs less than the series for the angle. */
    private static final double WALKS_UNTIL = 0.5;

    private final Sides sides;
    private final Units units;
    private final double diffusion;

    /** A power of two near 1/radius, which keeps squares in range and changes no digit. */
    private final double binaryScale;

    private Sector(double opening, double radius, double diffusion) {
        sides = new Sides(opening);
        units = new Units("radius", radius, diffusion);
        this.diffusion = diffusion;
        binaryScale = Math.scalb(1.0, -Math.getExponent(radius));
    }

    /**
     * Returns the sector between the angles 0 and {@code opening}.
     *
     * @param opening Θ in radians, in (0, 2π]
     * @param radius the radius R of the arc, positive and finite
     * @param diffusion the diffusion coefficient D, positive and finite
     * @return the sector
     */
    public static Sector of(double opening, double radius, double diffusion) {
        if (!(opening > 0 && opening <= 2 * Math.PI)) {
            throw Arguments.refusal("opening", "in (0, 2 pi]", opening);
        }
        return new Sector(opening, radius, diffusion);
    }

    /**
     * Returns the law of the time of the first contact with the arc. Its mean is (R² − r₀²)/4D.
     *
     * @param r0 the start's distance from the apex, in [0, R]
     * @return the law, as {@link Disk#exitTime(double)} gives it
     */
    public Law exitTime(double r0) {
        return disk().exitTime(r0);
    }

    /**
     * Returns the law of the distance from the apex at time t, given survival.
     *
     * @param r0 the start's distance from the apex, in [0, R]
     * @param t the time, from 0 to infinity
     * @return the law on [0, R], as {@link Disk#radius} gives it
     */
    public Law radius(double r0, double t) {
        return disk().radius(r0, t);
    }

    /**
     * Returns the law of the angle at time t, given survival and the distance r from the apex. It is uniform if r₀ or r
     * is 0 or t is infinite. Its distribution function has an absolute error below 1e-10. Where the density is below
     * 4e-11 of its peak and the arc is in reach, it is right to a factor of about 2.
     *
     * @param r0 the start's distance from the apex, in [0, R]
     * @param angle0 the start's angle θ₀, in [0, Θ]
     * @param t the time, from 0 to infinity
     * @param r the distance from the apex at that time, in [0, R]
     * @return the law on [0, Θ]
     */
    public Law angle(double r0, double angle0, double t, double r) {
        RadiusPair pair = RadiusPair.of(radiusOf("r0", r0), radiusOf("r", r), units.reduced(r - r0));
        Arguments.within("angle0", angle0, 0, sides.opening());
        double tau = tau(t);
        return SectorAngle.feelsArc(pair, tau)
                ? SectorAngle.law(sides, angle0, pair, tau)
                : wedge().angle(r0, angle0, t, r);
    }

    /**
     * Returns the law of the angle of the exit point, given an exit at time t. It is the limit of {@link #angle} at the
     * arc, and as accurate.
     *
     * @param r0 the start's distance from the apex, in [0, R]
     * @param angle0 the start's angle θ₀, in [0, Θ]
     * @param t the exit time, from 0 to infinity
     * @return the law on [0, Θ]
     */
    public Law exitAngle(double r0, double angle0, double t) {
        return angle(r0, angle0, t, units.size());
    }

    @Override
    public int dimension() {
        return 2;
    }

    @Override
    public double sampleExitTime(double[] start, UniformRandomProvider rng) {
        return units.time(RoundWalk.exitTime(2, radiusOf("start", start), rng));
    }

    @Override
    public void sampleExitPoint(double[] start, double t, UniformRandomProvider rng, double[] out) {
        Radius place = radiusOf("start", start);
        double tau = tau(t);
        Arguments.point("out", out, 2);
        RadiusPair pair = RadiusPair.of(place, Radius.RIM, place.gap());
        if (tau >= AT_ONCE && (sides.tilesTheDisk() || SectorAngle.isDirect(pair, tau))) {
            reduce(start, out);
            SectorWalk.exitDirectly(sides, place, tau, rng, out);
            restore(out);
        } else {
            drawAngle(start, t, units.size(), rng, out);
        }
    }

    @Override
    public void samplePosition(double[] start, double t, UniformRandomProvider rng, double[] out) {
        Radius place = radiusOf("start", start);
        double tau = tau(t);
        Arguments.point("out", out, 2);
        if (RoundPosition.isOutOfReach(place.gap(), tau)) {
            wedge().samplePosition(start, t, rng, out);
        } else if (tau <= WALKS_UNTIL || sides.tilesTheDisk()) {
            reduce(start, out);
            if (tau >= AT_ONCE) {
                SectorWalk.move(sides, place, tau, rng, out);
            }
            restore(out);
        } else {
            double[] inDisk = new double[2];
            disk().samplePosition(start, t, rng, inDisk);
            drawAngle(start, t, distance(inDisk), rng, out);
        }
    }

    @Override
    public double hop(double[] position, double horizon, UniformRandomProvider rng) {
        Radius place = radiusOf("position", position);
        double tau = units.tau(Arguments.nonNegative("horizon", horizon));
        if (place.gap() == 0) {
            return 0;
        }
        if (RoundPosition.isOutOfReach(place.gap(), tau)) {
            return wedge().hop(position, horizon, rng);
        }
        reduce(position, position);
        double exit = SectorWalk.hop(sides, place, tau, rng, position);
        restore(position);
        return exit == Double.POSITIVE_INFINITY ? exit : Math.min(horizon, units.time(exit));
    }

    /** Returns the shape with its opening, radius and diffusion coefficient. */
    @Override
    public String toString() {
        return "Sector[opening=" + sides.opening() + ", radius=" + units.size() + ", diffusion=" + diffusion + "]";
    }

    private Disk disk() {
        return Disk.of(units.size(), diffusion, Wall.ABSORBING);
    }

    private Wedge wedge() {
        return Wedge.of(sides.opening(), diffusion);
    }

    /** Writes a point at the distance r, whose angle is drawn from its law. */
    private void drawAngle(double[] start, double t, double r, UniformRandomProvider rng, double[] out) {
        Law law = angle(distance(start), sides.angleOf(start[0], start[1]), t, r);
        double angle = law.createSampler(rng).sample();
        out[0] = units.reduced(r) * Math.cos(angle);
        out[1] = units.reduced(r) * Math.sin(angle);
        restore(out);
    }

    private double distance(double[] point) {
        return Math.min(units.size(), Math.hypot(point[0], point[1]));
    }

    private void reduce(double[] start, double[] out) {
        out[0] = units.reduced(start[0]);
        out[1] = units.reduced(start[1]);
    }

    /** Returns to the caller's units, and undoes any rounding across the arc. */
    private void restore(double[] point) {
        double scale = units.size();
        do {
            point[0] *= scale;
            point[1] *= scale;
            scale = 1 - 0x1p-52;
        } while (RoundDirections.length(point, binaryScale) > units.size() * binaryScale);
    }

    private double tau(double t) {
        return units.tau(Arguments.nonNegative("t", t));
    }

    private Radius radiusOf(String name, double radius) {
        return Radius.of(units, Arguments.within(name, radius, 0, units.size()));
    }

    private Radius radiusOf(String name, double[] point) {
        Arguments.point(name, point, 2);
        double radius = units.size() * binaryScale;
        double length = RoundDirections.length(point, binaryScale);
        double gap = (radius - length) / radius;
        if (!(gap >= -ROUNDING && sides.contains(point[0], point[1]))) {
            throw outside(name, point);
        }
        return new Radius(gap > 0 ? length / radius : 1, gap > 0 ? gap : 0);
    }

    private IllegalArgumentException outside(String name, double[] point) {
        return new IllegalArgumentException(name + " must lie within the radius " + units.size()
                + " and at an angle in [0, " + sides.opening() + "], but is " + Arrays.toString(point));
    }
}
