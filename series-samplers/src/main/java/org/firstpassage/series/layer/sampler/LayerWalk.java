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
    static final int BUDGET = 30_000;

    /** A wall is reached with probability under 1e-17 if its distance squared is this many times the time. */
    private static final double FREE_FROM = 170;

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

    /** Moves the point, at the radius r0, until the horizon. Returns the time of an earlier exit, or infinity. */
    double hop(double r0, double horizon) {
        return hopOutTo(r0, Double.POSITIVE_INFINITY, horizon);
    }

    /** The same, but the point goes back to its start unless it exits. */
    double hopOrReturn(double r0, double horizon) {
        double[] start = point.clone();
        double exit = hop(r0, horizon);
        if (exit == Double.POSITIVE_INFINITY) {
            System.arraycopy(start, 0, point, 0, start.length);
        }
        return exit;
    }

    /** The same as {@link #hop}, but the walk pauses after a step that ends beyond the radius {@code far}. */
    double hopOutTo(double r0, double far, double horizon) {
        r = r0;
        time = 0;
        return walk(far, horizon);
    }

    /**
     * Moves the point for the time τ by the first walk that survives, or leaves it if none does within so many steps. A
     * first step beside a wall is drawn given survival, which only leaves out walks that would fail.
     */
    boolean survives(double r0, double tau, int steps) {
        double[] start = point.clone();
        while (stepsLeft > BUDGET - steps) {
            r = r0;
            time = 0;
            boolean inner = isNearerToInner();
            double longest = WallStep.longestRoot(layer, inner, gap(inner));
            double root = Math.min(Math.sqrt(tau), longest);
            if (gap(inner) < root) {
                stepsLeft--;
                stepByWall(inner, root, Given.SURVIVAL);
                time = root < longest ? tau : time;
            }
            if (walk(Double.POSITIVE_INFINITY, tau) == Double.POSITIVE_INFINITY) {
                return true;
            }
            System.arraycopy(start, 0, point, 0, start.length);
        }
        return false;
    }

    /** Moves the point to an exit by the given wall at the time τ, if one step lasts that long. */
    boolean exitsInOneStep(double r0, double tau, boolean inner) {
        r = r0;
        double root = Math.sqrt(tau);
        boolean fits = root < WallStep.longestRoot(layer, inner, gap(inner));
        if (fits) {
            stepByWall(inner, root, Given.EXIT);
        }
        return fits;
    }

    double radius() {
        return r;
    }

    /** How long the path has run. It is the horizon or more, unless the walk has paused or exited. */
    double time() {
        return time;
    }

    private double walk(double far, double horizon) {
        boolean mayEscape = horizon == Double.POSITIVE_INFINITY && !layer.bounded() && point.length == 3;
        while (time < horizon && r <= far) {
            boolean inner = isNearerToInner();
            double gap = gap(inner);
            double left = horizon - time;
            if (gap * gap * (1 / FREE_FROM) >= left) {
                stepFreely(left);
                time = horizon;
            } else if (--stepsLeft < 0) {
                double exit = time + new LawDraws(layer, rng).hop(r, left, point);
                time = horizon;
                return exit;
            } else if (gap < ZONE * WallStep.longestRoot(layer, inner, gap)) {
                double root = WallStep.longestRoot(layer, inner, gap);
                boolean last = left <= root * root;
                stepByWall(inner, last ? Math.sqrt(left) : root, Given.NOTHING);
                if (step.taken()) {
                    return time;
                }
                time = last ? horizon : time;
            } else if (mayEscape) {
                time = comesBack() ? time : horizon;
            } else if (turns) {
                hopCentred(gap, horizon);
            } else {
                hopRadius(gap);
            }
        }
        return Double.POSITIVE_INFINITY;
    }

    private double gap(boolean inner) {
        return inner ? r - layer.lower() : layer.upper() - r;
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
