package org.firstpassage.series.law;

import org.apache.commons.rng.UniformRandomProvider;
import org.firstpassage.series.Law;
import org.firstpassage.series.math.GaussLegendre;

/**
 * A law with a density on [lower, upper]. A subclass gives its functions inside the support, each tail in its own right;
 * this class adds the ends, the checks, the quantiles and the moments.
 */
public abstract class AbstractLaw implements Law {
    /** Above this logarithm a tail is near 1, and the other tail gives its logarithm more accurately. */
    private static final double LOG_OF_LARGE_TAIL = -0.5;

    /** A difference of tails below this share of them has lost six bits; the density is then nearly flat. */
    private static final double CANCELLED = 0x1p-6;

    private final double lower;
    private final double upper;

    /** The support is [0, upper]; {@code upper} may be infinite. */
    public AbstractLaw(double upper) {
        this(0, upper);
    }

    /** The support is [lower, upper], with 0 ≤ lower. */
    public AbstractLaw(double lower, double upper) {
        this.lower = lower;
        this.upper = upper;
    }

    /** The density inside the support; on a bounded support at both ends too. */
    public abstract double pdf(double x);

    /** P(X ≤ x) inside the support. */
    public abstract double cdf(double x);

    /** P(X &gt; x) inside the support. */
    public abstract double sf(double x);

    /** The logarithm of {@link #pdf}, finite where that underflows. */
    public abstract double logPdf(double x);

    /** The logarithm of {@link #cdf}, finite where that underflows. Near 0, absolute accuracy is enough. */
    public abstract double logCdf(double x);

    /** The logarithm of {@link #sf}, finite where that underflows. Near 0, absolute accuracy is enough. */
    public abstract double logSf(double x);

    /** A point of the support, ends included, within a width or two of the density's peak. */
    public abstract double centre();

    /** The scale on which the density changes about {@link #centre}, to a factor of two; too small is safer. */
    public abstract double width();

    /** Where to start the search for the point whose tail is p ≤ 1/2. Any value is safe, NaN included. */
    public double guess(double p, boolean upperTail) {
        return centre();
    }

    /** Whether {@link #pdf} holds at the lower end, as it does for a position and not for a time. */
    protected boolean hasDensityAtLowerEnd() {
        return upper < Double.POSITIVE_INFINITY;
    }

    /** The logarithm of the share that lies at infinity, beyond every x. */
    protected double logMassAtInfinity() {
        return Double.NEGATIVE_INFINITY;
    }

    /** One draw; by inversion unless a subclass knows better. */
    public double draw(UniformRandomProvider rng) {
        long bits = rng.nextLong();
        return Inversion.solve(this, ((bits & Long.MAX_VALUE) + 0.5) * 0x1p-64, bits < 0);
    }

    @Override
    public final double density(double x) {
        return hasDensityAt(x) ? Math.max(0, pdf(x)) : 0;
    }

    @Override
    public final double logDensity(double x) {
        return hasDensityAt(x) ? logPdf(x) : Double.NEGATIVE_INFINITY;
    }

    @Override
    public final double cumulativeProbability(double x) {
        if (isInside(x)) {
            return clamp(cdf(x));
        }
        return x <= lower ? 0 : -Math.expm1(logMassAtInfinity());
    }

    @Override
    public final double survivalProbability(double x) {
        if (isInside(x)) {
            return clamp(sf(x));
        }
        return x <= lower ? 1 : Math.exp(logMassAtInfinity());
    }

    @Override
    public final double logCumulativeProbability(double x) {
        if (isInside(x)) {
            double log = logCdf(x);
            return log > LOG_OF_LARGE_TAIL ? Math.log1p(0 - clamp(sf(x))) : log;
        }
        return x <= lower ? Double.NEGATIVE_INFINITY : Math.log(cumulativeProbability(x));
    }

    @Override
    public final double logSurvivalProbability(double x) {
        if (isInside(x)) {
            double log = logSf(x);
            return log > LOG_OF_LARGE_TAIL ? Math.log1p(0 - clamp(cdf(x))) : log;
        }
        return x <= lower ? 0 : logMassAtInfinity();
    }

    @Override
    public final double probability(double a, double b) {
        Arguments.ordered(a, b);
        double below = cumulativeProbability(b);
        double above = survivalProbability(a);
        double tail = Math.min(below, above);
        double difference = tail - (below < above ? cumulativeProbability(a) : survivalProbability(b));
        if (difference >= CANCELLED * tail || (b > 2 * a && logMassAtInfinity() > Double.NEGATIVE_INFINITY)) {
            return difference;
        }
        return GaussLegendre.SIXTEEN.integrate(this::density, Math.max(a, lower), Math.min(b, upper));
    }

    @Override
    public final double inverseCumulativeProbability(double p) {
        return quantile(p, false);
    }

    @Override
    public final double inverseSurvivalProbability(double p) {
        return quantile(p, true);
    }

    @Override
    public double getMean() {
        return new Moments(this).mean();
    }

    @Override
    public double getVariance() {
        return new Moments(this).variance();
    }

    @Override
    public final double getSupportLowerBound() {
        return lower;
    }

    @Override
    public final double getSupportUpperBound() {
        return upper;
    }

    @Override
    public final Sampler createSampler(UniformRandomProvider rng) {
        return () -> draw(rng);
    }

    private double quantile(double p, boolean upperTail) {
        Arguments.within("probability", p, 0, 1);
        if (p == 0 || p == 1) {
            return upperTail == (p == 0) ? upper : lower;
        }
        return p <= 0.5 ? Inversion.solve(this, p, upperTail) : Inversion.solve(this, 1 - p, !upperTail);
    }

    private boolean isInside(double x) {
        return Arguments.number("x", x) > lower && x < upper;
    }

    private boolean hasDensityAt(double x) {
        return isInside(x) || (x == lower && hasDensityAtLowerEnd()) || (x == upper && x < Double.POSITIVE_INFINITY);
    }

    private static double clamp(double probability) {
        return Math.min(1, Math.max(0, probability));
    }
}
