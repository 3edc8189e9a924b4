package org.firstpassage.series.layer.law;

import java.util.Arrays;
import org.firstpassage.series.law.LogLaw;
import org.firstpassage.series.layer.Layer;
import org.firstpassage.series.layer.LayerUnits;
import org.firstpassage.series.math.LogIntegral;
import org.jspecify.annotations.Nullable;

/** The position or radius in a layer, given survival, in the caller's units. Its tails are integrals of the density. */
final class LayerPosition extends LogLaw {
    /** Breaks about the cloud's centre, in units of √t. Its standard deviation is √2 of them. */
    private static final double[] BREAKS = {-12, -5, 0, 5, 12};

    /** Beyond this many √t the cloud has fallen by e^(−900). */
    private static final double FAR = 60;

    /** From this exponent on, the slowest decay is left out of the logarithms. */
    private static final double LONG_DECAY = 100;

    private final Propagator propagator;
    private final Layer layer;
    private final LayerUnits units;
    private final double start;
    private final double tau;
    private final double drifted;
    private final Frame frame;
    private @Nullable LogIntegral whole;

    LayerPosition(Layer layer, LayerUnits units, double start, double tau) {
        super(units.length(layer.lower()), units.length(layer.upper()));
        propagator = new Propagator(layer);
        this.layer = layer;
        this.units = units;
        this.start = start;
        this.tau = tau;
        drifted = Math.max(layer.lower(), Math.min(layer.upper(), start + layer.drift() * tau));
        double length = layer.upper() - layer.lower();
        boolean late = tau > length * length || (drifted != start + layer.drift() * tau && tau > 0);
        boolean decayed = late && propagator.slowest().rate() * tau > LONG_DECAY;
        frame = decayed ? new Frame(0, propagator.slowest()) : Frame.NONE;
    }

    @Override
    public double logPdf(double x) {
        return logWeight(units.reduced(x)) - whole().log() - Math.log(units.length(1));
    }

    @Override
    public double logCdf(double x) {
        return whole().beyond(units.reduced(x), false).log() - whole().log();
    }

    @Override
    public double logSf(double x) {
        double y = units.reduced(x);
        double end = y + FAR * Math.sqrt(tau);
        if (layer.bounded() || y < farEnd() - 0.5 * FAR * Math.sqrt(tau)) {
            return whole().beyond(y, true).log() - whole().log();
        }
        return (end > y ? LogIntegral.of(this::logWeight, y, end).log() : logWeight(y)) - whole().log();
    }

    @Override
    protected boolean hasDensityAtLowerEnd() {
        return true;
    }

    @Override
    public double centre() {
        return getMean();
    }

    @Override
    public double width() {
        return units.length(Math.sqrt(reducedVariance()));
    }

    @Override
    public double guess(double p, boolean upperTail) {
        return units.length(whole().nodeAtShare(p, upperTail));
    }

    @Override
    public double getMean() {
        double middle = whole().nodeAtShare(0.5, false);
        return units.length(middle + whole().mean(y -> y - middle));
    }

    @Override
    public double getVariance() {
        return units.length(units.length(reducedVariance()));
    }

    private double reducedVariance() {
        double middle = whole().nodeAtShare(0.5, false);
        double offset = whole().mean(y -> y - middle);
        return whole().mean(y -> (y - middle - offset) * (y - middle - offset));
    }

    private double logWeight(double y) {
        boolean empty = layer.absorbsAt(y) || (y == 0 && layer.solid());
        return empty ? Double.NEGATIVE_INFINITY : propagator.logDensity(start, y, tau, frame);
    }

    private double farEnd() {
        return layer.bounded() ? layer.upper() : Math.max(start, drifted) + FAR * Math.sqrt(tau);
    }

    private LogIntegral whole() {
        LogIntegral known = whole;
        if (known == null) {
            double[] breaks = new double[BREAKS.length + 3];
            double end = farEnd();
            for (int i = 0; i < BREAKS.length; i++) {
                breaks[i] = Math.max(layer.lower(), Math.min(end, drifted + BREAKS[i] * Math.sqrt(tau)));
            }
            breaks[BREAKS.length] = layer.lower();
            breaks[BREAKS.length + 1] = end;
            breaks[BREAKS.length + 2] = layer.sink() > 0 ? Math.min(end, layer.sinkAt()) : end;
            known = LogIntegral.of(
                    this::logWeight, Arrays.stream(breaks).sorted().distinct().toArray());
            whole = known;
        }
        return known;
    }
}
