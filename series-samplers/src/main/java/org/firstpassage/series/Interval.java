package org.firstpassage.series;

import java.util.function.ToDoubleFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.firstpassage.series.interval.IdealInterval;
import org.firstpassage.series.interval.IntervalImages;
import org.firstpassage.series.interval.ModeLaw;
import org.firstpassage.series.interval.Segment;
import org.firstpassage.series.interval.UnitIntervalExitTime;
import org.firstpassage.series.law.Arguments;
import org.firstpassage.series.law.IdealWall;
import org.firstpassage.series.law.PointMass;

/**
 * Diffusion on [0, L] between two walls, each absorbing or reflecting. The propagator is Σ φₙ(x₀)·φₙ(x)·exp(−kₙ²Dt),
 * with sines and cosines that meet the walls; a sum of images replaces it at short times. Densities and both tails of
 * every law have relative error below 1e-12, down to 1e-300. The samplers are exact and do not allocate.
 */
public final class Interval implements Domain {
    private final double length;
    private final double diffusion;
    private final IdealWall left;
    private final IdealWall right;
    private final IdealInterval axis;

    private Interval(double length, double diffusion, Wall leftWall, Wall rightWall) {
        this.length = length;
        this.diffusion = diffusion;
        left = IdealWall.of("leftWall", leftWall);
        right = IdealWall.of("rightWall", rightWall);
        axis = new IdealInterval(length, diffusion, left, right);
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
        return new Interval(length, diffusion, leftWall, rightWall);
    }

    /**
     * Returns the law of the first contact with an absorbing wall. Between two such walls its survival function is
     * (4/π)·Σ sin(kπx₀/L)·exp(−k²π²Dt/L²)/k over odd k; with one, it is that of the interval mirrored in the other.
     *
     * @param x0 the start, in [0, L]
     * @return the law; all its mass is at 0 for a start on an absorbing wall, and at infinity if no wall absorbs
     */
    public Law exitTime(double x0) {
        Arguments.within("x0", x0, 0, length);
        if (!axis.absorbs()) {
            return PointMass.NEVER;
        }
        return axis.gap(x0) == 0 ? PointMass.AT_ONCE : axis.exitTimeLaw(x0);
    }

    /**
     * Returns the law of the position at time t, given survival: the propagator over its integral. For a start on an
     * absorbing wall this is the limit of starts that approach it.
     *
     * @param x0 the start, in [0, L]
     * @param t the time; 0 gives the start and infinity the slowest mode
     * @return the law on [0, L]
     */
    public Law position(double x0, double t) {
        Arguments.within("x0", x0, 0, length);
        if (Arguments.nonNegative("t", t) == 0) {
            return new PointMass(x0);
        }
        Segment segment = new Segment(length, left, right, x0);
        ToDoubleFunction<UniformRandomProvider> sampler = rng -> axis.position(x0, t, rng);
        double spread = Math.sqrt(diffusion) * Math.sqrt(t);
        double tau = spread / length * (spread / length);
        return tau < UnitIntervalExitTime.IMAGES_BELOW
                ? new IntervalImages(segment, 2 * spread, sampler)
                : ModeLaw.ofDiffusion(segment, tau, sampler);
    }

    /**
     * Returns the probability that an exit at time t is through the right wall: that wall's share of the flux. At
     * t = 0, at infinity and for a start on a wall it is the limit.
     *
     * @param x0 the start, in [0, L]
     * @param t the exit time, 0 or more
     * @return the probability, with relative error below 1e-12
     * @throws IllegalArgumentException if no wall absorbs
     */
    public double rightExitProbability(double x0, double t) {
        Arguments.within("x0", x0, 0, length);
        Arguments.nonNegative("t", t);
        if (!axis.absorbs()) {
            throw Arguments.noExit(t);
        }
        return axis.rightShare(x0, t);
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
        double right = rightExitProbability(coordinate("start", start), t);
        out[0] = rng.nextDouble() < right ? length : 0;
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

    IdealInterval axis() {
        return axis;
    }

    private double coordinate(String name, double[] point) {
        Arguments.point(name, point, 1);
        return Arguments.within(name, point[0], 0, length);
    }
}
