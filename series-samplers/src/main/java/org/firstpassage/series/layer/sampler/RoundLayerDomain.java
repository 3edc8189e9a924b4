package org.firstpassage.series.layer.sampler;

import org.apache.commons.rng.UniformRandomProvider;
import org.firstpassage.series.Domain;
import org.firstpassage.series.layer.Layer;
import org.firstpassage.series.layer.LayerUnits;

/** The samplers of a round layer, in the caller's units and with the checks of the arguments. */
public record RoundLayerDomain(Layer layer, LayerUnits units) implements Domain {
    @Override
    public int dimension() {
        return layer.dimension();
    }

    @Override
    public double sampleExitTime(double[] start, UniformRandomProvider rng) {
        throw new UnsupportedOperationException();
    }

    @Override
    public void sampleExitPoint(double[] start, double t, UniformRandomProvider rng, double[] out) {
        throw new UnsupportedOperationException();
    }

    @Override
    public void samplePosition(double[] start, double t, UniformRandomProvider rng, double[] out) {
        throw new UnsupportedOperationException();
    }

    @Override
    public double hop(double[] position, double horizon, UniformRandomProvider rng) {
        throw new UnsupportedOperationException();
    }
}
