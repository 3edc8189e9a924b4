package org.firstpassage.series.layer.transform;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.rootfinder.BrentSolver;
import org.firstpassage.series.layer.Layer;
import org.firstpassage.series.math.Complex;

/**
 * The decay rates of a layer. A phase that passes n·π once, at the n-th wave number, finds each directly. A first mode
 * that is nearly flat or bound to a wall has no phase to speak of, and is a root of the Wronskian instead.
 */
public final class DecayRates {
    private static final BrentSolver SOLVER = new BrentSolver(0x1p-53, Double.MIN_VALUE, 0);

    private DecayRates() {}

    /** The slowest rate. In an unbounded layer that is v²/4, where the continuum begins, unless a mode is bound. */
    public static DecayRate slowest(Layer layer) {
        double edge = 0.25 * layer.drift() * layer.drift();
        if (!layer.bounded()) {
            boolean bound = layer.drift() < 0 && Resolvent.mismatch(layer, edge) < 0;
            return bound ? fromWronskian(layer, edge) : new DecayRate(edge, 0);
        }
        // The second wave number is at least π/2ℓ, so this bracket holds one root.
        double small = 1 / (layer.upper() - layer.lower());
        boolean nearlyFlat = phase(layer, small) > Math.PI;
        return nearlyFlat ? fromWronskian(layer, edge + 1.5 * small * small) : fromPhase(layer, 1);
    }

    /** The n-th rate of a bounded layer, from 1. */
    public static DecayRate of(Layer layer, int n) {
        return n == 1 ? slowest(layer) : fromPhase(layer, n);
    }

    private static DecayRate fromWronskian(Layer layer, double above) {
        DoubleUnaryOperator mismatch = rate -> Resolvent.mismatch(layer, rate);
        // K₀ has no value at 0.
        double least = layer.dimension() == 2 ? 0x1p-900 : 0;
        boolean positive = layer.hasExit() && mismatch.applyAsDouble(least) > 0;
        double rate = positive ? SOLVER.findRoot(mismatch, least, above) : 0;
        return new DecayRate(rate, rate - 0.25 * layer.drift() * layer.drift());
    }

    /** The walls and the sink add between 0 and 3π to the phase kℓ. */
    private static DecayRate fromPhase(Layer layer, int n) {
        double unit = 1 / (layer.upper() - layer.lower());
        double low = Math.max(1, (n - 3.0) * Math.PI) * unit;
        double k = SOLVER.findRoot(wave -> phase(layer, wave) - n * Math.PI, low, (n + 1.5) * Math.PI * unit);
        return new DecayRate(k * k + 0.25 * layer.drift() * layer.drift(), k * k);
    }

    /**
     * The phase that an outgoing wave H gains across the layer, plus arg(κ ∓ H′/H) at each wall. The sink raises the
     * cotangent of the phase by κ/k.
     */
    private static double phase(Layer layer, double k) {
        double phase = 0;
        if (!layer.solid()) {
            Complex decay = logDecay(layer, k, layer.lower());
            phase = Math.atan2(decay.im(), layer.lowerWall() + decay.re()) - lead(layer, k, layer.lower());
        }
        double from = layer.lower();
        if (layer.sink() > 0) {
            phase += k * (layer.sinkAt() - from);
            double turns = Math.PI * Math.floor(phase / Math.PI);
            double sine = Math.abs(Math.sin(phase - turns));
            phase = sine == 0 ? phase : turns + Math.atan2(sine, Math.cos(phase - turns) + layer.sink() / k * sine);
            from = layer.sinkAt();
        }
        Complex decay = logDecay(layer, k, layer.upper());
        return phase
                + k * (layer.upper() - from)
                + lead(layer, k, layer.upper())
                + Math.atan2(decay.im(), layer.upperWall() - decay.re());
    }

    /** −H′/H. */
    private static Complex logDecay(Layer layer, double k, double r) {
        return switch (layer.dimension()) {
            case 1 -> new Complex(0.5 * layer.drift(), k);
            case 2 -> CylinderFunctions.decayRatio(new Complex(0, k * r)).times(new Complex(0, k));
            default -> new Complex(1 / r, k);
        };
    }

    /** The phase of a cylindrical wave less k·r, which rises from 0 to π/4. */
    private static double lead(Layer layer, double k, double r) {
        if (layer.dimension() != 2) {
            return 0;
        }
        Complex wave = CylinderFunctions.at(new Complex(0, k * r)).k0();
        return -Math.atan2(wave.im(), wave.re());
    }
}
