package org.firstpassage.series.layer;

import java.util.ArrayList;
import java.util.List;
import org.firstpassage.series.Exit;

/**
 * Diffusion with D = 1 between two walls. The generator is (m·f′)′/m with the weight m = exp(drift·x)·x^(dimension − 1).
 * A disk or ball has {@code lower} = 0, and an exterior or half-line has {@code upper} = ∞; a wall that is not there
 * has reactivity 0. Walls and sink are given by their reactivity, from 0 to ∞. Only flat layers have drift or a sink.
 */
public record Layer(
        int dimension,
        double lower,
        double upper,
        double lowerWall,
        double upperWall,
        double drift,
        double sinkAt,
        double sink) {
    /** On a half-line, κ·√t would overflow for a stronger sink. Under 1e-150 of the particles pass it, so none do. */
    private static final double STRONGEST_OPEN_SINK = 1e160;

    public Layer {
        sink = sink > STRONGEST_OPEN_SINK && upper == Double.POSITIVE_INFINITY ? Double.POSITIVE_INFINITY : sink;
    }

    public static Layer round(int dimension, double lower, double upper, double lowerWall, double upperWall) {
        return new Layer(dimension, lower, upper, lowerWall, upperWall, 0, 0, 0);
    }

    /** The part between two places. A new end absorbs, and the sink goes unless it lies inside or on an old wall. */
    public Layer between(double low, double high) {
        boolean keepsSink = (sinkAt > low || low < lower) && (sinkAt < high || high > upper);
        return new Layer(
                dimension,
                Math.max(low, lower),
                Math.min(high, upper),
                low < lower ? lowerWall : Double.POSITIVE_INFINITY,
                high > upper || high == Double.POSITIVE_INFINITY ? upperWall : Double.POSITIVE_INFINITY,
                drift,
                keepsSink ? sinkAt : 0,
                keepsSink ? sink : 0);
    }

    /** Whether this is a disk or a ball. */
    public boolean solid() {
        return dimension > 1 && lower == 0;
    }

    public boolean bounded() {
        return upper < Double.POSITIVE_INFINITY;
    }

    public double place(Exit exit) {
        return exit == Exit.LOWER ? lower : (exit == Exit.UPPER ? upper : sinkAt);
    }

    public double reactivity(Exit exit) {
        return exit == Exit.LOWER ? lowerWall : (exit == Exit.UPPER ? upperWall : sink);
    }

    /** The ways by which particles leave. */
    public List<Exit> exits() {
        List<Exit> open = new ArrayList<>(3);
        for (Exit exit : Exit.values()) {
            if (reactivity(exit) > 0) {
                open.add(exit);
            }
        }
        return open;
    }

    /** The reactivity of the wall and the sink that lie at x, together. */
    public double reactivityAt(double x) {
        double wall = x == lower ? lowerWall : (x == upper ? upperWall : 0);
        return x == sinkAt ? wall + sink : wall;
    }

    /** Whether x lies on an absorbing wall. */
    public boolean absorbsAt(double x) {
        return (x == lower && lowerWall == Double.POSITIVE_INFINITY)
                || (x == upper && upperWall == Double.POSITIVE_INFINITY);
    }

    /** Whether any wall or the sink takes particles. */
    public boolean hasExit() {
        return lowerWall > 0 || upperWall > 0 || sink > 0;
    }
}
