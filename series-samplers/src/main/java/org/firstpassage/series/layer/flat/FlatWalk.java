package org.firstpassage.series.layer.flat;

import org.apache.commons.rng.UniformRandomProvider;
import org.firstpassage.series.layer.Layer;
import org.firstpassage.series.math.Exponentials;
import org.firstpassage.series.random.Ziggurat;

/**
 * A path in a flat layer. The walls and the sink are its marks. Between them it goes by exits from centred intervals, and
 * at a mark by a step so short that no other mark is in reach.
 */
final class FlatWalk {
    /** This many moves cost about as much as inverting the laws, which then ends the walk. */
    static final int MOST_MOVES = 10_000;

    /** A mark with gap² above this multiple of the time is reached with a probability of about 2^-64. */
    private static final double OUT_OF_REACH = 168;

    /** A mark this many 1/|v| upstream is reached with probability e^(−45) &lt; 2^-64. */
    private static final double FAR_UPSTREAM = 45;

    /** In a centred interval with this |v|·radius, over half of the driftless exit times are kept. */
    private static final double WIDEST_TILT = 2.5;

    private static final double NEVER = Double.POSITIVE_INFINITY;

    private FlatWalk() {}

    /**
     * Moves {@code point[index]} for the given time. Returns the time of the exit, or infinity. After
     * {@link #MOST_MOVES} it stops where it is, and returns minus the time used, or −0.
     */
    static double walk(Layer layer, double[] point, int index, double horizon, UniformRandomProvider rng) {
        double x = point[index];
        double drift = layer.drift();
        double speed = Math.abs(drift);
        double widest = WIDEST_TILT / speed;
        double sink = layer.sink() > 0 ? layer.sinkAt() : Double.NaN;
        double used = 0;
        for (int move = 0; move < MOST_MOVES; move++) {
            double below = sink <= x ? sink : 0;
            double above = sink > x ? sink : layer.upper();
            boolean downwards = x - below <= above - x;
            double mark = downwards ? below : above;
            double gap = Math.abs(x - mark);
            double reactivity = layer.reactivityAt(mark);
            double left = horizon - used;
            if ((gap == 0 && reactivity == NEVER) || !(left > 0)) {
                point[index] = x;
                return gap == 0 && reactivity == NEVER ? Math.min(used, horizon) : NEVER;
            }
            double other = downwards ? above - x : x - below;
            if (mark == sink && sink > 0 && sink < layer.upper()) {
                other = Math.min(other, downwards ? x : layer.upper() - x);
            }
            double taken;
            if (other == NEVER || isOutOfReach(other, speed, left)) {
                taken = step(layer, mark, reactivity, x, left, point, index, rng);
                return taken < NEVER ? Math.min(used + taken, horizon) : NEVER;
            } else if (gap > 0 && (above == NEVER || speed * (drift > 0 ? x - below : above - x) > FAR_UPSTREAM)) {
                // Only one mark can be reached first, so it may as well absorb.
                double target = above == NEVER || drift < 0 ? below : above;
                taken = besideWall(target, NEVER, x, x > target ? 1 : -1, drift, left, point, index, rng);
                if (taken == NEVER) {
                    return NEVER;
                }
                x = target;
            } else if (gap == 0 || (reactivity < NEVER && gap < 0.04 * Math.min(other, widest))) {
                taken = safeTime(other, speed);
                double exit = step(layer, mark, reactivity, x, taken, point, index, rng);
                if (exit < NEVER) {
                    return Math.min(used + exit, horizon);
                }
                x = point[index];
            } else {
                double radius = Math.min(gap, widest);
                taken = FlatMoves.centredTime(radius, drift, rng);
                if (taken > left) {
                    point[index] = x + FlatMoves.centredOffset(radius, drift, left, rng);
                    return NEVER;
                }
                boolean up = FlatMoves.leavesUpwards(radius, drift, rng);
                x = up != downwards && radius == gap
                        ? mark
                        : Math.min(above, Math.max(below, up ? x + radius : x - radius));
            }
            used += taken;
        }
        point[index] = x;
        return -used;
    }

    /** Whether a cloud between reflecting walls has become exponential, to 2^-60, by the time τ. */
    static boolean isStationary(Layer layer, double tau) {
        double peclet = Math.abs(layer.drift()) * layer.upper();
        double reduced = tau / layer.upper() / layer.upper();
        return !layer.hasExit() && (Math.PI * Math.PI + 0.25 * peclet * peclet) * reduced > 44 + 0.6 * peclet;
    }

    static double stationary(Layer layer, UniformRandomProvider rng) {
        double speed = Math.max(Math.abs(layer.drift()), Exponentials.TINY_GAP / layer.upper());
        double gap = -Math.log1p(-rng.nextDouble() * Exponentials.complement(speed * layer.upper())) / speed;
        return layer.drift() < 0 ? gap : layer.upper() - gap;
    }

    private static boolean isOutOfReach(double distance, double speed, double time) {
        double rest = distance - speed * time;
        return rest > 0 && rest * rest >= OUT_OF_REACH * time;
    }

    /** The time t at which √(168·t) + |v|·t reaches the distance. */
    private static double safeTime(double distance, double speed) {
        double root = 2 * distance / (Math.sqrt(OUT_OF_REACH) + Math.sqrt(OUT_OF_REACH + 4 * speed * distance));
        return root * root;
    }

    /** A step beside one mark. Returns the time of the exit or infinity, and stores the end. */
    private static double step(
            Layer layer,
            double mark,
            double reactivity,
            double x,
            double time,
            double[] point,
            int index,
            UniformRandomProvider rng) {
        if (mark == 0 || mark == layer.upper()) {
            return besideWall(mark, reactivity, x, mark == 0 ? 1 : -1, layer.drift(), time, point, index, rng);
        }
        double end = x + layer.drift() * time + Math.sqrt(2 * time) * Ziggurat.gaussian(rng);
        double exit = FlatMoves.sinkTime(x - mark, end - mark, reactivity, time, rng);
        point[index] = exit < NEVER ? mark : end;
        return exit;
    }

    private static double besideWall(
            double wall,
            double reactivity,
            double x,
            int inwards,
            double drift,
            double time,
            double[] point,
            int index,
            UniformRandomProvider rng) {
        double gap = Math.abs(x - wall);
        double away = inwards * drift;
        if (!(time * (1 + away * away) < 0x1p900)) {
            double exit =
                    reactivity > 0 ? FlatMoves.passage(gap + Ziggurat.exponential(rng) / reactivity, away, rng) : NEVER;
            exit = exit <= time ? exit : NEVER;
            point[index] = exit < NEVER ? wall : wall + inwards * distantGap(away, time, rng);
            return exit;
        }
        double result = FlatMoves.besideWall(gap, away, reactivity, time, rng);
        boolean taken = Double.doubleToRawLongBits(result) < 0;
        point[index] = taken ? wall : wall + inwards * result;
        return taken ? -result : NEVER;
    }

    /** The gap of a survivor after so long a time that the start is forgotten. */
    private static double distantGap(double away, double time, UniformRandomProvider rng) {
        if (away == 0) {
            return Math.sqrt(2) * Math.sqrt(time) * Math.abs(Ziggurat.gaussian(rng));
        }
        return away < 0 ? Ziggurat.exponential(rng) / -away : away * time;
    }
}
