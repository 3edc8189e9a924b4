package org.firstpassage.series;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.firstpassage.series.law.Arguments;
import org.firstpassage.series.law.IdealWall;
import org.firstpassage.series.law.PointMass;
import org.firstpassage.series.law.Units;
import org.firstpassage.series.layer.Layer;
import org.firstpassage.series.layer.LayerUnits;
import org.firstpassage.series.layer.angle.LayerAngle;
import org.firstpassage.series.layer.law.LayerLaws;
import org.firstpassage.series.layer.sampler.RoundLayerDomain;
import org.firstpassage.series.random.CentredExit;
import org.firstpassage.series.random.RoundDirections;
import org.firstpassage.series.random.Ziggurat;
import org.firstpassage.series.round.green.RoundWallFactor;
import org.firstpassage.series.round.law.AngularLaw;
import org.firstpassage.series.round.law.RadialLaw;
import org.firstpassage.series.round.law.RoundExitTime;
import org.firstpassage.series.round.sampler.RoundPosition;
import org.firstpassage.series.round.sampler.RoundWalk;
import org.firstpassage.series.round.spectrum.Radius;
import org.firstpassage.series.round.spectrum.RadiusPair;
import org.firstpassage.series.round.spectrum.RoundSpectrum;

/**
 * A {@link Disk} or a {@link Ball} about the origin: the laws and samplers that they share. A parameter out of range, or
 * NaN, throws {@link IllegalArgumentException}.
 */
public abstract sealed class RoundDomain implements Domain, ExitLaws permits Disk, Ball {
    /** Before this reduced time a cloud is narrower than 1e-50 of the radius, and its laws are those of t = 0. */
    private static final double AT_ONCE = 1e-100;

    /** A point computed on the wall may lie this share of the radius outside it. */
    private static final double ROUNDING = 0x1p-50;

    private final int dimension;
    private final Units units;
    private final double diffusion;
    private final Wall wall;

    /** A power of two near 1/radius, which keeps squares in range and changes no digit. */
    private final double binaryScale;

    private final double scaledRadius;
    private final double inverseScaledRadius;
    private final RoundSpectrum spectrum;
    private final RoundPosition positions;

    /** A partly absorbing wall has no tabulated spectrum, so the disk or ball is then treated as a layer. */
    private final boolean reactive;

    RoundDomain(int dimension, double radius, double diffusion, Wall wall) {
        this.dimension = dimension;
        units = new Units("radius", radius, diffusion);
        this.diffusion = diffusion;
        this.wall = wall;
        binaryScale = Math.scalb(1.0, -Math.getExponent(radius));
        scaledRadius = radius * binaryScale;
        inverseScaledRadius = 1 / scaledRadius;
        reactive = !IdealWall.includes("wall", wall);
        spectrum = RoundSpectrum.of(dimension, reactive ? IdealWall.ABSORBING : IdealWall.of("wall", wall));
        positions = RoundPosition.of(spectrum);
    }

    /**
     * Returns the law of the time at which the wall takes the particle. Its mean is (R² − r₀²)/(2·d·D) + R/(d·κ) in d
     * dimensions. The density and both tails have a relative error below 1e-12, or 1e-11 for a reactive wall.
     *
     * @param r0 the start's distance from the centre, in [0, R]
     * @return the law; certain to be 0 from an absorbing wall, and infinite if the wall reflects
     */
    @Override
    public Law exitTime(double r0) {
        if (reactive) {
            double[] start = new double[dimension];
            start[0] = r0;
            return laws().exitTime(r0, rng -> sampleExitTime(start, rng));
        }
        Radius start = radiusOf("r0", r0);
        if (!spectrum.absorbing()) {
            return PointMass.NEVER;
        }
        return start.gap() == 0 ? PointMass.AT_ONCE : units.timeLaw(new RoundExitTime(dimension, start));
    }

    @Override
    public Law exitTime(double r0, Exit exit) {
        laws().requireOpen(exit);
        return exitTime(r0);
    }

    @Override
    public double exitProbability(double r0, Exit exit) {
        return laws().exitProbability(r0, exit);
    }

    @Override
    public double logExitProbability(double r0, Exit exit) {
        return laws().logExitProbability(r0, exit);
    }

    @Override
    public double exitShare(double r0, double t, Exit exit) {
        return laws().exitShare(r0, t, exit);
    }

    @Override
    public double decayRate(int k) {
        return laws().decayRate(k);
    }

    /**
     * Returns the law of the distance from the centre at time t, given survival. Its distribution function has an
     * absolute error below 1e-12, or 1e-11 for a reactive wall, and both tails keep their relative accuracy. A start on an absorbing wall gives the
     * limit of starts inside.
     *
     * @param r0 the start's distance from the centre, in [0, R]
     * @param t the time, from 0 to infinity
     * @return the law on [0, R]
     */
    public Law radius(double r0, double t) {
        if (reactive) {
            return laws().position(r0, t);
        }
        radiusOf("r0", r0);
        double tau = tau(t);
        return tau < AT_ONCE ? new PointMass(r0) : new RadialLaw(spectrum, units, r0, tau);
    }

    /**
     * Returns the law of the angle between the start and the position at time t, as seen from the centre, given
     * survival and the distance r from the centre. Its distribution function has an absolute error below 1e-10. Where
     * the density is below 4e-11 of its peak and the wall is in reach, it is right to a factor of 2. If r₀ or r is 0,
     * all directions are alike.
     *
     * @param r0 the start's distance from the centre, in [0, R]
     * @param t the time, from 0 to infinity
     * @param r the end's distance from the centre, in [0, R]
     * @return the law on [0, π]
     */
    public Law angle(double r0, double t, double r) {
        if (reactive) {
            LayerLaws laws = laws();
            return LayerAngle.law(laws.layer(), laws.reduced("r0", r0), laws.tau(t), laws.reduced("r", r));
        }
        RadiusPair pair = RadiusPair.of(radiusOf("r0", r0), radiusOf("r", r), units.reduced(r - r0));
        double tau = tau(t);
        if (r0 == 0 || r == 0) {
            return new AngularLaw(dimension, 0, versine -> 1);
        }
        double concentration = pair.concentration(tau);
        if (!(concentration * AT_ONCE < 1)) {
            return new PointMass(0);
        }
        return new AngularLaw(dimension, concentration, RoundWallFactor.of(spectrum, pair, Math.max(tau, AT_ONCE)));
    }

    /**
     * Returns the law of the angle between the start and the exit point, as seen from the centre, given an exit at time
     * t. It is the limit of {@link #angle} at the wall, and as accurate.
     *
     * @param r0 the start's distance from the centre, in [0, R]
     * @param t the exit time, from 0 to infinity
     * @return the law on [0, π]
     * @throws IllegalArgumentException if the wall reflects
     */
    public Law exitAngle(double r0, double t) {
        requireExit(t);
        return angle(r0, t, units.size());
    }

    @Override
    public int dimension() {
        return dimension;
    }

    @Override
    public double sampleExitTime(double[] start, UniformRandomProvider rng) {
        if (reactive) {
            return layered().sampleExitTime(start, rng);
        }
        Arguments.point("start", start, dimension);
        if (spectrum.absorbing() && start[0] == 0 && start[1] == 0 && start[dimension - 1] == 0) {
            return units.time(CentredExit.sample(dimension, rng));
        }
        Radius place = radiusOf("start", start);
        return spectrum.absorbing() ? units.time(RoundWalk.exitTime(dimension, place, rng)) : Double.POSITIVE_INFINITY;
    }

    @Override
    public void sampleExitPoint(double[] start, double t, UniformRandomProvider rng, double[] out) {
        if (reactive) {
            layered().sampleExitPoint(start, t, rng, out);
            return;
        }
        Radius place = radiusOf("start", start);
        double tau = tau(t);
        Arguments.point("out", out, dimension);
        requireExit(t);
        reduce(start, out);
        positions.exit(place, tau < AT_ONCE ? 0 : tau, rng, out);
        restore(out);
    }

    @Override
    public void samplePosition(double[] start, double t, UniformRandomProvider rng, double[] out) {
        if (reactive) {
            layered().samplePosition(start, t, rng, out);
            return;
        }
        Radius place = radiusOf("start", start);
        double tau = tau(t);
        Arguments.point("out", out, dimension);
        if (place.r() == 0) {
            positions.centre().position(tau, units.size(), rng, out);
        } else if (RoundPosition.isOutOfReach(place.gap(), tau)) {
            stepFreely(start, tau, rng, out);
        } else {
            reduce(start, out);
            if (tau >= AT_ONCE) {
                positions.move(place, tau, rng, out);
            }
            restore(out);
        }
    }

    @Override
    public double hop(double[] position, double horizon, UniformRandomProvider rng) {
        if (reactive) {
            return layered().hop(position, horizon, rng);
        }
        Radius place = radiusOf("position", position);
        double tau = units.tau(Arguments.nonNegative("horizon", horizon));
        if (spectrum.absorbing() && place.gap() == 0) {
            return 0;
        }
        if (!spectrum.absorbing() || RoundPosition.isOutOfReach(place.gap(), tau)) {
            samplePosition(position, horizon, rng, position);
            return Double.POSITIVE_INFINITY;
        }
        if (place.r() == 0) {
            return hopFromCentre(position, horizon, rng);
        }
        reduce(position, position);
        double exit = RoundWalk.hop(place, tau, rng, position);
        restore(position);
        return exit == Double.POSITIVE_INFINITY ? exit : Math.min(horizon, units.time(exit));
    }

    /** Returns the shape with its radius, diffusion coefficient and wall. */
    @Override
    public String toString() {
        return getClass().getSimpleName() + "[radius=" + units.size() + ", diffusion=" + diffusion + ", " + wall + "]";
    }

    private LayerLaws laws() {
        LayerUnits binary = new LayerUnits("radius", units.size(), diffusion);
        Layer layer = Layer.round(dimension, 0, binary.reduced(units.size()), 0, binary.speed(wall.reactivity()));
        return new LayerLaws(layer, binary, "r0");
    }

    private Domain layered() {
        LayerLaws laws = laws();
        return new RoundLayerDomain(laws.layer(), laws.units());
    }

    private double hopFromCentre(double[] position, double horizon, UniformRandomProvider rng) {
        double exit = units.time(CentredExit.sample(dimension, rng));
        if (exit <= horizon) {
            RoundDirections.uniform(1, rng, position);
            restore(position);
            return exit;
        }
        positions.centre().position(units.tau(horizon), units.size(), rng, position);
        return Double.POSITIVE_INFINITY;
    }

    private void stepFreely(double[] start, double tau, UniformRandomProvider rng, double[] out) {
        double deviation = units.size() * Math.sqrt(2 * tau);
        for (int i = 0; i < out.length; i++) {
            out[i] = start[i] + deviation * Ziggurat.gaussian(rng);
        }
    }

    private void reduce(double[] start, double[] out) {
        for (int i = 0; i < out.length; i++) {
            out[i] = units.reduced(start[i]);
        }
    }

    /** Returns to the caller's units, and undoes any rounding across the wall. */
    private void restore(double[] point) {
        double scale = units.size();
        do {
            for (int i = 0; i < point.length; i++) {
                point[i] *= scale;
            }
            scale = 1 - 0x1p-52;
        } while (RoundDirections.length(point, binaryScale) > scaledRadius);
    }

    private double tau(double t) {
        return units.tau(Arguments.nonNegative("t", t));
    }

    private Radius radiusOf(String name, double radius) {
        return Radius.of(units, Arguments.within(name, radius, 0, units.size()));
    }

    private Radius radiusOf(String name, double[] point) {
        Arguments.point(name, point, dimension);
        double length = RoundDirections.length(point, binaryScale);
        double gap = (scaledRadius - length) * inverseScaledRadius;
        if (!(gap >= -ROUNDING)) {
            throw outside(name, point);
        }
        return new Radius(gap > 0 ? length * inverseScaledRadius : 1, gap > 0 ? gap : 0);
    }

    private IllegalArgumentException outside(String name, double[] point) {
        return new IllegalArgumentException(
                name + " must lie within the radius " + units.size() + ", but is " + Arrays.toString(point));
    }

    private void requireExit(double t) {
        if (!spectrum.absorbing()) {
            throw Arguments.noExit(t);
        }
    }
}
