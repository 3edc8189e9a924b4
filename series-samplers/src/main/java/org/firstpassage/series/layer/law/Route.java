package org.firstpassage.series.layer.law;

import static org.firstpassage.series.math.Exponentials.logSum;

import org.firstpassage.series.Exit;
import org.firstpassage.series.layer.Layer;
import org.firstpassage.series.layer.transform.DecayRate;
import org.firstpassage.series.layer.transform.ExitChances;
import org.firstpassage.series.layer.transform.Resolvent;
import org.firstpassage.series.layer.transform.Wave;
import org.firstpassage.series.math.Complex;
import org.firstpassage.series.math.Exponentials;
import org.jspecify.annotations.Nullable;

/**
 * The paths that leave the layer {@code leg} at its absorbing wall {@code via}, and then go on to {@code end} in the layer
 * of the propagator. A start equal to {@code via} has no leg. With an exit the functions are those of the flux that way,
 * and without one of the density at the end. All are logarithms.
 */
record Route(
        Propagator propagator,
        Layer leg,
        double start,
        double via,
        double end,
        @Nullable Exit exit) {
    /** A slower rate has lost digits to underflow, and nothing leaves at it within the range of a double. */
    static final double LEAST_RATE = 0x1p-990;

    /** Once a pole is this far beyond the saddle point, everything else weighs under e^(−49) of it. */
    private static final double POLE_ALONE = 7;

    /** Times below this share of ℓ² need no decay rate, since k₁ℓ ≤ 2π. */
    private static final double EARLY = 0.025;

    private static final int HALF_CIRCLE = 4;
    private static final double LOG_HALF = Math.log(0.5);

    double logDensity(double t, Frame frame) {
        return t >= settledBy(t) ? boundMode(t, frame) : invertDensity(t, frame);
    }

    /** The mass that arrives by time t. */
    double logBefore(double t) {
        double halfSpeed = 0.5 * Math.abs(layer().drift());
        double passed = poleAloneFrom(halfSpeed);
        if (t <= passed) {
            double exponent = exponent(t, edge(), Frame.NONE);
            return exponent < -Exponentials.EXPONENT_ALONE_FROM
                    ? exponent
                    : exponent
                            + Math.log(parabola(t, edge(), halfSpeed, Parabola.CANCELLATION)
                                    .integral(this::transform));
        }
        double mass = logMass();
        double later = logAfter(t) - mass;
        if (later < LOG_HALF) {
            return mass + Math.log1p(-Math.exp(later));
        }
        // The drift has long brought the paths to a wall that holds them, and they leak at the slowest rate.
        double rate = propagator.slowest().rate();
        double span = t - passed;
        double effective = rate * span < 0x1p-60 ? span : Exponentials.complement(rate * span) / rate;
        return logSum(logBefore(passed), logDensity(passed, Frame.NONE) + Math.log(effective));
    }

    /** The mass that arrives after time t. */
    double logAfter(double t) {
        if (t > settledBy(t)) {
            double rate = propagator.slowest().rate();
            return rate <= LEAST_RATE ? logMass() - rate * t : logDensity(t, Frame.NONE) - Math.log(rate);
        }
        DecayRate origin = origin(t);
        double decay = origin.rate() * t;
        boolean poleNearLine = decay > 0.5 && decay < 12;
        Parabola parabola =
                parabola(t, origin, realPole(t), poleNearLine ? Parabola.CLOSE_CANCELLATION : Parabola.CANCELLATION);
        double caught = logMass() + parabola.logCaughtResidue();
        double exponent = exponent(t, origin, Frame.NONE);
        if (exponent < -Exponentials.EXPONENT_ALONE_FROM) {
            return logSum(caught, exponent);
        }
        double integral = parabola.integral(this::transform);
        double log = exponent + Math.log(Math.abs(integral));
        return integral <= 0 ? logSum(caught, log) : caught + Math.log1p(-Math.min(1, Math.exp(log - caught)));
    }

    private double invertDensity(double t, Frame frame) {
        DecayRate origin = origin(t);
        double exponent = exponent(t, origin, frame);
        return exponent < -Exponentials.EXPONENT_ALONE_FROM
                ? exponent
                : exponent
                        + parabola(t, origin, realPole(t), Parabola.CANCELLATION)
                                .logInverse(this::transform);
    }

    /** The residue at the real pole q₁. A circle of radius q₁/64 with eight nodes errs by 64^(−8). */
    private double boundMode(double t, Frame frame) {
        DecayRate slowest = propagator.slowest();
        double pole = Math.sqrt(-slowest.waveSquared());
        double halfSpeed = 0.5 * Math.abs(layer().drift());
        double shortfall = slowest.rate() / (halfSpeed + pole);
        double residue = 0;
        for (int j = 0; j < HALF_CIRCLE; j++) {
            Complex offset =
                    new Complex(0, Math.PI * (j + 0.5) / HALF_CIRCLE).exp().times(pole / 64);
            Wave wave = new Wave(offset.plus(pole), offset.plus(-shortfall), offset.plus(pole + halfSpeed));
            residue += transform(wave).times(offset).re() / HALF_CIRCLE;
        }
        double tilt = 0.5 * layer().drift() * (end - start) - halfSpeed * distance();
        return Math.log(2 * pole * residue)
                + logReactivity()
                + tilt
                + shortfall * distance()
                - frame.excess(slowest) * t;
    }

    /** The part of the reactivity that the transform leaves out. */
    private double logReactivity() {
        double reactivity = exit == null ? 1 : layer().reactivity(exit);
        return Math.log(exit == Exit.SINK ? reactivity : Math.min(1, reactivity));
    }

    private Complex transform(Wave wave) {
        Complex onwards = Resolvent.density(layer(), wave, via, end, exit != null && exit != Exit.SINK);
        return start == via ? onwards : onwards.times(Resolvent.passage(leg, wave, start, via));
    }

    private double logMass() {
        if (exit == null) {
            throw new IllegalStateException("only a way out has a mass");
        }
        double onwards = new ExitChances(layer(), via).log(exit);
        return start == via
                ? onwards
                : onwards + new ExitChances(leg, start).log(via > start ? Exit.UPPER : Exit.LOWER);
    }

    /** What the transform and the parabola leave out: −distance²/4t − λt + v·(end − start)/2, and the reactivity. */
    private double exponent(double t, DecayRate origin, Frame frame) {
        double distance = distance();
        double drift = layer().drift();
        double tilt = 0.5 * drift * (end - start);
        double factor = logReactivity();
        if (frame.equals(Frame.NONE)) {
            double lag = 0.5 * (distance - Math.abs(drift) * t) / Math.sqrt(t);
            return factor - lag * lag + (tilt - 0.5 * Math.abs(drift) * distance) - origin.waveSquared() * t;
        }
        double spread = (distance - frame.distance()) / t * (0.25 * (distance + frame.distance()));
        return factor - spread + tilt - frame.excess(origin) * t;
    }

    /** The slowest rate where its decay outweighs the Gaussian factor, and else v²/4. */
    private DecayRate origin(double t) {
        double length = layer().upper() - layer().lower();
        if (t < EARLY * length * length) {
            return edge();
        }
        DecayRate slowest = propagator.slowest();
        double distance = distance();
        return slowest.waveSquared() * t > 1 + 0.25 * distance * distance / t ? slowest : edge();
    }

    /** The time after which only a mode that is bound to a wall is left, or infinity if that is plainly after t. */
    private double settledBy(double t) {
        double pole = realPole(t);
        return pole > 0 ? poleAloneFrom(pole) : Double.POSITIVE_INFINITY;
    }

    /** The q of a mode that is bound to a wall, or an upper bound for it where that is small anyway. */
    private double realPole(double t) {
        if (!propagator.holdsAtWall()) {
            return 0;
        }
        double halfSpeed = 0.5 * Math.abs(layer().drift());
        return halfSpeed * halfSpeed * t < 0.01
                ? halfSpeed
                : Math.sqrt(Math.max(0, -propagator.slowest().waveSquared()));
    }

    private double poleAloneFrom(double pole) {
        double root = (POLE_ALONE + Math.sqrt(POLE_ALONE * POLE_ALONE + 2 * pole * distance())) / (2 * pole);
        return root * root;
    }

    private Parabola parabola(double t, DecayRate origin, double pole, double cancellation) {
        return new Parabola(t, distance(), layer().drift(), origin, origin.waveSquared() > 0 ? 0 : pole, cancellation);
    }

    private DecayRate edge() {
        return new DecayRate(0.25 * layer().drift() * layer().drift(), 0);
    }

    private double distance() {
        return Math.abs(via - start) + Math.abs(end - via);
    }

    private Layer layer() {
        return propagator.layer();
    }
}
