package org.firstpassage.series.layer.law;

import org.firstpassage.series.Exit;
import org.firstpassage.series.law.LogLaw;
import org.firstpassage.series.layer.Layer;
import org.firstpassage.series.math.Exponentials;

/** The exit time between two absorbing walls with drift: the mixture of each wall's {@link DriftExitTime}. */
final class EitherWallExitTime extends LogLaw {
    private final Layer layer;
    private final double start;
    private final DriftExitTime lower;
    private final DriftExitTime upper;
    private final double logLower;
    private final double logUpper;

    EitherWallExitTime(Layer layer, double start) {
        super(0, Double.POSITIVE_INFINITY);
        this.layer = layer;
        this.start = start;
        lower = new DriftExitTime(layer, start, Exit.LOWER);
        upper = new DriftExitTime(layer, start, Exit.UPPER);
        logLower = lower.logProbability();
        logUpper = upper.logProbability();
    }

    @Override
    public double logPdf(double t) {
        return Exponentials.logSum(logLower + lower.logPdf(t), logUpper + upper.logPdf(t));
    }

    @Override
    public double logCdf(double t) {
        return Exponentials.logSum(logLower + lower.logCdf(t), logUpper + upper.logCdf(t));
    }

    @Override
    public double logSf(double t) {
        return Exponentials.logSum(logLower + lower.logSf(t), logUpper + upper.logSf(t));
    }

    @Override
    public double centre() {
        return LayerExitTime.byAnyWay(layer, start).centre();
    }

    @Override
    public double width() {
        return LayerExitTime.byAnyWay(layer, start).width();
    }

    @Override
    public double getMean() {
        return LayerExitTime.byAnyWay(layer, start).getMean();
    }

    @Override
    public double getVariance() {
        return LayerExitTime.byAnyWay(layer, start).getVariance();
    }
}
