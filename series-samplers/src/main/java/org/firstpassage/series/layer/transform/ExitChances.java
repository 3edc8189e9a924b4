package org.firstpassage.series.layer.transform;

import static org.firstpassage.series.math.Exponentials.logSum;

import org.firstpassage.series.Exit;
import org.firstpassage.series.layer.Layer;
import org.firstpassage.series.math.Exponentials;

/**
 * The logarithms of the probabilities of the ways out, from one start. This is {@link Resolvent} at s = 0, where a layer
 * is a chain of resistances ∫ dr/m, and it treats a start on an absorbing wall in the same way.
 */
public record ExitChances(Layer layer, double start) {
    private static final double NONE = Double.NEGATIVE_INFINITY;

    /** The logarithms of a solution's value and slope. As in {@link Solution}, its growth against the drift is left out. */
    private record Level(double value, double slope) {}

    public double log(Exit exit) {
        double place = layer.place(exit);
        boolean downwards = place < start || place == layer.lower();
        Level behind = meeting(downwards, start);
        Level arrived = advance(behind, start, place);
        Level ahead = meeting(!downwards, place);
        double wronskian = logSum(sunk(arrived, place).slope + ahead.value, arrived.value + ahead.slope);
        double taken = exit == Exit.SINK ? Math.log(layer.sink()) + ahead.value : ahead.slope;
        return source(behind) + taken - wronskian + Math.min(0, layer.drift() * (place - start));
    }

    /** The logarithm of the probability of never leaving. */
    public double logNever() {
        if (!layer.hasExit()) {
            return 0;
        }
        double far = Math.max(start, layer.sinkAt());
        double escape = layer.bounded() ? NONE : logSlopeFromInfinity(far);
        if (escape == NONE) {
            return NONE;
        }
        Level behind = meeting(false, start);
        Level beyond = sunk(advance(behind, start, far), far);
        return source(behind) - logSum(beyond.value, beyond.slope - escape);
    }

    private double logSlopeFromInfinity(double r) {
        return Math.log(layer.dimension() == 3 ? 1 / r : Math.max(0, layer.drift()));
    }

    private static double source(Level level) {
        return level.value == NONE ? 0 : level.value;
    }

    private Level meeting(boolean upper, double r) {
        if (upper && !layer.bounded()) {
            double far = Math.max(r, layer.sinkAt());
            return advance(new Level(0, logSlopeFromInfinity(far)), far, r);
        }
        double log = Math.log(upper ? layer.upperWall() : layer.lowerWall());
        return advance(new Level(Math.min(0, -log), Math.min(0, log)), upper ? layer.upper() : layer.lower(), r);
    }

    private Level advance(Level level, double from, double to) {
        if (from == to) {
            return level;
        }
        double sink = layer.sinkAt();
        if (layer.sink() > 0 && Math.min(from, to) < sink && sink < Math.max(from, to)) {
            return advance(advance(level, from, sink), sink, to);
        }
        double slope = sunk(level, from).slope;
        double length = Math.abs(to - from);
        if (layer.dimension() == 1) {
            double tilt = layer.drift() * (to - from);
            double peclet = Math.abs(tilt);
            double resistance = peclet < 0x1p-60 ? length : length * Exponentials.complement(peclet) / peclet;
            return new Level(
                    logSum(level.value + Math.min(0, tilt), slope + Math.log(resistance)), slope - Math.max(0, tilt));
        }
        if (slope == NONE) {
            return level;
        }
        double resistance = from * (layer.dimension() == 2 ? Math.log1p(length / Math.min(from, to)) : length / to);
        return new Level(
                logSum(level.value, slope + Math.log(resistance)),
                slope + (layer.dimension() - 1) * Math.log(from / to));
    }

    private Level sunk(Level level, double r) {
        return layer.sink() > 0 && r == layer.sinkAt()
                ? new Level(level.value, logSum(level.slope, level.value + Math.log(layer.sink())))
                : level;
    }
}
