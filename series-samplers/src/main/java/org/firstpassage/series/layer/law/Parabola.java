package org.firstpassage.series.layer.law;

import java.util.function.Function;
import org.firstpassage.series.layer.transform.DecayRate;
import org.firstpassage.series.layer.transform.Wave;
import org.firstpassage.series.math.Complex;

/**
 * Inverts a transform exp(−q·distance)·f by the midpoint rule on s·t = p² − λt, p = c + iy, where the integrand is
 * Gaussian in y. The focus λ is v²/4 or the slowest rate. The line passes through the saddle point x = distance/2√t, or
 * else as near to the last pole as it must. Results lack their factor exp(−x² − λt).
 */
final class Parabola {
    /** The line keeps this exponent of cancellation away from the last pole. */
    static final double CANCELLATION = 4;

    /** With twice the nodes, a line this close leaves the pole at s = 0 on the right once the survival is small. */
    static final double CLOSE_CANCELLATION = 0.7;

    /** Aliases, from the poles or from the Gaussian itself, stay below e^(−38). */
    private static final double ALIAS_EXPONENT = 38;

    private static final double LAST_NODE = 6.6;

    private final double t;
    private final double perRoot;
    private final double saddle;
    private final double halfDrift;
    private final double focus;
    private final double shift;
    private final double line;
    private final double step;

    /** The real pole at {@code pole}·√t in p, or the imaginary axis if that is 0, stays on the left. */
    Parabola(double t, double distance, double drift, DecayRate origin, double pole, double cancellation) {
        this.t = t;
        double root = Math.sqrt(t);
        perRoot = 1 / root;
        saddle = 0.5 * distance * perRoot;
        halfDrift = 0.5 * Math.abs(drift) * root;
        focus = origin.rate() * t;
        shift = origin.waveSquared() * t;
        double last = pole * root;
        double overhang = Math.max(0, last - saddle);
        double margin = Math.sqrt(overhang * overhang + cancellation) - overhang;
        line = Math.max(shift > 0 ? 0 : saddle, last + margin);
        double clearance = line - last;
        double alias = ALIAS_EXPONENT + (line == saddle ? clearance * clearance : 0);
        step = clearance * clearance < ALIAS_EXPONENT
                ? 2 * Math.PI * clearance / (alias + (line == saddle ? 0 : cancellation))
                : Math.PI / Math.sqrt(ALIAS_EXPONENT);
    }

    /** The logarithm of the inverse of f. */
    double logInverse(Function<Wave, Complex> transform) {
        return Math.log(Math.max(0, sum(transform, false))) - Math.log(t);
    }

    /** The inverse of f/s, of whose residue at s = 0 only the share {@link #logCaughtResidue} is included. */
    double integral(Function<Wave, Complex> transform) {
        return sum(transform, true);
    }

    /** The logarithm of the share of the pole at s = 0 that the rule sees: 1 far left of the line, 0 far right. */
    double logCaughtResidue() {
        double distance = Math.sqrt(focus) - line;
        return distance * step > Math.PI
                ? Double.NEGATIVE_INFINITY
                : -Math.log1p(Math.exp(2 * Math.PI * distance / step));
    }

    private double sum(Function<Wave, Complex> transform, boolean overS) {
        double sum = 0;
        for (int j = (int) (LAST_NODE / step); j >= 0; j--) {
            Complex p = new Complex(line, (j + 0.5) * step);
            Complex exponent = p.plus(-saddle).square();
            Complex q = p;
            Complex slow = p.plus(-halfDrift);
            if (shift > 0) {
                q = p.square().plus(-shift).sqrt();
                exponent = exponent.plus(p.plus(q).reciprocal().times(2 * saddle * shift));
                slow = p.square().plus(-focus).overAny(q.plus(halfDrift));
            }
            Complex fast = q.plus(halfDrift);
            Complex weight = exponent.exp().times(overS ? p.overAny(fast).overAny(slow) : p);
            Wave wave = new Wave(q.times(perRoot), slow.times(perRoot), fast.times(perRoot));
            sum += weight.times(transform.apply(wave)).re();
        }
        return sum * (2 / Math.PI * step);
    }
}
