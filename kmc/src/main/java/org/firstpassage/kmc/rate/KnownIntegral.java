package org.firstpassage.kmc.rate;

import java.util.function.DoubleUnaryOperator;
import org.firstpassage.kmc.check.Checks;
import org.firstpassage.kmc.walk.Candidate;
import org.firstpassage.kmc.walk.Majorant;
import org.firstpassage.kmc.walk.Zone;
import org.jspecify.annotations.Nullable;

/** Algorithm 1 for a rate k(t) whose antiderivative K the caller gives: the event is at K(t) = K(t0) + hazard. */
public final class KnownIntegral implements Majorant {
    /** The relative amount by which K may seem to fall through rounding. */
    private static final double ROUNDING = 1e-9;

    /** A window ends at this multiple of its start, so that K is not read far beyond the last survivor. */
    private static final double WINDOW = 64;

    private final TimeRate rate;
    private final DoubleUnaryOperator integral;
    private final double timeScale;
    private final double tMax;

    public KnownIntegral(TimeRate rate, DoubleUnaryOperator integral, double timeScale, double tMax) {
        this.tMax = tMax;
        this.rate = rate;
        this.integral = integral;
        this.timeScale = timeScale;
    }

    private void draw(double t, double until, double hazard, Candidate candidate) {
        double last = Math.min(until, Double.MAX_VALUE);
        double from = t;
        double before = integralAt(t);
        double target = before + hazard;
        double wait = 2 * hazard / rate.unchecked(t);
        double step = Math.max(t, timeScale);
        if (wait > 0 && wait < step) {
            step = wait;
        }
        while (from < last) {
            double to = Math.min(from + step, last);
            double after = integralAt(to);
            if (after >= target) {
                double guess = from + (to - from) * ((target - before) / (after - before));
                candidate.set(t, rate.invert(this::integralAt, target, from, to, guess), Double.NaN);
                return;
            }
            if (after < before - ROUNDING * (1 + Math.abs(before))) {
                throw new IllegalArgumentException("the rate must be 0 or more, but its integral falls from " + before
                        + " at t = " + from + " to " + after + " at t = " + to);
            }
            from = to;
            before = after;
            step *= 4;
        }
        candidate.clear();
    }

    private double integralAt(double t) {
        double value = integral.applyAsDouble(t);
        if (!(value > Double.NEGATIVE_INFINITY)) {
            throw Checks.refusal("the integral of the rate", "a number", value + " at t = " + t);
        }
        return value;
    }

    @Override
    public Zone zoneAt(@Nullable Zone previous, double[] position, double start) {
        return new Zone(Zone.EVERYWHERE, Zone.EVERYWHERE, Math.min(tMax, WINDOW * Math.max(start, timeScale))) {
            @Override
            public void draw(double t, double hazard, Candidate candidate) {
                KnownIntegral.this.draw(t, until, hazard, candidate);
            }

            @Override
            public double bound(double t) {
                return rate.unchecked(t);
            }
        };
    }

    @Override
    public boolean serves(double start, double end) {
        return end == tMax;
    }
}
