package org.firstpassage.series.layer.law;

import java.util.stream.DoubleStream;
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

    /** This close to the centre, or to an absorbing wall at 0, the density is a power of the distance. */
    private static final double POWER_LAW_BELOW = 0x1p-100;

    private static final double RESOLVED_TAIL = 1e-8;
    private static final int GUESS_HALVINGS = 16;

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

    /** Beyond the panels' resolution, the place where the density has fallen as far as the tail. */
    @Override
    public double guess(double p, boolean upperTail) {
        double near = whole().nodeAtShare(Math.max(p, RESOLVED_TAIL), upperTail);
        if (p < RESOLVED_TAIL) {
            double target = logWeight(near) + Math.log(p / RESOLVED_TAIL);
            double far = upperTail ? farEnd() : layer.lower();
            for (int i = 0; i < GUESS_HALVINGS; i++) {
                double middle = 0.5 * (near + far);
                boolean above = logWeight(middle) > target;
                near = above ? middle : near;
                far = above ? far : middle;
            }
        }
        return units.length(near);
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
        double least = POWER_LAW_BELOW * Math.min(1, Math.sqrt(tau));
        if (y < least && (layer.solid() || layer.absorbsAt(0))) {
            int power = Math.max(1, layer.dimension() - 1);
            return propagator.logDensity(start, least, tau, frame) + power * (Math.log(y) - Math.log(least));
        }
        return layer.absorbsAt(y) ? Double.NEGATIVE_INFINITY : propagator.logDensity(start, y, tau, frame);
    }

    private double farEnd() {
        return layer.bounded() ? layer.upper() : Math.max(start, drifted) + FAR * Math.sqrt(tau);
    }

    /** In two dimensions the density is singular at the centre, so panels shrink towards the inner wall. */
    private double[] breaks() {
        double end = farEnd();
        DoubleStream.Builder breaks =
                DoubleStream.builder().add(layer.lower()).add(end).add(layer.sinkAt());
        for (double offset : BREAKS) {
            breaks.add(drifted + offset * Math.sqrt(tau));
        }
        if (layer.dimension() == 2 && !layer.solid() && drifted - layer.lower() < 12 * Math.sqrt(tau)) {
            for (double r = Math.min(end, Math.sqrt(tau)); r > Math.max(3 * layer.lower(), 1e-8 * end); r /= 6) {
                breaks.add(r);
            }
        }
        return breaks.build()
                .filter(r -> r >= layer.lower() && r <= end)
                .sorted()
                .distinct()
                .toArray();
    }

    private LogIntegral whole() {
        LogIntegral known = whole;
        if (known == null) {
            known = LogIntegral.of(this::logWeight, breaks());
            whole = known;
        }
        return known;
    }
}
