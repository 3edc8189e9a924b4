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

    /** The logarithms of a solution and of its flux m·f′. */
    private record Level(double value, double flux) {}

    public double log(Exit exit) {
        double place = layer.place(exit);
        double reactivity = layer.reactivity(exit);
        boolean downwards = place < start || place == layer.lower();
        Level behind = meeting(downwards, start);
        Level arrived = advance(behind, start, place);
        Level ahead = meeting(!downwards, place);
        double wronskian = logSum(sunk(arrived, place).flux + ahead.value, arrived.value + ahead.flux);
        double taken = exit == Exit.SINK ? Math.log(reactivity) + ahead.value + logWeight(place) : ahead.flux;
        return source(behind) + taken - wronskian;
    }

    /** The logarithm of the probability of never leaving. */
    public double logNever() {
        if (!layer.hasExit()) {
            return 0;
        }
        if (!transientAtInfinity()) {
            return NONE;
        }
        Level behind = meeting(false, start);
        double far = Math.max(start, layer.sinkAt());
        Level beyond = sunk(advance(behind, start, far), far);
        return source(behind) - logSum(beyond.value, beyond.flux + logResistance(far, Double.POSITIVE_INFINITY));
    }

    private boolean transientAtInfinity() {
        return !layer.bounded() && (layer.dimension() == 3 || layer.drift() > 0);
    }

    private static double source(Level level) {
        return level.value == NONE ? 0 : level.value;
    }

    private Level meeting(boolean upper, double r) {
        if (upper && !layer.bounded()) {
            double far = Math.max(r, layer.sinkAt());
            Level level = transientAtInfinity()
                    ? new Level(logResistance(far, Double.POSITIVE_INFINITY), 0)
                    : new Level(0, NONE);
            return advance(level, far, r);
        }
        double wall = upper ? layer.upper() : layer.lower();
        double log = Math.log(upper ? layer.upperWall() : layer.lowerWall());
        return advance(new Level(Math.min(0, -log), Math.min(0, log) + logWeight(wall)), wall, r);
    }

    private Level advance(Level level, double from, double to) {
        if (from == to) {
            return level;
        }
        double sink = layer.sinkAt();
        if (layer.sink() > 0 && Math.min(from, to) < sink && sink < Math.max(from, to)) {
            return advance(advance(level, from, sink), sink, to);
        }
        double flux = sunk(level, from).flux;
        return flux == NONE
                ? level
                : new Level(logSum(level.value, flux + logResistance(Math.min(from, to), Math.max(from, to))), flux);
    }

    private Level sunk(Level level, double r) {
        return layer.sink() > 0 && r == layer.sinkAt()
                ? new Level(level.value, logSum(level.flux, level.value + Math.log(layer.sink()) + logWeight(r)))
                : level;
    }

    private double logWeight(double r) {
        return layer.dimension() == 1 ? layer.drift() * (r - start) : (layer.dimension() - 1) * Math.log(r);
    }

    private double logResistance(double low, double high) {
        double length = high - low;
        if (layer.dimension() == 2) {
            return Math.log(Math.log1p(length / low));
        }
        if (layer.dimension() == 3) {
            return (high < Double.POSITIVE_INFINITY ? Math.log(length / high) : 0) - Math.log(low);
        }
        double speed = Math.abs(layer.drift());
        double effective = speed * length < 0x1p-60 ? length : Exponentials.complement(speed * length) / speed;
        return Math.log(effective) - logWeight(layer.drift() > 0 ? low : high);
    }
}
