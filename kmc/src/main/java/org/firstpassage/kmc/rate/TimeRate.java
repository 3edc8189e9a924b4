package org.firstpassage.kmc.rate;

import java.util.function.DoubleUnaryOperator;
import org.firstpassage.kmc.check.Checks;

/** A caller's function of time, either a rate or a bound, with its values checked and its integral inverted. */
public final class TimeRate {
    /** A Newton step this small against the bracket leaves an error near its square. */
    private static final double CONVERGED = 1e-8;

    /** The hazard by which the last iterate may miss. */
    private static final double RESIDUAL = 1e-6;

    private final String name;
    private final DoubleUnaryOperator function;

    public TimeRate(String name, DoubleUnaryOperator function) {
        this.name = name;
        this.function = function;
    }

    double at(double t) {
        double value = function.applyAsDouble(t);
        if (!Checks.isRate(value)) {
            throw Checks.refusal(name, "finite and 0 or more", value + " at t = " + t);
        }
        return value;
    }

    /** The value for estimates of cost, which may be asked for at an integrable singularity. */
    double unchecked(double t) {
        return function.applyAsDouble(t);
    }

    /** Solves integral(t) = target in (from, to] by Newton's method, which bisects whenever it fails to close in. */
    double invert(DoubleUnaryOperator integral, double target, double from, double to, double guess) {
        double low = from;
        double high = to;
        double t = guess > low && guess < high ? guess : low + 0.5 * (high - low);
        double lastStep = high - low;
        while (t > low && t < high) {
            double excess = integral.applyAsDouble(t) - target;
            if (excess < 0) {
                low = t;
            } else {
                high = t;
            }
            double step = excess / at(t);
            double next = t - step;
            if (Math.abs(step) <= CONVERGED * (t - from) && Math.abs(excess) <= RESIDUAL) {
                return Math.max(low, Math.min(high, next));
            }
            if (!(next > low && next < high && Math.abs(step) < 0.5 * lastStep)) {
                next = low + 0.5 * (high - low);
            }
            lastStep = Math.abs(next - t);
            t = next;
        }
        return high;
    }
}
