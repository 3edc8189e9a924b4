package org.firstpassage.series.law;

import java.util.function.ToDoubleFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.firstpassage.series.Law;

/** A law with a sampler that is faster than inversion. */
public final class SampledLaw extends AbstractLaw {
    private final AbstractLaw law;
    private final ToDoubleFunction<UniformRandomProvider> sampler;

    private SampledLaw(AbstractLaw law, ToDoubleFunction<UniformRandomProvider> sampler) {
        super(law.getSupportLowerBound(), law.getSupportUpperBound());
        this.law = law;
        this.sampler = sampler;
    }

    /** A point mass needs no sampler, and is returned as it is. */
    public static Law of(Law law, ToDoubleFunction<UniformRandomProvider> sampler) {
        return law instanceof AbstractLaw spread ? new SampledLaw(spread, sampler) : law;
    }

    @Override
    public double draw(UniformRandomProvider rng) {
        return sampler.applyAsDouble(rng);
    }

    @Override
    public double pdf(double x) {
        return law.pdf(x);
    }

    @Override
    public double cdf(double x) {
        return law.cdf(x);
    }

    @Override
    public double sf(double x) {
        return law.sf(x);
    }

    @Override
    public double logPdf(double x) {
        return law.logPdf(x);
    }

    @Override
    public double logCdf(double x) {
        return law.logCdf(x);
    }

    @Override
    public double logSf(double x) {
        return law.logSf(x);
    }

    @Override
    public double centre() {
        return law.centre();
    }

    @Override
    public double width() {
        return law.width();
    }

    @Override
    public double getMean() {
        return law.getMean();
    }

    @Override
    public double getVariance() {
        return law.getVariance();
    }

    @Override
    public double guess(double p, boolean upperTail) {
        return law.guess(p, upperTail);
    }

    @Override
    protected double logMassAtInfinity() {
        return law.logMassAtInfinity();
    }

    @Override
    protected boolean hasDensityAtLowerEnd() {
        return law.hasDensityAtLowerEnd();
    }
}
