package org.firstpassage.series.layer.sampler;

import org.apache.commons.rng.UniformRandomProvider;
import org.firstpassage.series.layer.Layer;
import org.firstpassage.series.random.Ziggurat;

/**
 * Chooses the method of each draw in a round layer. All are exact, so the thresholds here affect only the speed.
 *
 * <p>A path that may be long is walked for a while. If it is still inside, the walk is forgotten, and the exit time is
 * drawn from the start, given that it is late.
 */
record LayerDraws(Layer layer, UniformRandomProvider rng) {
    private static final double NEVER = Double.POSITIVE_INFINITY;
    private static final double[] NO_POINT = {};

    // Times over the squared width of the layer, all measured.
    private static final double WALKED_FIRST = 0.03;
    private static final double LONG_FOR_A_TIME = 0.4;
    private static final double LONG_FOR_A_POINT = 12;

    /** From this time over the outer radius squared, the angle is nearly uniform, and seldom needs its law. */
    private static final double MIXED_FROM = 2;

    /** Measured: so many steps take about as long as the modes and the law of the angle. */
    private static final int STEPS_FOR_A_SURVIVOR = 1500;

    /** Outside a circle, a walk for longer than this many squared radii may take thousands of steps. */
    private static final double LONG_OUTSIDE = 1e12;

    double exitTime(double r0) {
        if (!layer.bounded() && layer.dimension() == 3) {
            return exitTimeOutsideSphere(r0);
        }
        if (!layer.bounded()) {
            return hopOutsideCircle(r0, NEVER, NO_POINT);
        }
        return lasts(LONG_FOR_A_TIME * widthSquared())
                ? hopLong(r0, NEVER, NO_POINT)
                : new LayerWalk(layer, NO_POINT, rng).hop(r0, NEVER);
    }

    /** Moves a point at the radius r0 until the horizon. Returns the time of an earlier exit, or infinity. */
    double hop(double r0, double horizon, double[] point) {
        if (!layer.bounded() && layer.dimension() == 2 && horizon > LONG_OUTSIDE * r0 * r0) {
            return hopOutsideCircle(r0, horizon, point);
        }
        return horizon > longForAPoint() && lasts(longForAPoint())
                ? hopLong(r0, horizon, point)
                : new LayerWalk(layer, point, rng).hop(r0, horizon);
    }

    /** Moves a point for the time τ, given survival: the first walk that survives, or else by the modes or the laws. */
    void survive(double r0, double tau, double[] point) {
        boolean late = ModeDraws.serves(layer, tau);
        if (!(tau > longForAPoint())) {
            LayerWalk walk = new LayerWalk(layer, point, rng);
            if (walk.survives(r0, tau, late ? STEPS_FOR_A_SURVIVOR : LayerWalk.BUDGET)) {
                return;
            }
        }
        LawDraws laws = new LawDraws(layer, rng);
        laws.place(r0, tau, late ? new ModeDraws(layer, r0, rng).radius(tau) : laws.radius(r0, tau), point);
    }

    /** Moves a point to its exit, given that this is at the time τ. */
    void exit(double r0, double tau, double[] point) {
        LawDraws laws = new LawDraws(layer, rng);
        boolean inner = laws.leavesByInner(r0, tau);
        if (tau <= LawDraws.AT_ONCE || !new LayerWalk(layer, point, rng).exitsInOneStep(r0, tau, inner)) {
            laws.place(r0, tau, wall(inner), point);
        }
    }

    /** The product r·p obeys a flat wall of reactivity h = κ + 1/a, which takes a path that advances by gap + E/h. */
    private double exitTimeOutsideSphere(double r0) {
        double a = layer.lower();
        double spared = 1 / (1 + layer.lowerWall() * a);
        if (rng.nextDouble() * r0 >= a * (1 - spared)) {
            return NEVER;
        }
        double root = (r0 - a + a * spared * Ziggurat.exponential(rng)) / Ziggurat.gaussian(rng);
        return 0.5 * root * root;
    }

    private double hopLong(double r0, double horizon, double[] point) {
        double walked = WALKED_FIRST * widthSquared();
        double exit = new LayerWalk(layer, point, rng).hopOrReturn(r0, walked);
        if (exit < NEVER) {
            return exit;
        }
        ModeDraws modes = new ModeDraws(layer, r0, rng);
        exit = modes.exitTimeAfter(walked);
        boolean leaves = exit <= horizon && exit < NEVER;
        if (point.length > 0) {
            double r = leaves ? wall(modes.leavesByInner(exit)) : modes.radius(horizon);
            new LawDraws(layer, rng).place(r0, Math.min(exit, horizon), r, point);
        }
        return leaves ? exit : NEVER;
    }

    private double hopOutsideCircle(double r0, double horizon, double[] point) {
        LayerWalk walk = new LayerWalk(layer, point, rng);
        double exit = walk.hopOutTo(r0, CircleTail.leastRadius(layer), horizon);
        double before = walk.time();
        double r = walk.radius();
        if (exit < NEVER || !(before < horizon)) {
            return exit;
        }
        double left = horizon - before;
        if (left <= CircleTail.lateFrom(r)) {
            return before + walk.hop(r, left);
        }
        exit = walk.hopOrReturn(r, CircleTail.lateFrom(r));
        if (exit < NEVER) {
            return before + exit;
        }
        exit = CircleTail.exitTime(layer, r, rng);
        boolean leaves = exit <= left && exit < NEVER;
        if (point.length > 0 && leaves) {
            new LawDraws(layer, rng).place(r, exit, layer.lower(), point);
        } else if (point.length > 0 && left < NEVER) {
            survive(r, left, point);
        }
        return leaves ? before + exit : NEVER;
    }

    /** Whether the mean exit time is likely to exceed τ. */
    private boolean lasts(double tau) {
        return RadialMode.roughSlowestRate(layer) * tau < 1;
    }

    private double longForAPoint() {
        return Math.min(LONG_FOR_A_POINT * widthSquared(), MIXED_FROM * layer.upper() * layer.upper());
    }

    private double widthSquared() {
        return (layer.upper() - layer.lower()) * (layer.upper() - layer.lower());
    }

    private double wall(boolean inner) {
        return inner ? layer.lower() : layer.upper();
    }
}
