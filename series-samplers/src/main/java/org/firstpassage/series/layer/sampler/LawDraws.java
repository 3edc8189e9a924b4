package org.firstpassage.series.layer.sampler;

import org.apache.commons.rng.UniformRandomProvider;
import org.firstpassage.series.Exit;
import org.firstpassage.series.Law;
import org.firstpassage.series.layer.Layer;
import org.firstpassage.series.layer.LayerUnits;
import org.firstpassage.series.layer.angle.LayerAngle;
import org.firstpassage.series.layer.law.LayerLaws;
import org.firstpassage.series.random.RoundDirections;

/** Draws by inverting a round layer's laws. This is slow, but no slower for a long time or a rare survivor. */
record LawDraws(Layer layer, UniformRandomProvider rng) {
    private static final LayerUnits REDUCED = new LayerUnits("size", 1, 1);

    /** Moves a point at the radius r0, unless it is empty. Returns the time of an exit by the horizon, or infinity. */
    double hop(double r0, double horizon, double[] point) {
        double exit = layer.hasExit() ? exitTime(r0, horizon) : Double.POSITIVE_INFINITY;
        if (point.length > 0 && exit < Double.POSITIVE_INFINITY) {
            place(r0, exit, leavesByInner(r0, exit) ? layer.lower() : layer.upper(), point);
        } else if (point.length > 0 && (layer.bounded() || horizon < Double.POSITIVE_INFINITY)) {
            survive(r0, horizon, point);
        }
        return exit;
    }

    void survive(double r0, double tau, double[] point) {
        place(r0, tau, laws().position(r0, tau).inverseCumulativeProbability(uniform()), point);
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
        if (RoundDirections.length(point, 1) == 0) {
            RoundDirections.uniform(r, rng, point);
            return;
        }
        double angle = LayerAngle.law(layer, r0, tau, r).createSampler(rng).sample();
        RoundDirections.turn(point, r * Math.cos(angle), r * Math.sin(angle), rng);
    }

    private double exitTime(double r0, double horizon) {
        Law law = laws().exitTime(r0, unused -> Double.NaN);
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
