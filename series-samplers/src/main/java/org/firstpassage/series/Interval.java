package org.firstpassage.series;

import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.firstpassage.series.interval.Coordinate;
import org.firstpassage.series.interval.IdealInterval;
import org.firstpassage.series.interval.IntervalImages;
import org.firstpassage.series.interval.ModeLaw;
import org.firstpassage.series.interval.Segment;
import org.firstpassage.series.interval.UnitIntervalExitTime;
import org.firstpassage.series.law.Arguments;
import org.firstpassage.series.law.IdealWall;
import org.firstpassage.series.law.PointMass;
import org.firstpassage.series.law.SampledLaw;
import org.firstpassage.series.layer.Layer;
import org.firstpassage.series.layer.LayerUnits;
import org.firstpassage.series.layer.flat.FlatCoordinate;
import org.firstpassage.series.layer.law.LayerLaws;

/**
 * Diffusion on [0, L] or on the half-line, with any walls, and optionally a constant drift and a point sink. Densities and
 * both tails of every law have a relative error below 1e-11, down to 1e-300. Between walls that absorb or reflect, with no
 * drift or sink, the error is below 1e-12 and the samplers do not allocate. The samplers are exact. Instances are
 * immutable, thread-safe and cheap enough to make for a single draw.
 */
public final class Interval implements Domain, ExitLaws {
    private final double length;
    private final double diffusion;
    private final Wall leftWall;
    private final Wall rightWall;
    private final double drift;
    private final double sinkAt;
    private final double sink;
    private final Coordinate axis;

    private Interval(
            double length, double diffusion, Wall leftWall, Wall rightWall, double drift, double sinkAt, double sink) {
        this.length = length;
        this.diffusion = diffusion;
        this.leftWall = Objects.requireNonNull(leftWall, "leftWall");
        this.rightWall = Objects.requireNonNull(rightWall, "rightWall");
        this.drift = drift;
        this.sinkAt = sinkAt;
        this.sink = sink;
        boolean ideal = drift == 0
                && sink == 0
                && length < Double.POSITIVE_INFINITY
                && IdealWall.includes("leftWall", leftWall)
                && IdealWall.includes("rightWall", rightWall);
        axis = ideal ? new IdealInterval(length, diffusion, left(), right()) : newFlat();
    }

    /**
     * Returns the interval [0, length].
     *
     * @param length L, positive and finite
     * @param diffusion the diffusion coefficient D, positive and finite
     * @param leftWall the wall at 0
     * @param rightWall the wall at L
     * @return the interval
     * @throws IllegalArgumentException if a parameter is out of range, or L²/D is beyond the range of a double
     */
    public static Interval of(double length, double diffusion, Wall leftWall, Wall rightWall) {
        return new Interval(Arguments.positive("length", length), diffusion, leftWall, rightWall, 0, 0, 0);
    }

    /**
     * Returns the half-line [0, ∞). A particle that escapes for good has an infinite exit time, and a hop without a
     * horizon moves it to infinity.
     *
     * @param diffusion the diffusion coefficient D, positive and finite
     * @param wall the wall at 0, which is {@link Exit#LOWER}
     * @return the half-line
     * @since 1.1
     */
    public static Interval halfLine(double diffusion, Wall wall) {
        return new Interval(
                Double.POSITIVE_INFINITY, diffusion, Objects.requireNonNull(wall, "wall"), Wall.REFLECTING, 0, 0, 0);
    }

    /**
     * Returns this interval with a constant drift in place of any that it has.
     *
     * @param velocity v, finite and positive towards the right
     * @return the interval
     * @since 1.1
     */
    public Interval withDrift(double velocity) {
        if (!Double.isFinite(velocity)) {
            throw Arguments.refusal("velocity", "finite", velocity);
        }
        return new Interval(length, diffusion, leftWall, rightWall, velocity + 0.0, sinkAt, sink);
    }

    /**
     * Returns this interval with a point sink in place of any that it has. The sink takes the flux κ·p, where p is the
     * density at its place, and is {@link Exit#SINK}. On an absorbing wall it takes nothing.
     *
     * @param position the place of the sink, walls included
     * @param reactivity κ, a length over a time: 0 for no sink, and infinity for one that nothing passes
     * @return the interval
     * @since 1.1
     */
    public Interval withSink(double position, double reactivity) {
        Arguments.within("position", position, 0, axis.length());
        boolean idle = Arguments.nonNegative("reactivity", reactivity) == 0
                || (position == 0 && leftWall.equals(Wall.ABSORBING))
                || (position == length && rightWall.equals(Wall.ABSORBING));
        return new Interval(
                length, diffusion, leftWall, rightWall, drift, idle ? 0 : position + 0.0, idle ? 0 : reactivity);
    }

    @Override
    public Law exitTime(double x0) {
        if (!(axis instanceof IdealInterval ideal)) {
            return laws().exitTime(x0, rng -> axis.exitTime(x0, rng));
        }
        Arguments.within("x0", x0, 0, length);
        if (!ideal.absorbs()) {
            return PointMass.NEVER;
        }
        return ideal.gap(x0) == 0 ? PointMass.AT_ONCE : ideal.exitTimeLaw(x0);
    }

    @Override
    public Law exitTime(double x0, Exit exit) {
        return laws().exitTime(x0, exit);
    }

    @Override
    public double exitProbability(double x0, Exit exit) {
        return laws().exitProbability(x0, exit);
    }

    @Override
    public double logExitProbability(double x0, Exit exit) {
        return laws().logExitProbability(x0, exit);
    }

    @Override
    public double exitShare(double x0, double t, Exit exit) {
        if (axis instanceof IdealInterval ideal && ideal.absorbs() && (exit == Exit.LOWER || exit == Exit.UPPER)) {
            Arguments.within("x0", x0, 0, length);
            return ideal.share(x0, Arguments.nonNegative("t", t), exit == Exit.UPPER);
        }
        return laws().exitShare(x0, t, exit);
    }

    @Override
    public double decayRate(int k) {
        return laws().decayRate(k);
    }

    /**
     * Returns the law of the position at time t, given survival: the propagator over its integral. For a start on an
     * absorbing wall this is the limit of starts that approach it.
     *
     * @param x0 the start, in [0, L]
     * @param t the time; 0 gives the start, and infinity the limit of long times
     * @return the law on [0, L], where L is infinite for the half-line
     */
    public Law position(double x0, double t) {
        Arguments.within("x0", x0, 0, axis.length());
        if (Arguments.nonNegative("t", t) == 0) {
            return new PointMass(x0);
        }
        ToDoubleFunction<UniformRandomProvider> sampler = rng -> axis.position(x0, t, rng);
        if (!(axis instanceof IdealInterval)) {
            return SampledLaw.of(laws().position(x0, t), sampler);
        }
        Segment segment = new Segment(length, left(), right(), x0);
        double spread = Math.sqrt(diffusion) * Math.sqrt(t);
        double tau = spread / length * (spread / length);
        return tau < UnitIntervalExitTime.IMAGES_BELOW
                ? new IntervalImages(segment, 2 * spread, sampler)
                : ModeLaw.ofDiffusion(segment, tau, sampler);
    }

    /**
     * Returns {@link #exitShare} for the right wall.
     *
     * @param x0 the start, in [0, L]
     * @param t the exit time, 0 or more
     * @return the probability that an exit at time t is through the right wall
     * @throws IllegalArgumentException if nothing can leave
     */
    public double rightExitProbability(double x0, double t) {
        return exitShare(x0, t, Exit.UPPER);
    }

    @Override
    public int dimension() {
        return 1;
    }

    @Override
    public double sampleExitTime(double[] start, UniformRandomProvider rng) {
        return axis.exitTime(coordinate("start", start), rng);
    }

    @Override
    public void sampleExitPoint(double[] start, double t, UniformRandomProvider rng, double[] out) {
        Arguments.point("out", out, 1);
        double x0 = coordinate("start", start);
        if (axis instanceof FlatCoordinate flat) {
            out[0] = flat.exitPoint(x0, Arguments.nonNegative("t", t), rng);
        } else {
            double right = rightExitProbability(x0, t);
            out[0] = rng.nextDouble() < right ? length : 0;
        }
    }

    @Override
    public void samplePosition(double[] start, double t, UniformRandomProvider rng, double[] out) {
        Arguments.point("out", out, 1);
        out[0] = axis.position(coordinate("start", start), Arguments.nonNegative("t", t), rng);
    }

    @Override
    public double hop(double[] position, double horizon, UniformRandomProvider rng) {
        coordinate("position", position);
        return axis.hop(position, 0, Arguments.nonNegative("horizon", horizon), rng);
    }

    /** Returns the interval with its length, diffusion coefficient, walls, drift and sink. */
    @Override
    public String toString() {
        return "Interval[length=" + length + ", diffusion=" + diffusion + ", " + leftWall
                + (length < Double.POSITIVE_INFINITY ? ", " + rightWall : "")
                + (drift == 0 ? "" : ", drift=" + drift)
                + (sink == 0 ? "" : ", sink=" + sink + " at " + sinkAt) + "]";
    }

    Coordinate axis() {
        return axis;
    }

    /** The same interval for the general methods, which serve ideal walls too. */
    FlatCoordinate flat() {
        return axis instanceof FlatCoordinate flat ? flat : newFlat();
    }

    private LayerLaws laws() {
        return flat().laws();
    }

    /** A half-line has no size, so its unit is the one that leaves times as they are. */
    private FlatCoordinate newFlat() {
        double size =
                length < Double.POSITIVE_INFINITY ? length : Math.sqrt(Arguments.positive("diffusion", diffusion));
        LayerUnits units = new LayerUnits("length", size, diffusion);
        Layer layer = new Layer(
                1,
                0,
                units.reduced(length),
                units.speed(leftWall.reactivity()),
                units.speed(rightWall.reactivity()),
                units.speed(drift),
                units.reduced(sinkAt),
                units.speed(sink));
        return new FlatCoordinate(layer, units);
    }

    private IdealWall left() {
        return IdealWall.of("leftWall", leftWall);
    }

    private IdealWall right() {
        return IdealWall.of("rightWall", rightWall);
    }

    private double coordinate(String name, double[] point) {
        Arguments.point(name, point, 1);
        return Arguments.within(name, point[0], 0, axis.length());
    }
}
