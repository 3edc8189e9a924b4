package org.firstpassage.series.layer.sampler;

import org.apache.commons.rng.UniformRandomProvider;
import org.firstpassage.series.Exit;
import org.firstpassage.series.Law;
import org.firstpassage.series.layer.Layer;
import org.firstpassage.series.layer.LayerUnits;
import org.firstpassage.series.layer.angle.LayerAngle;
import org.firstpassage.series.layer.law.LayerLaws;
import org.firstpassage.series.random.RoundDirections;

/** Draws from a round layer's laws. This is slow, but no slower for a long time or a rare survivor. */
record LawDraws(Layer layer, UniformRandomProvider rng) {
    private static final LayerUnits REDUCED = new LayerUnits("size", 1, 1);

    /** A start this near to the centre is the centre, for its square is near underflow. */
    private static final double CENTRAL = 1e-140;

    /** Up to this reduced time an exit is at the foot of its start, to rounding. */
    static final double AT_ONCE = 1e-100;

    /** While the first angular mode may be larger than this, a uniform direction is a poor proposal. */
    private static final double NEARLY_UNIFORM = 0.2;

    /** Moves a point at the radius r0, unless it is empty. Returns the time of an exit by the horizon, or infinity. */
    double hop(double r0, double horizon, double[] point) {
        double exit = layer.hasExit() ? exitTime(r0, horizon) : Double.POSITIVE_INFINITY;
        if (point.length > 0 && exit < Double.POSITIVE_INFINITY) {
            place(r0, exit, leavesByInner(r0, exit) ? layer.lower() : layer.upper(), point);
        } else if (point.length > 0 && (layer.bounded() || horizon < Double.POSITIVE_INFINITY)) {
            place(r0, horizon, radius(r0, horizon), point);
        }
        return exit;
    }

    /** Draws the radius at the time τ, given survival. */
    double radius(double r0, double tau) {
        return laws().position(r0, tau).inverseCumulativeProbability(uniform());
    }

    /** Draws the wall, given an exit at the time τ. */
    boolean leavesByInner(double r0, double tau) {
        if (layer.lowerWall() == 0 || layer.upperWall() == 0) {
            return layer.upperWall() == 0;
        }
        return uniform() < laws().exitShare(r0, tau, Exit.LOWER);
    }

    /** Moves a point from the radius r0 to r, where it is at the time τ. */
    void place(double r0, double tau, double r, double[] point) {
        if (r0 < CENTRAL) {
            RoundDirections.uniform(r, rng, point);
            return;
        }
        double angle = tau > AT_ONCE ? angle(r0, tau, r) : 0;
        RoundDirections.turn(point, r * Math.cos(angle), r * Math.sin(angle), rng);
    }

    /**
     * The direction has diffused for at least the time τ/upper². That bounds how far its density is from uniform, and so
     * decides most trials at a late time without the law.
     */
    private double angle(double r0, double tau, double r) {
        boolean plane = layer.dimension() == 2;
        double first = layer.bounded() ? Math.exp((plane ? -1 : -2) * (tau / layer.upper() / layer.upper())) : 1;
        if (first > NEARLY_UNIFORM) {
            return LayerAngle.law(layer, r0, tau, r).createSampler(rng).sample();
        }
        double ripple = layer.dimension() * first / (1 - 2 * first * first);
        Law law = null;
        while (true) {
            double angle = plane ? Math.PI * uniform() : Math.acos(RoundDirections.signedUniform(rng));
            double height = (1 + ripple) * uniform();
            if (height < 1 - ripple) {
                return angle;
            }
            law = law == null ? LayerAngle.law(layer, r0, tau, r) : law;
            if (height * (plane ? 1 / Math.PI : 0.5 * Math.sin(angle)) < law.density(angle)) {
                return angle;
            }
        }
    }

    private double exitTime(double r0, double horizon) {
        Law law = laws().exitTime(r0);
        double share = uniform();
        if (horizon < Double.POSITIVE_INFINITY && share > law.cumulativeProbability(horizon)) {
            return Double.POSITIVE_INFINITY;
        }
        return Math.min(horizon, law.inverseCumulativeProbability(share));
    }

    private LayerLaws laws() {
        return new LayerLaws(layer, REDUCED, "start");
    }

    private double uniform() {
        return Math.abs(RoundDirections.signedUniform(rng));
    }
}
