package org.firstpassage.series.layer.sampler;

import org.apache.commons.rng.UniformRandomProvider;
import org.firstpassage.series.law.IdealWall;
import org.firstpassage.series.layer.Layer;
import org.firstpassage.series.layer.sampler.WallStep.Given;
import org.firstpassage.series.random.CentredExit;
import org.firstpassage.series.random.RoundDirections;
import org.firstpassage.series.random.Ziggurat;
import org.firstpassage.series.round.sampler.RoundPosition;
import org.firstpassage.series.round.spectrum.RoundSpectrum;

/**
 * Follows a path through a round layer, by centred hops and, near a wall, by {@link WallStep}s. A walk has a budget of
 * steps. When that is spent, the laws give the rest of the path, which is exact since a path has no memory.
 */
final class LayerWalk {
    /** Measured: so many steps take about as long as a draw from the laws. */
    private static final int BUDGET = 3000;

    /** A wall step is taken from gaps below this many of its √t. Any value is right, and the speed hardly depends on it. */
    private static final double ZONE = 0.7;

    private final Layer layer;
    private final UniformRandomProvider rng;
    private final WallStep step;
    private final double[] point;
    private final double[] shift;
    private final boolean turns;
    private int stepsLeft = BUDGET;
    private double r;
    private double time;

    /** The walk moves {@code point}. If that is empty, only the radius is followed. */
    LayerWalk(Layer layer, double[] point, UniformRandomProvider rng) {
        this.layer = layer;
        this.point = point;
        this.rng = rng;
        turns = point.length > 0;
        shift = turns ? new double[point.length] : point;
        step = new WallStep(layer, turns, rng);
    }

    static boolean absorbsAt(Layer layer, double r) {
        return (r == layer.lower() && layer.lowerWall() == Double.POSITIVE_INFINITY)
                || (r == layer.upper() && layer.upperWall() == Double.POSITIVE_INFINITY);
    }

    /** Moves the point, at the radius r0, until the horizon. Returns the time of an earlier exit, or infinity. */
    double hop(double r0, double horizon) {
        r = r0;
        time = 0;
        boolean mayEscape = turns && horizon == Double.POSITIVE_INFINITY && !layer.bounded() && point.length == 3;
        while (time < horizon) {
            boolean inner = isNearerToInner();
            double gap = inner ? r - layer.lower() : layer.upper() - r;
            double left = horizon - time;
            if (gap * gap * (1 / (WallStep.REACH * WallStep.REACH + 14)) >= left) {
                stepFreely(left);
                break;
            }
            if (--stepsLeft < 0) {
                return Math.min(horizon, time) + new LawDraws(layer, rng).hop(r, left, point);
            }
            double root = WallStep.longestRoot(layer, inner, gap);
            if (gap < ZONE * root) {
                boolean last = left <= root * root;
                stepByWall(inner, last ? Math.sqrt(left) : root, Given.NOTHING);
                if (step.taken()) {
                    return time;
                }
                time = last ? horizon : time;
            } else if (mayEscape) {
                if (!comesBack()) {
                    break;
                }
            } else if (turns) {
                hopCentred(gap, horizon);
            } else {
                hopRadius(gap);
            }
        }
        return Double.POSITIVE_INFINITY;
    }

    /** Moves the point for the time τ, given survival: the first walk that survives, or else a draw from the laws. */
    void survive(double r0, double tau) {
        r = r0;
        if (takesOneStep(tau, Given.SURVIVAL)) {
            return;
        }
        double[] start = point.clone();
        boolean hopeless = absorbsAt(layer, r0) || tau == Double.POSITIVE_INFINITY;
        while (stepsLeft > 0 && !hopeless) {
            if (hop(r0, tau) == Double.POSITIVE_INFINITY) {
                return;
            }
            System.arraycopy(start, 0, point, 0, start.length);
        }
        new LawDraws(layer, rng).survive(r0, tau, point);
    }

    /** Moves the point to its exit, given that this is at the time τ. */
    void exit(double r0, double tau) {
        LawDraws laws = new LawDraws(layer, rng);
        boolean inner = laws.leavesByInner(r0, tau);
        double gap = inner ? r0 - layer.lower() : layer.upper() - r0;
        if (Math.sqrt(tau) < WallStep.longestRoot(layer, inner, gap)) {
            r = r0;
            stepByWall(inner, Math.sqrt(tau), Given.EXIT);
        } else {
            laws.place(r0, tau, inner ? layer.lower() : layer.upper(), point);
        }
    }

    private boolean takesOneStep(double tau, Given given) {
        boolean inner = isNearerToInner();
        double gap = inner ? r - layer.lower() : layer.upper() - r;
        double root = Math.sqrt(tau);
        if (gap < 2 * root && root < WallStep.longestRoot(layer, inner, gap)) {
            stepByWall(inner, root, given);
            return true;
        }
        return false;
    }

    private boolean isNearerToInner() {
        return !layer.solid() && !(r - layer.lower() > layer.upper() - r);
    }

    private void stepByWall(boolean inner, double root, Given given) {
        step.take(inner, r, root, given);
        r = step.radius();
        time += step.duration();
        if (turns) {
            step.move(point);
        }
    }

    private void stepFreely(double tau) {
        double deviation = Math.sqrt(2 * tau);
        for (int i = 0; i < point.length; i++) {
            point[i] += deviation * Ziggurat.gaussian(rng);
        }
    }

    private void hopCentred(double size, double horizon) {
        double exit = time + size * size * CentredExit.sample(point.length, rng);
        if (exit <= horizon) {
            RoundDirections.uniform(size, rng, shift);
        } else {
            RoundPosition.of(RoundSpectrum.of(point.length, IdealWall.ABSORBING))
                    .centre()
                    .position((horizon - time) / (size * size), size, rng, shift);
        }
        time = exit;
        for (int i = 0; i < point.length; i++) {
            point[i] += shift[i];
        }
        moveTo(RoundDirections.length(point, 1));
    }

    /**
     * Walks back to the zone of a sphere in open space, unless the path escapes for good. A hop that is weighted by the
     * harmonic function 1/r ends at a uniform radius. Such hops are sure to come back, with the weight r/r₀.
     */
    private boolean comesBack() {
        double wall = layer.lower();
        double least = r * rng.nextDouble();
        if (least > wall + ZONE * WallStep.longestRoot(layer, true, 0)) {
            return false;
        }
        for (double gap = r - wall; gap >= ZONE * WallStep.longestRoot(layer, true, gap); gap = r - wall) {
            double rise = gap * RoundDirections.signedUniform(rng);
            double versine = (gap - rise) * (gap + rise) / (2 * r * (r + rise));
            time += gap * gap * CentredExit.sample(3, rng);
            moveTo(r + rise);
            RoundDirections.turn(point, r * (1 - versine), r * Math.sqrt(versine * (2 - versine)), rng);
        }
        return least < r;
    }

    /** In space the radius leaves an interval about it as a flat path does, but by each end in proportion to its radius. */
    private void hopRadius(double size) {
        if (layer.dimension() == 3 && size < r) {
            time += size * size * CentredExit.sample(1, rng);
            moveTo(r + Math.copySign(size, size + r * RoundDirections.signedUniform(rng)));
            return;
        }
        time += size * size * CentredExit.sample(layer.dimension(), rng);
        double cosine = RoundDirections.signedUniform(rng);
        if (layer.dimension() == 2) {
            double u = Ziggurat.gaussian(rng);
            double v = Ziggurat.gaussian(rng);
            cosine = (u - v) * (u + v) / (u * u + v * v);
        }
        moveTo(Math.sqrt((r - size) * (r - size) + 2 * r * size * (1 + cosine)));
    }

    /** Undoes any rounding across a wall. */
    private void moveTo(double radius) {
        r = radius < layer.lower() ? layer.lower() : (radius > layer.upper() ? layer.upper() : radius);
    }
}
