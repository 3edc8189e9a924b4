package org.firstpassage.series.wedge;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.rng.UniformRandomProvider;
import org.firstpassage.bessel.BesselI;
import org.firstpassage.series.law.AbstractLaw;
import org.firstpassage.series.math.Exponentials;
import org.firstpassage.series.math.GaussLegendre;
import org.firstpassage.series.random.Ziggurat;

/**
 * The distance from the apex, which reflecting sides leave as in the free plane: Rice's law. With a the start and b the
 * end in the unit 2√(Dt), its density is 2b·exp(−a² − b²)·I₀(2ab). The smaller tail is a quadrature of that.
 */
public final class WedgeRadius extends AbstractLaw {
    /** Above this argument exp(−z)·I₀(z) is 1/√(2πz) to rounding. */
    private static final double ASYMPTOTIC_ABOVE = 1e17;

    /** Reduced lengths are cut to this, where the cloud is long since narrower than their rounding. */
    private static final double FAR = 1e300;

    private final double start;
    private final double unit;
    private final double a;

    /** The offset b − a of a point near the median, at which the tails trade places. */
    private final double middle;

    public WedgeRadius(double start, double unit) {
        super(Double.POSITIVE_INFINITY);
        this.start = start;
        this.unit = unit;
        a = Math.min(start / unit, FAR);
        middle = 0.5 / (a + Math.hypot(a, Math.sqrt(0.5)));
    }

    @Override
    public double pdf(double r) {
        double exponent = offset(r) * offset(r);
        return reduced(r) == Exponentials.TINY_GAP || exponent > 0.5 * Exponentials.UNDERFLOW_EXPONENT
                ? Math.exp(logPdf(r))
                : prefactor(reduced(r)) * Math.exp(-exponent) / unit;
    }

    @Override
    public double cdf(double r) {
        return offset(r) < middle ? smallTail(r) : 1 - smallTail(r);
    }

    @Override
    public double sf(double r) {
        return offset(r) < middle ? 1 - smallTail(r) : smallTail(r);
    }

    @Override
    public double logPdf(double r) {
        double exponent = offset(r) * offset(r);
        return exponent > Exponentials.EXPONENT_ALONE_FROM
                ? -exponent
                : Math.log(prefactor(reduced(r))) - Math.log(unit) - exponent + logShortfall(r);
    }

    @Override
    public double logCdf(double r) {
        return offset(r) < middle ? logSmallTail(r) : Math.log1p(-smallTail(r));
    }

    @Override
    public double logSf(double r) {
        return offset(r) < middle ? Math.log1p(-smallTail(r)) : logSmallTail(r);
    }

    @Override
    public double centre() {
        return start + middle * unit;
    }

    @Override
    public double width() {
        return 0.5 * unit;
    }

    @Override
    public double guess(double p, boolean upperTail) {
        double reach = unit * Math.sqrt(-Math.log(2 * p));
        return upperTail ? centre() + reach : Math.max(centre() - reach, unit * Math.sqrt(p));
    }

    @Override
    public double draw(UniformRandomProvider rng) {
        double deviation = Math.sqrt(0.5) * unit;
        return Math.hypot(start + deviation * Ziggurat.gaussian(rng), deviation * Ziggurat.gaussian(rng));
    }

    private double smallTail(double r) {
        double exponent = offset(r) * offset(r);
        return reduced(r) == Exponentials.TINY_GAP || exponent > Exponentials.UNDERFLOW_EXPONENT
                ? Math.exp(logSmallTail(r))
                : scaledTail(r) * Math.exp(-exponent);
    }

    private double logSmallTail(double r) {
        double exponent = offset(r) * offset(r);
        return exponent > Exponentials.EXPONENT_ALONE_FROM
                ? -exponent
                : Math.log(scaledTail(r)) - exponent + 2 * logShortfall(r);
    }

    /** The smaller tail times exp(offset²). */
    private double scaledTail(double r) {
        double b = reduced(r);
        double offset = offset(r);
        int outwards = offset < middle ? -1 : 1;
        DoubleUnaryOperator density = h -> prefactor(b + outwards * h) * Math.exp(-h * (h + 2 * outwards * offset));
        return GaussLegendre.SIXTEEN.integrateFalling(density, 2 * offset, outwards < 0 ? b : FAR);
    }

    /** The density times exp((b − a)²). */
    private double prefactor(double b) {
        double z = 2 * a * b;
        return z > ASYMPTOTIC_ABOVE ? Math.sqrt(b / a / Math.PI) : 2 * b * BesselI.scaled(0, z);
    }

    private double offset(double r) {
        return (r - start) / unit;
    }

    private double reduced(double r) {
        return Math.min(Math.max(r / unit, Exponentials.TINY_GAP), FAR);
    }

    /** The logarithm of the true b over {@link #reduced}. */
    private double logShortfall(double r) {
        return r / unit >= Exponentials.TINY_GAP ? 0 : Math.log(r) - Math.log(unit) - Math.log(Exponentials.TINY_GAP);
    }
}
