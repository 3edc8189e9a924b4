package org.firstpassage.series.round.law;

import org.firstpassage.series.law.IdealWall;
import org.firstpassage.series.law.Tail;
import org.firstpassage.series.math.Exponentials;
import org.firstpassage.series.round.spectrum.Radius;
import org.firstpassage.series.round.spectrum.RoundSpectrum;

/**
 * The exit time from the unit disk or ball, by its short-time forms or its modes. Each function leaves out its
 * exponential: e^(−x²) with x = gap/2√τ at short times, and the slowest mode's decay at long ones.
 */
final class RoundExitSeries {
    /** From this time 17 modes are enough, and the short-time forms cost more. */
    private static final double MODES_FROM = 0.015;

    /** The modes cancel by e^(x²); up to this x² that costs two digits. */
    private static final double MODES_UP_TO_EXPONENT = 4.5;

    /** Below this x² the survival is under 0.53. */
    private static final double NEAR_WALL_EXPONENT = 0.25;

    private final RoundSpectrum spectrum;
    private final ShortTimeExit early;

    RoundExitSeries(int dimension) {
        spectrum = RoundSpectrum.of(dimension, IdealWall.ABSORBING);
        early = dimension == 2 ? new DiskHankel() : new BallImages();
    }

    static double exponent(Radius start, double tau) {
        return start.gap() * start.gap() / (4 * tau);
    }

    static boolean isNearWall(Radius start, double tau) {
        return exponent(start, tau) < NEAR_WALL_EXPONENT;
    }

    /** The density, as a lower "tail". */
    Tail density(Radius start, double tau) {
        if (isLate(start, tau)) {
            return new Tail(false, start.gap() * spectrum.exitSum(start, tau, true), -spectrum.slowestRate() * tau);
        }
        double exponent = exponent(start, tau);
        return new Tail(
                false, exponent > Exponentials.EXPONENT_ALONE_FROM ? 1 : early.scaledDensity(start, tau), -exponent);
    }

    /** The tail that keeps its relative accuracy; the other is its complement. */
    Tail tail(Radius start, double tau) {
        if (isLate(start, tau)) {
            return new Tail(true, start.gap() * spectrum.exitSum(start, tau, false), -spectrum.slowestRate() * tau);
        }
        if (isNearWall(start, tau)) {
            return new Tail(true, early.survivalNearWall(start, tau), 0);
        }
        double exponent = exponent(start, tau);
        return new Tail(
                false,
                exponent > Exponentials.EXPONENT_ALONE_FROM ? 1 : early.scaledProbability(start, tau),
                -exponent);
    }

    /** The distribution function times e^(x²). */
    double scaledProbability(Radius start, double tau) {
        Tail tail = tail(start, tau);
        return tail.upper() ? tail.probability(false) * Math.exp(exponent(start, tau)) : tail.factor();
    }

    private static boolean isLate(Radius start, double tau) {
        return tau >= MODES_FROM && exponent(start, tau) <= MODES_UP_TO_EXPONENT;
    }
}
