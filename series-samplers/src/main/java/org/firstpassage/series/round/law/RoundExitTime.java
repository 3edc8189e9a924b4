package org.firstpassage.series.round.law;

import org.apache.commons.rng.UniformRandomProvider;
import org.firstpassage.series.law.AbstractLaw;
import org.firstpassage.series.law.IdealWall;
import org.firstpassage.series.law.Tail;
import org.firstpassage.series.round.sampler.RoundWalk;
import org.firstpassage.series.round.spectrum.Radius;
import org.firstpassage.series.round.spectrum.RoundMode;
import org.firstpassage.series.round.spectrum.RoundSpectrum;

/** The law of the exit time from the unit disk or ball, from a start inside. */
public final class RoundExitTime extends AbstractLaw {
    /** Past this x² = gap²/4τ the distribution function is below the least double. */
    private static final double UNDERFLOW_FROM = 750;

    private static final RoundExitSeries[] SERIES = {new RoundExitSeries(2), new RoundExitSeries(3)};
    private static final RoundExitPatches[] PATCHES = {new RoundExitPatches(SERIES[0]), new RoundExitPatches(SERIES[1])
    };

    private final int dimension;
    private final Radius start;

    public RoundExitTime(int dimension, Radius start) {
        super(Double.POSITIVE_INFINITY);
        this.dimension = dimension;
        this.start = start;
    }

    @Override
    public double pdf(double tau) {
        return SERIES[dimension - 2].density(start, tau).probability(false);
    }

    @Override
    public double logPdf(double tau) {
        return SERIES[dimension - 2].density(start, tau).logProbability(false);
    }

    @Override
    public double cdf(double tau) {
        return underflows(tau) ? 0 : tail(tau).probability(false);
    }

    @Override
    public double sf(double tau) {
        return underflows(tau) ? 1 : tail(tau).probability(true);
    }

    @Override
    public double logCdf(double tau) {
        return tail(tau).logProbability(false);
    }

    @Override
    public double logSf(double tau) {
        return tail(tau).logProbability(true);
    }

    @Override
    public double centre() {
        return start.gap() * start.gap() / 8;
    }

    @Override
    public double width() {
        return centre();
    }

    @Override
    public double guess(double p, boolean upperTail) {
        double gapSquared = start.gap() * start.gap();
        if (!upperTail) {
            return gapSquared / (-4 * Math.log(p));
        }
        // The flat wall's tail gap/√(πτ), until the slowest mode takes over.
        RoundMode slowest = RoundSpectrum.of(dimension, IdealWall.ABSORBING).mode(0, 0);
        double late = Math.log(2 * start.gap() * slowest.at(start) / p) / slowest.rate();
        return Math.min(gapSquared / (Math.PI * p * p), Math.max(late, 0.05));
    }

    @Override
    public double draw(UniformRandomProvider rng) {
        return RoundWalk.exitTime(dimension, start, rng);
    }

    @Override
    public double getMean() {
        return start.gap() * (1 + start.r()) / (2 * dimension);
    }

    /** (1 − r⁴)/(2n²(n + 2)) in n dimensions. */
    @Override
    public double getVariance() {
        return start.gap()
                * (1 + start.r())
                * (1 + start.r() * start.r())
                / (2 * dimension * dimension * (dimension + 2));
    }

    private boolean underflows(double tau) {
        return start.gap() * start.gap() > 4 * UNDERFLOW_FROM * tau;
    }

    private Tail tail(double tau) {
        return RoundExitPatches.covers(tau)
                ? PATCHES[dimension - 2].tail(start, tau)
                : SERIES[dimension - 2].tail(start, tau);
    }
}
