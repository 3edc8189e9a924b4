package org.firstpassage.series.round.sampler;

import org.apache.commons.rng.UniformRandomProvider;
import org.firstpassage.series.interval.UnitIntervalSampler;
import org.firstpassage.series.law.IdealWall;
import org.firstpassage.series.math.Exponentials;
import org.firstpassage.series.random.RoundDirections;
import org.firstpassage.series.random.Ziggurat;
import org.firstpassage.series.round.green.AngularSeries;
import org.firstpassage.series.round.spectrum.Radius;
import org.firstpassage.series.round.spectrum.RadiusPair;
import org.firstpassage.series.round.spectrum.RoundSpectrum;
import org.jspecify.annotations.Nullable;

/**
 * Draws, by rejection, the position at a given time in the unit disk or ball, and the exit point at a given exit time.
 * Early on the proposal is the law with a flat wall or with none; later it is the slowest mode.
 */
public final class RoundPosition {
    /** The wall is reached with probability under 1e-17 while gap²/4τ is above this. */
    private static final double FREE_EXPONENT = 42.5;

    /** A start this near to the centre is the centre, for its square is near underflow. */
    private static final double CENTRAL = 1e-140;

    private static final RoundPosition[] ALL = {
        new RoundPosition(2, IdealWall.REFLECTING),
        new RoundPosition(2, IdealWall.ABSORBING),
        new RoundPosition(3, IdealWall.REFLECTING),
        new RoundPosition(3, IdealWall.ABSORBING)
    };

    private final RoundSpectrum spectrum;
    private final RoundCentre centre;
    private final RoundSqueeze squeeze;

    /** Made when first used; its fields are final, so a race only repeats the work. */
    private @Nullable RoundLateSeries lateSeries;

    private RoundPosition(int dimension, IdealWall wall) {
        spectrum = RoundSpectrum.of(dimension, wall);
        centre = new RoundCentre(spectrum);
        squeeze = new RoundSqueeze(spectrum);
    }

    public static RoundPosition of(RoundSpectrum spectrum) {
        return ALL[RoundSpectrum.index(spectrum.dimension(), spectrum.wall())];
    }

    public static boolean isOutOfReach(double gap, double tau) {
        return gap * gap >= 4 * FREE_EXPONENT * tau;
    }

    /** A measured bound on a reflecting wall's factor: 2 if flat, and more where the wall focuses. */
    static double reflectingCeiling(double tau) {
        return Math.min(2 + 80 * Math.sqrt(tau), 6 + 17 * tau);
    }

    /** Measured: the exit flux's factor grows with the angle no faster than exp(widening·z·versine). */
    static double widening(double tau) {
        return Math.min(1, 2 * Math.sqrt(tau) + 3 * tau);
    }

    public RoundCentre centre() {
        return centre;
    }

    /** Replaces the start, a point at the given radius, by the position at time τ given survival. */
    public void move(Radius start, double tau, UniformRandomProvider rng, double[] point) {
        if (isOutOfReach(start.gap(), tau)) {
            for (int i = 0; i < point.length; i++) {
                point[i] += Math.sqrt(2 * tau) * Ziggurat.gaussian(rng);
            }
        } else if (start.r() < CENTRAL) {
            centre.position(tau, 1, rng, point);
        } else if (tau >= AngularSeries.LATE_FROM) {
            moveLate(start, tau, false, rng, point);
        } else {
            moveEarly(start, tau, rng, point);
        }
    }

    /** Replaces the start by the exit point, given an exit at time τ. */
    public void exit(Radius start, double tau, UniformRandomProvider rng, double[] point) {
        if (start.r() < CENTRAL) {
            RoundDirections.uniform(1, rng, point);
        } else if (tau >= AngularSeries.LATE_FROM) {
            moveLate(start, tau, true, rng, point);
        } else {
            double versine = tau == 0 ? 0 : exitVersine(RadiusPair.of(start, Radius.RIM, start.gap()), tau, rng);
            RoundDirections.turn(point, 1 - versine, Math.sqrt(versine * (2 - versine)), rng);
        }
    }

    private void moveEarly(Radius start, double tau, UniformRandomProvider rng, double[] point) {
        double deviation = Math.sqrt(2 * tau);
        boolean absorbing = spectrum.absorbing();
        boolean halfLine = absorbing && start.gap() < deviation;
        // Proved for an absorbing wall: the ball lies in the half-space of the proposal, so fewer paths survive in it.
        double ceiling = absorbing ? 1 : reflectingCeiling(tau);
        double measured = absorbing ? Double.POSITIVE_INFINITY : ceiling;
        while (true) {
            double depth = halfLine
                    ? UnitIntervalSampler.onHalfLine(start.gap(), tau, rng)
                    : start.gap() + deviation * Ziggurat.gaussian(rng);
            double across = point.length == 2
                    ? deviation * Math.abs(Ziggurat.gaussian(rng))
                    : Math.sqrt(4 * tau * Ziggurat.exponential(rng));
            double power = depth * (2 - depth) - across * across;
            if (power <= 0) {
                continue;
            }
            double along = 1 - depth;
            double r = Math.sqrt(along * along + across * across);
            Radius end = new Radius(r, power / (1 + r));
            double number = ceiling * rng.nextDouble();
            if (absorbing) {
                number *= (halfLine ? flatSurvivalPerGap(start.gap(), depth / tau) : 1 / start.gap()) / end.gap();
            }
            double versine = along > 0 ? across / r * across / (r + along) : 1 - along / r;
            // Proved (Cheeger and Yau's comparison): a convex reflecting wall only adds to the free density.
            if ((!absorbing && number < 1)
                    || squeeze.exceeds(RadiusPair.of(start, end), tau, versine, number, measured)) {
                RoundDirections.turn(point, along, across, rng);
                return;
            }
        }
    }

    /** (1 − e^(−gap·drift))/gap. */
    private static double flatSurvivalPerGap(double gap, double drift) {
        return gap * drift < 0x1p-60 ? drift : Exponentials.complement(gap * drift) / gap;
    }

    private double exitVersine(RadiusPair pair, double tau, UniformRandomProvider rng) {
        double concentration = pair.concentration(tau);
        double wider = concentration * (1 - widening(tau));
        double ceiling = squeeze.interpolate(pair, tau, 0) * (1 + RoundSqueeze.margin(tau, 0));
        while (true) {
            double versine;
            double proposalExponent;
            if (wider < 0.5) {
                double uniform = rng.nextDouble();
                versine = spectrum.dimension() == 2 ? AngularSeries.versine(Math.PI * uniform) : 2 * uniform;
                proposalExponent = 0;
            } else if (spectrum.dimension() == 2) {
                // A Gaussian in θ covers the von Mises law, since versine ≥ 2θ²/π².
                double gaussian = Math.abs(Ziggurat.gaussian(rng));
                double angle = 0.5 * Math.PI * gaussian / Math.sqrt(wider);
                versine = angle < Math.PI ? AngularSeries.versine(angle) : Double.POSITIVE_INFINITY;
                proposalExponent = 0.5 * gaussian * gaussian;
            } else {
                proposalExponent = Ziggurat.exponential(rng);
                versine = proposalExponent / wider;
            }
            if (versine <= 2) {
                double number = ceiling * rng.nextDouble() * Math.exp(concentration * versine - proposalExponent);
                double measured = ceiling * Math.exp(widening(tau) * concentration * versine);
                if (number < measured && squeeze.exceeds(pair, tau, versine, number, measured)) {
                    return versine;
                }
            }
        }
    }

    private void moveLate(Radius start, double tau, boolean toRim, UniformRandomProvider rng, double[] point) {
        RoundLateSeries series = lateSeries;
        if (series == null) {
            series = new RoundLateSeries(spectrum);
            lateSeries = series;
        }
        double ceiling = series.ceiling(tau);
        while (true) {
            Radius end = toRim ? Radius.RIM : Radius.atRadius(centre.radius(Double.POSITIVE_INFINITY, rng));
            double uniform = RoundDirections.signedUniform(rng);
            double cosine = point.length == 2 ? Math.cos(Math.PI * uniform) : uniform;
            if (series.exceeds(start, end, cosine, tau, ceiling * rng.nextDouble())) {
                double sine = point.length == 2 ? Math.sin(Math.PI * uniform) : Math.sqrt((1 - cosine) * (1 + cosine));
                RoundDirections.turn(point, end.r() * cosine, end.r() * sine, rng);
                return;
            }
        }
    }
}
