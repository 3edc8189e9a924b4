package org.firstpassage.series.layer.transform;

import org.firstpassage.series.layer.Layer;
import org.firstpassage.series.math.Complex;

/**
 * The Laplace transforms of a layer, each without its factor exp(−q·|y − x| + v·(y − x)/2). A start on an absorbing wall
 * stands for the limit of starts inside, over their gap.
 */
public final class Resolvent {
    private Resolvent() {}

    /** The time at which a particle from x first reaches y ≠ x. */
    public static Complex passage(Layer layer, Wave wave, double x, double y) {
        Solution behind = meeting(layer, wave, y < x, x);
        return source(behind).overAny(behind.advance(layer, wave, x, y).value());
    }

    /**
     * The density at y of particles from x. With {@code intoWall}, y is a wall, and the density is multiplied by the
     * larger of 1 and its reactivity, which keeps it finite where the wall absorbs.
     */
    public static Complex density(Layer layer, Wave wave, double x, double y, boolean intoWall) {
        boolean downwards = y < x || y == layer.lower();
        Solution behind = meeting(layer, wave, downwards, x);
        Solution ahead = meeting(layer, wave, !downwards, y);
        Complex ratio = source(behind).overAny(wronskian(layer, behind.advance(layer, wave, x, y), ahead, y));
        return intoWall ? ratio : ratio.times(ahead.value());
    }

    /** A real function of the rate that vanishes where it is a decay rate. It is positive below the first. */
    static double mismatch(Layer layer, double rate) {
        Wave wave = Wave.decaying(rate, layer.drift());
        double end = layer.bounded() ? layer.upper() : layer.lower();
        Complex wronskian = wronskian(layer, meeting(layer, wave, false, end), meeting(layer, wave, true, end), end);
        return wronskian
                .times(new Complex(0, wave.q().im() * (end - layer.lower())).exp())
                .re();
    }

    /** The solution at r that meets the upper or the lower wall. */
    private static Solution meeting(Layer layer, Wave wave, boolean upper, double r) {
        if (!upper) {
            return Solution.onWall(layer.lowerWall()).advance(layer, wave, layer.lower(), r);
        }
        if (layer.bounded()) {
            return Solution.onWall(layer.upperWall()).advance(layer, wave, layer.upper(), r);
        }
        double far = layer.sink() > 0 ? Math.max(r, layer.sinkAt()) : r;
        return Solution.fromInfinity(layer, wave, far).advance(layer, wave, far, r);
    }

    private static Complex wronskian(Layer layer, Solution one, Solution other, double r) {
        Complex slope = r == layer.sinkAt() ? one.slope().plus(one.value().times(layer.sink())) : one.slope();
        return slope.times(other.value()).plus(one.value().times(other.slope()));
    }

    private static Complex source(Solution solution) {
        Complex value = solution.value();
        return value.re() == 0 && value.im() == 0 ? solution.slope() : value;
    }
}
