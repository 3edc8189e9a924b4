package org.firstpassage.series.law;

/** A law that computes the logarithms of its functions, and has the functions from those. */
public abstract class LogLaw extends AbstractLaw {
    protected LogLaw(double lower, double upper) {
        super(lower, upper);
    }

    @Override
    public final double pdf(double x) {
        return Math.exp(logPdf(x));
    }

    @Override
    public final double cdf(double x) {
        return Math.exp(logCdf(x));
    }

    @Override
    public final double sf(double x) {
        return Math.exp(logSf(x));
    }
}
