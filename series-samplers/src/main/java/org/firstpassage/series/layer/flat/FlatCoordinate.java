package org.firstpassage.series.layer.flat;

import org.apache.commons.rng.UniformRandomProvider;
import org.firstpassage.series.Exit;
import org.firstpassage.series.interval.Coordinate;
import org.firstpassage.series.law.Arguments;
import org.firstpassage.series.layer.Layer;
import org.firstpassage.series.layer.LayerUnits;
import org.firstpassage.series.layer.law.LayerLaws;

/** The samplers of a flat layer. They walk, and invert the laws only where a walk would take longer. */
public record FlatCoordinate(Layer layer, LayerUnits units) implements Coordinate {
    /** The moves that may be spent on finding a survivor. */
    private static final double SURVIVOR_MOVES = 200_000;

    /** A walk makes up to about this many moves in the time that it takes to cross between two marks. */
    private static final double MOVES_PER_CROSSING = 200;

    private static final double NEVER = Double.POSITIVE_INFINITY;

    @Override
    public double length() {
        return Math.min(units.length(layer.upper()), Double.MAX_VALUE);
    }

    @Override
    public boolean absorbs() {
        return layer.hasExit();
    }

    @Override
    public double exitTime(double x, UniformRandomProvider rng) {
        return absorbs() ? hop(new double[] {x}, 0, NEVER, rng) : NEVER;
    }

    @Override
    public double position(double x, double t, UniformRandomProvider rng) {
        double sink = layer.sinkAt();
        double spacing = sink > 0 && sink < layer.upper() ? Math.min(sink, layer.upper() - sink) : layer.upper();
        double moves = 10 + Math.min(2 * FlatWalk.MOST_MOVES, MOVES_PER_CROSSING * units.tau(t) / spacing / spacing);
        double[] point = new double[1];
        for (double spent = 0; spent < SURVIVOR_MOVES && !layer.absorbsAt(units.reduced(x)); spent += moves) {
            point[0] = x;
            if (hop(point, 0, t, rng) == NEVER) {
                return point[0];
            }
        }
        return laws().position(x, t).createSampler(rng).sample();
    }

    @Override
    public double hop(double[] point, int index, double horizon, UniformRandomProvider rng) {
        double tau = units.tau(horizon);
        if (FlatWalk.isStationary(layer, tau)) {
            point[index] = units.length(FlatWalk.stationary(layer, rng));
            return NEVER;
        }
        point[index] = units.reduced(point[index]);
        double exit = hasMirror() ? walkUnfolded(point, index, tau, rng) : FlatWalk.walk(layer, point, index, tau, rng);
        point[index] = units.length(exit == NEVER ? survivor(point[index]) : point[index]);
        if (Double.doubleToRawLongBits(exit) < 0) {
            double used = units.time(-exit);
            return Math.min(horizon, used) + invert(point, index, Math.max(0, horizon - used), rng);
        }
        return exit == NEVER ? NEVER : Math.min(horizon, units.time(exit));
    }

    /** The place of an exit at time t. */
    public double exitPoint(double x, double t, UniformRandomProvider rng) {
        if (!absorbs()) {
            throw Arguments.noExit(t);
        }
        double rest = rng.nextDouble();
        double place = Double.NaN;
        for (Exit exit : layer.exits()) {
            double share = rest >= 0 ? laws().exitShare(x, t, exit) : 0;
            if (share > 0) {
                place = layer.place(exit);
                rest -= share;
            }
        }
        return units.length(place);
    }

    public LayerLaws laws() {
        return new LayerLaws(layer, units, "x0");
    }

    private double invert(double[] point, int index, double horizon, UniformRandomProvider rng) {
        double x = point[index];
        double exit = laws().exitTime(x).createSampler(rng).sample();
        if (exit <= horizon && exit < NEVER) {
            point[index] = exitPoint(x, exit, rng);
            return exit;
        }
        point[index] = laws().position(x, horizon).createSampler(rng).sample();
        return NEVER;
    }

    private boolean hasMirror() {
        return layer.drift() == 0
                && layer.sink() == 0
                && layer.bounded()
                && (layer.lowerWall() == 0 || layer.upperWall() == 0);
    }

    /** Without drift a reflecting wall is a mirror, and the walk need not stop there. */
    private double walkUnfolded(double[] point, int index, double tau, UniformRandomProvider rng) {
        double length = layer.upper();
        double reactivity = layer.lowerWall() + layer.upperWall();
        boolean turned = layer.lowerWall() == 0;
        point[index] = turned ? length - point[index] : point[index];
        double exit =
                FlatWalk.walk(new Layer(1, 0, 2 * length, reactivity, reactivity, 0, 0, 0), point, index, tau, rng);
        double gap = Math.min(point[index], 2 * length - point[index]);
        point[index] = turned ? length - gap : gap;
        return exit;
    }

    /** Rounding must not put a survivor on an absorbing wall, or beyond any. */
    private double survivor(double x) {
        double lowest = layer.lowerWall() == NEVER ? Double.MIN_NORMAL : 0;
        double highest = layer.upperWall() == NEVER ? Math.nextDown(layer.upper()) : layer.upper();
        return x < lowest ? lowest : (x > highest ? highest : x);
    }
}
