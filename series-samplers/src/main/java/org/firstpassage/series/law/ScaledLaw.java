package org.firstpassage.series.law;

import org.apache.commons.rng.UniformRandomProvider;

/**
 * The law of scale·X. It suits times, which need only relative accuracy. A narrow law of position must instead take the
 * caller's x and subtract before it divides; see {@link Units}.
 */
public final class ScaledLaw extends AbstractLaw {
    private final AbstractLaw unit;
    private final double scale;

    public ScaledLaw(AbstractLaw unit, double scale) {
        super(unit.getSupportUpperBound() * scale);
        this.unit = unit;
        this.scale = scale;
    }

    @Override
    public double pdf(double x) {
        double density = unit.density(reduced(x));
        return density >= Double.MIN_NORMAL || scale >= 1 ? density / scale : Math.exp(logPdf(x));
    }

    @Override
    public double cdf(double x) {
        return unit.cumulativeProbability(reduced(x));
    }

    @Override
    public double sf(double x) {
        return unit.survivalProbability(reduced(x));
    }

    @Override
    public double logPdf(double x) {
        return unit.logDensity(reduced(x)) - Math.log(scale);
    }

    @Override
    public double logCdf(double x) {
        double y = reduced(x);
        return isInside(y) ? unit.logCdf(y) : unit.logCumulativeProbability(y);
    }

    @Override
    public double logSf(double x) {
        double y = reduced(x);
        return isInside(y) ? unit.logSf(y) : unit.logSurvivalProbability(y);
    }

    @Override
    public double centre() {
        return scale * unit.centre();
    }

    @Override
    public double width() {
        return scale * unit.width();
    }

    @Override
    public double guess(double p, boolean upperTail) {
        return scale * unit.guess(p, upperTail);
    }

    @Override
    protected double logMassAtInfinity() {
        return unit.logMassAtInfinity();
    }

    @Override
    public double draw(UniformRandomProvider rng) {
        return scale * unit.draw(rng);
    }

    @Override
    public double getMean() {
        return scale * unit.getMean();
    }

    @Override
    public double getVariance() {
        return scale * unit.getVariance() * scale;
    }

    private double reduced(double x) {
        return Math.min(x / scale, Math.min(unit.getSupportUpperBound(), Double.MAX_VALUE));
    }

    /** The quotient may round onto an end of the support. */
    private boolean isInside(double y) {
        return y > 0 && y < unit.getSupportUpperBound();
    }
}
