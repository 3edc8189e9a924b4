package org.firstpassage.series;

import java.util.Objects;
import org.apache.commons.rng.UniformRandomProvider;
import org.firstpassage.series.law.Arguments;
import org.firstpassage.series.layer.Layer;
import org.firstpassage.series.layer.LayerUnits;
import org.firstpassage.series.layer.angle.LayerAngle;
import org.firstpassage.series.layer.law.LayerLaws;
import org.firstpassage.series.layer.sampler.RoundLayerDomain;

/**
 * An {@link Annulus} or a {@link Shell} about the origin: the laws and samplers that they share. Instances are
 * immutable, thread-safe and cheap enough to make for a single draw. The samplers are exact. A parameter out of range, or
 * NaN, throws {@link IllegalArgumentException}.
 *
 * @since 1.1
 */
public abstract sealed class HollowDomain implements Domain, ExitLaws permits Annulus, Shell {
    private final Layer layer;
    private final LayerUnits units;
    private final Wall innerWall;
    private final Wall outerWall;

    HollowDomain(
            int dimension, String name, double inner, double outer, double diffusion, Wall innerWall, Wall outerWall) {
        units = new LayerUnits(name, inner, diffusion);
        this.innerWall = Objects.requireNonNull(innerWall, outer < Double.POSITIVE_INFINITY ? "innerWall" : "wall");
        this.outerWall = Objects.requireNonNull(outerWall, "outerWall");
        layer = Layer.round(
                dimension,
                units.reduced(inner),
                units.reduced(outer),
                units.speed(innerWall.reactivity()),
                units.speed(outerWall.reactivity()));
    }

    static double finiteOuter(double inner, double outer) {
        if (!(outer > Arguments.positive("inner", inner) && outer < Double.POSITIVE_INFINITY)) {
            throw Arguments.refusal("outer", "finite and larger than inner", outer);
        }
        return outer;
    }

    @Override
    public Law exitTime(double r0) {
        return laws().exitTime(r0, rng -> sampleExitTime(onAxis(r0), rng));
    }

    @Override
    public Law exitTime(double r0, Exit exit) {
        return laws().exitTime(r0, exit);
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
     * absolute error below 1e-11. A start on an absorbing wall gives the limit of starts inside.
     *
     * @param r0 the start's distance from the centre, walls included
     * @param t the time, from 0 to infinity
     * @return the law, between the two radii
     */
    public Law radius(double r0, double t) {
        return laws().position(r0, t);
    }

    /**
     * Returns the law of the angle between the start and the position at time t, as seen from the centre, given
     * survival and the distance r from the centre. Its distribution function has an absolute error below 1e-10.
     *
     * @param r0 the start's distance from the centre, walls included
     * @param t the time, from 0 to infinity
     * @param r the end's distance from the centre, walls included
     * @return the law on [0, π]
     */
    public Law angle(double r0, double t, double r) {
        LayerLaws laws = laws();
        return LayerAngle.law(layer, laws.reduced("r0", r0), laws.tau(t), laws.reduced("r", r));
    }

    /**
     * Returns the law of the angle between the start and the exit point, as seen from the centre, given an exit through
     * one wall at time t. It is the limit of {@link #angle} at that wall, and as accurate.
     *
     * @param r0 the start's distance from the centre, walls included
     * @param t the exit time, from 0 to infinity
     * @param exit the wall
     * @return the law on [0, π]
     * @throws IllegalArgumentException if nothing can leave that way
     */
    public Law exitAngle(double r0, double t, Exit exit) {
        laws().requireOpen(exit);
        return angle(r0, t, units.length(layer.place(exit)));
    }

    @Override
    public int dimension() {
        return layer.dimension();
    }

    @Override
    public double sampleExitTime(double[] start, UniformRandomProvider rng) {
        return new RoundLayerDomain(layer, units).sampleExitTime(start, rng);
    }

    @Override
    public void sampleExitPoint(double[] start, double t, UniformRandomProvider rng, double[] out) {
        new RoundLayerDomain(layer, units).sampleExitPoint(start, t, rng, out);
    }

    @Override
    public void samplePosition(double[] start, double t, UniformRandomProvider rng, double[] out) {
        new RoundLayerDomain(layer, units).samplePosition(start, t, rng, out);
    }

    @Override
    public double hop(double[] position, double horizon, UniformRandomProvider rng) {
        return new RoundLayerDomain(layer, units).hop(position, horizon, rng);
    }

    /** Returns the shape with its radii, diffusion coefficient and walls. */
    @Override
    public String toString() {
        return getClass().getSimpleName() + "[inner=" + units.length(layer.lower()) + ", outer="
                + units.length(layer.upper()) + ", diffusion=" + units.diffusion() + ", " + innerWall
                + (layer.bounded() ? ", " + outerWall : "") + "]";
    }

    private LayerLaws laws() {
        return new LayerLaws(layer, units, "r0");
    }

    private double[] onAxis(double r0) {
        double[] point = new double[layer.dimension()];
        point[0] = r0;
        return point;
    }
}
