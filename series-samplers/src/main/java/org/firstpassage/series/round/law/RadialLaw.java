package org.firstpassage.series.round.law;

import java.util.function.Function;
import org.apache.commons.rng.UniformRandomProvider;
import org.firstpassage.series.law.AbstractLaw;
import org.firstpassage.series.law.Tail;
import org.firstpassage.series.law.Units;
import org.firstpassage.series.math.Complex;
import org.firstpassage.series.math.ComplexBessel;
import org.firstpassage.series.math.Contour;
import org.firstpassage.series.math.GaussLegendre;
import org.firstpassage.series.random.RoundDirections;
import org.firstpassage.series.round.green.RadialTransform;
import org.firstpassage.series.round.sampler.RoundPosition;
import org.firstpassage.series.round.spectrum.Radius;
import org.firstpassage.series.round.spectrum.RadiusPair;
import org.firstpassage.series.round.spectrum.RoundSpectrum;

/**
 * The distance from the centre of a disk or ball at a time τ &gt; 0, given survival, in the caller's units. The tail on
 * the far side of the start is computed directly, and so is a short stretch at either end of the support.
 */
public final class RadialLaw extends AbstractLaw {
    /** From this time the modes cancel by at most e^(1/4τ) = 65, and nine are enough. */
    private static final double MODES_FROM = 0.06;

    /** With modes, the mass in a gap wider than this is over 1e-4, and may come from its complement. */
    private static final double LATE_RIM = 0.05;

    /** The conditional law from a start this near to the wall is the limit from the wall. */
    private static final double LEAST_GAP = 1e-100;

    private final RoundSpectrum spectrum;
    private final Units units;
    private final double startRadius;
    private final Radius start;
    private final double tau;
    private final double[] amplitudes;

    /** The survival, in the scale of the Green's function that is in use. */
    private final double mass;

    public RadialLaw(RoundSpectrum spectrum, Units units, double startRadius, double tau) {
        super(units.size());
        this.spectrum = spectrum;
        this.units = units;
        this.startRadius = startRadius;
        this.tau = tau;
        start = Radius.of(units, startRadius);
        amplitudes = isLate() ? spectrum.amplitudes(0, start, tau) : new double[0];
        if (!spectrum.absorbing()) {
            mass = 1;
        } else if (isLate()) {
            mass = spectrum.exitSum(start, tau, false);
        } else {
            Radius inside = new Radius(start.r(), Math.max(start.gap(), LEAST_GAP));
            mass = new RoundExitTime(spectrum.dimension(), inside).sf(tau) / inside.gap();
        }
    }

    @Override
    public double pdf(double x) {
        Radius end = Radius.of(units, x);
        RadiusPair pair = pairWith(x, end);
        return area(end.r()) * scaledGreen(end, pair) * Math.exp(-exponent(pair)) / units.size();
    }

    @Override
    public double logPdf(double x) {
        Radius end = Radius.of(units, x);
        RadiusPair pair = pairWith(x, end);
        double logArea = (spectrum.dimension() - 1) * logRadius(x);
        return logArea + Math.log(scaledGreen(end, pair)) - exponent(pair) - Math.log(units.size());
    }

    @Override
    public double cdf(double x) {
        return tail(x).probability(false);
    }

    @Override
    public double sf(double x) {
        return tail(x).probability(true);
    }

    @Override
    public double logCdf(double x) {
        return tail(x).logProbability(false);
    }

    @Override
    public double logSf(double x) {
        return tail(x).logProbability(true);
    }

    @Override
    public double centre() {
        return isLate() ? 0.5 * units.size() : Math.max(startRadius, width());
    }

    @Override
    public double width() {
        return units.size() * Math.min(0.25, Math.sqrt(2 * tau));
    }

    @Override
    public double guess(double p, boolean upperTail) {
        double reach = width() * Math.sqrt(-Math.log(4 * p * (1 - p)) * Math.PI / 2);
        return centre() + (upperTail ? reach : -reach);
    }

    @Override
    public double draw(UniformRandomProvider rng) {
        double[] point = new double[spectrum.dimension()];
        point[0] = start.r();
        RoundPosition.of(spectrum).move(start, tau, rng, point);
        return units.size() * Math.min(1, RoundDirections.length(point, 1));
    }

    private Tail tail(double x) {
        Radius end = Radius.of(units, x);
        RadiusPair pair = pairWith(x, end);
        double logVolume = spectrum.dimension() * logRadius(x);
        // The density changes by about e over this length.
        double reach = isLate() ? LATE_RIM : Math.min(Math.sqrt(tau), 2 * tau / pair.separation());
        if (end.gap() < reach) {
            return new Tail(true, rimMass(end, pair), -exponent(pair));
        }
        if (isLate()) {
            return new Tail(false, spectrum.massWithin(amplitudes, end.r()) / mass, logVolume);
        }
        if (pair.isCentral(tau)) {
            return new Tail(false, coreMass(end), logVolume);
        }
        return x > startRadius
                ? new Tail(true, invert(pair, RadialTransform::massBeyond) / mass, -exponent(pair))
                : new Tail(false, invert(pair, RadialTransform::massWithin) / mass, logVolume - exponent(pair));
    }

    /** The mass beyond a place near the rim, over the free decay to that place. */
    private double rimMass(Radius end, RadiusPair toEnd) {
        double outwards = start.gap() > end.gap() ? toEnd.separation() : -toEnd.separation();
        return GaussLegendre.SIXTEEN.integrate(
                further -> {
                    Radius place = Radius.atGap(end.gap() - further);
                    double decay = isLate() ? 0 : further * (2 * outwards + further) / (4 * tau);
                    RadiusPair pair = RadiusPair.of(start, place, outwards + further);
                    return area(place.r()) * scaledGreen(place, pair) * Math.exp(-decay);
                },
                0,
                end.gap());
    }

    /** The mass within a place near the centre, over r^dimension. */
    private double coreMass(Radius end) {
        return GaussLegendre.SIXTEEN.integrate(
                share -> {
                    Radius place = Radius.atRadius(share * end.r());
                    RadiusPair pair = RadiusPair.of(start, place);
                    return area(share) * scaledGreen(place, pair) * Math.exp(-exponent(pair));
                },
                0,
                1);
    }

    /** The density over r^(dimension − 1), times e^exponent. */
    private double scaledGreen(Radius end, RadiusPair pair) {
        double gap = spectrum.absorbing() ? end.gap() : 1;
        if (isLate()) {
            return gap * spectrum.green(0, amplitudes, end) / mass;
        }
        if (!pair.feelsWall(tau)) {
            return freeGreen(pair) / (spectrum.absorbing() ? start.gap() * mass : 1);
        }
        if (pair.isCentral(tau)) {
            double modes = spectrum.green(0, spectrum.amplitudes(0, start, tau), end);
            return gap * modes * Math.exp(pair.exponent(tau) - spectrum.slowestRate() * tau) / mass;
        }
        return gap * invert(pair, RadialTransform::green) / mass;
    }

    /** e^(−z)·I_ν(z)/z^ν over (2τ)^(ν + 1). */
    private double freeGreen(RadiusPair pair) {
        Complex z = new Complex(pair.concentration(tau), 0);
        return ComplexBessel.regular(spectrum.dimension(), z).value().re()
                / (area(Math.sqrt(2 * tau)) * Math.sqrt(2 * tau));
    }

    private double invert(RadiusPair pair, Function<RadialTransform, Complex> part) {
        return new Contour(pair.separation(), tau).invert(q -> part.apply(new RadialTransform(spectrum, pair, q)));
    }

    private RadiusPair pairWith(double x, Radius end) {
        return RadiusPair.of(start, end, units.reduced(x - startRadius));
    }

    private double exponent(RadiusPair pair) {
        return isLate() ? 0 : pair.exponent(tau);
    }

    private double area(double r) {
        return spectrum.dimension() == 2 ? r : r * r;
    }

    private double logRadius(double x) {
        double r = units.reduced(x);
        return r >= Double.MIN_NORMAL ? Math.log(r) : Math.log(x) - Math.log(units.size());
    }

    private boolean isLate() {
        return tau >= MODES_FROM;
    }
}
