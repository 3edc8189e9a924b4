package org.firstpassage.series;

import org.apache.commons.rng.UniformRandomProvider;

/** The exit time from the unit disk or ball, from a start inside. It chooses between short-time forms and modes. */
final class RoundExitTime extends AbstractLaw {
    /** From this time 17 modes are enough, and the short-time forms cost more. */
    private static final double MODES_FROM = 0.015;

    /** The modes cancel by e^(x²), x = gap/2√τ; up to this x² that costs two digits. */
    private static final double MODES_UP_TO_EXPONENT = 4.5;

    /** Below this x² the survival is under 0.53, and is not taken from the distribution function. */
    private static final double NEAR_WALL_EXPONENT = 0.25;

    /** Past this x² the other factors do not change a logarithm, and could overflow. */
    private static final double EXPONENT_ALONE_FROM = 1e20;

    /** Past this x² no factor lifts e^(−x²) to the least double. */
    private static final double UNDERFLOW_FROM = 900;

    private static final EarlyExit DISK = new DiskHankel();
    private static final EarlyExit BALL = new BallImages();

    private final RoundSpectrum spectrum;
    private final EarlyExit early;
    private final Shell start;

    RoundExitTime(int dimension, Shell start) {
        super(Double.POSITIVE_INFINITY);
        spectrum = RoundSpectrum.of(dimension, true);
        early = dimension == 2 ? DISK : BALL;
        this.start = start;
    }

    @Override
    double pdf(double tau) {
        double exponent = exponent(tau);
        if (isLate(tau)) {
            return decayed(modeSum(tau, true), spectrum.slowestRate() * tau);
        }
        return exponent > UNDERFLOW_FROM ? 0 : decayed(early.scaledDensity(start, tau), exponent);
    }

    @Override
    double cdf(double tau) {
        double exponent = exponent(tau);
        if (isLate(tau)) {
            return 1 - sf(tau);
        }
        return exponent > UNDERFLOW_FROM ? 0 : decayed(early.scaledProbability(start, tau), exponent);
    }

    @Override
    double sf(double tau) {
        if (isLate(tau)) {
            return modeSum(tau, false) * Math.exp(-spectrum.slowestRate() * tau);
        }
        return exponent(tau) < NEAR_WALL_EXPONENT ? early.survivalNearWall(start, tau) : 1 - cdf(tau);
    }

    @Override
    double logPdf(double tau) {
        double exponent = exponent(tau);
        if (isLate(tau)) {
            return Math.log(modeSum(tau, true)) - spectrum.slowestRate() * tau;
        }
        return exponent > EXPONENT_ALONE_FROM ? -exponent : Math.log(early.scaledDensity(start, tau)) - exponent;
    }

    @Override
    double logCdf(double tau) {
        double exponent = exponent(tau);
        if (isLate(tau)) {
            return Math.log1p(-sf(tau));
        }
        return exponent > EXPONENT_ALONE_FROM ? -exponent : Math.log(early.scaledProbability(start, tau)) - exponent;
    }

    @Override
    double logSf(double tau) {
        return isLate(tau) ? Math.log(modeSum(tau, false)) - spectrum.slowestRate() * tau : Math.log(sf(tau));
    }

    @Override
    double centre() {
        return start.gap() * start.gap() / 8;
    }

    @Override
    double width() {
        return centre();
    }

    @Override
    double guess(double p, boolean upperTail) {
        double gapSquared = start.gap() * start.gap();
        if (!upperTail) {
            return gapSquared / (-4 * Math.log(p));
        }
        // The flat wall's tail gap/√(πτ), until the slowest mode takes over.
        double slowest = Math.log(2 * start.gap() * spectrum.mode(0, 0).at(start) / p) / spectrum.slowestRate();
        return Math.min(gapSquared / (Math.PI * p * p), Math.max(slowest, 0.05));
    }

    @Override
    double draw(UniformRandomProvider rng) {
        return RoundWalk.exitTime(spectrum.dimension(), start, rng);
    }

    @Override
    public double getMean() {
        return start.gap() * (1 + start.r()) / (2 * spectrum.dimension());
    }

    /** (1 − r⁴)/(n²(n + 2)) in n dimensions. */
    @Override
    public double getVariance() {
        int n = spectrum.dimension();
        return start.gap() * (1 + start.r()) * (1 + start.r() * start.r()) / (n * n * (n + 2));
    }

    private double exponent(double tau) {
        return start.gap() * start.gap() / (4 * tau);
    }

    private boolean isLate(double tau) {
        return tau >= MODES_FROM && exponent(tau) <= MODES_UP_TO_EXPONENT;
    }

    private double modeSum(double tau, boolean density) {
        return start.gap() * spectrum.exitSum(start, tau, density);
    }

    /** factor·e^(−exponent), where the exponential alone may underflow. */
    private static double decayed(double factor, double exponent) {
        double half = Math.exp(-0.5 * exponent);
        return factor * half * half;
    }
}
