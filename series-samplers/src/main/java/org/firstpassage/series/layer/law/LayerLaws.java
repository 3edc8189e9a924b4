package org.firstpassage.series.layer.law;

import java.util.function.ToDoubleFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.firstpassage.series.Exit;
import org.firstpassage.series.Law;
import org.firstpassage.series.law.Arguments;
import org.firstpassage.series.layer.Layer;
import org.firstpassage.series.layer.LayerUnits;

/** The laws of a layer, in the caller's units and with the checks of the arguments. */
public record LayerLaws(Layer layer, LayerUnits units, String startName) {
    public Law exitTime(double start, ToDoubleFunction<UniformRandomProvider> sampler) {
        throw new UnsupportedOperationException();
    }

    public Law exitTime(double start, Exit exit) {
        throw new UnsupportedOperationException();
    }

    public double exitProbability(double start, Exit exit) {
        throw new UnsupportedOperationException();
    }

    public double logExitProbability(double start, Exit exit) {
        throw new UnsupportedOperationException();
    }

    public double exitShare(double start, double t, Exit exit) {
        throw new UnsupportedOperationException();
    }

    public double decayRate(int k) {
        throw new UnsupportedOperationException();
    }

    public Law position(double start, double t) {
        throw new UnsupportedOperationException();
    }

    public void requireOpen(Exit exit) {
        if (!(layer.reactivity(java.util.Objects.requireNonNull(exit, "exit")) > 0)) {
            throw new IllegalArgumentException("exit must be a way out of this shape, but nothing leaves by " + exit);
        }
    }

    public double reduced(String name, double x) {
        return units.reduced(Arguments.within(
                name, x, units.length(layer.lower()), Math.min(units.length(layer.upper()), Double.MAX_VALUE)));
    }

    public double tau(double t) {
        return units.tau(Arguments.nonNegative("t", t));
    }
}
