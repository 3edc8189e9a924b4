package org.firstpassage.series.layer.sampler;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.firstpassage.series.layer.Layer;
import org.firstpassage.series.random.RoundDirections;

/**
 * Draws for late times in a bounded round layer, from its radial modes. A mode is found only when a draw turns out to
 * need it, and between weak walls that is mostly the first alone.
 */
final class ModeDraws {
    /** From this time over the width squared, 40 modes suffice. */
    private static final double EARLIEST = 0.003;

    /** A mode that has decayed by this exponent against the first is left out. */
    private static final double NEGLIGIBLE = 42;

    /** Newton's method converges quadratically, so after a step this small the time is right to rounding. */
    private static final double LAST_STEP = 1e-9;

    /** A mode, and its coefficient φ(r₀)/∫mφ² in the propagator. */
    private record Term(RadialMode mode, double coefficient) {}

    private final Layer layer;
    private final double r0;
    private final UniformRandomProvider rng;
    private final List<Term> terms = new ArrayList<>();

    ModeDraws(Layer layer, double r0, UniformRandomProvider rng) {
        this.layer = layer;
        this.r0 = r0;
        this.rng = rng;
        addTerm();
    }

    static boolean serves(Layer layer, double tau) {
        double width = layer.upper() - layer.lower();
        return layer.bounded() && tau >= EARLIEST * width * width;
    }

    /** Draws the exit time, given that it is after {@code from}, by inverting the survival function. */
    double exitTimeAfter(double from) {
        if (slowestRate() == 0) {
            return Double.POSITIVE_INFINITY;
        }
        double level = uniform();
        double early = Math.max(from, validFrom());
        while (survival(early) < level) {
            if (early > from) {
                addTerm();
                early = Math.max(from, validFrom());
            } else {
                level = uniform() * survival(from);
            }
        }
        return timeOf(level, early);
    }

    /** Draws the wall, given an exit at the time τ. */
    boolean leavesByInner(double tau) {
        double[] amplitudes = amplitudes(tau);
        double inner = 0;
        double outer = 0;
        for (int i = 0; i < amplitudes.length; i++) {
            inner += amplitudes[i] * terms.get(i).mode.innerFlux();
            outer += amplitudes[i] * terms.get(i).mode.outerFlux();
        }
        return layer.upperWall() == 0 || (layer.lowerWall() > 0 && uniform() * (inner + outer) < inner);
    }

    /** Draws the radius at the time τ, given survival, by rejection from a uniform one. */
    double radius(double tau) {
        double[] amplitudes = amplitudes(tau);
        double ceiling = 0;
        for (int i = 0; i < amplitudes.length; i++) {
            ceiling += Math.abs(amplitudes[i]) * terms.get(i).mode.ceiling();
        }
        while (true) {
            double r = layer.lower() + (layer.upper() - layer.lower()) * uniform();
            double sum = 0;
            for (int i = 0; i < amplitudes.length; i++) {
                sum += amplitudes[i] * terms.get(i).mode.value(r);
            }
            if (!(ceiling * uniform() > sum * terms.get(0).mode.weight(r))) {
                return r;
            }
        }
    }

    /** The terms' factors at the time τ, without the decay of the first. */
    private double[] amplitudes(double tau) {
        while (tau < validFrom()) {
            addTerm();
        }
        double[] amplitudes = new double[terms.size()];
        for (int i = 0; i < amplitudes.length; i++) {
            Term term = terms.get(i);
            amplitudes[i] = term.coefficient * (i == 0 ? 1 : Math.exp((slowestRate() - term.mode.rate()) * tau));
        }
        return amplitudes;
    }

    /** Newton's method on the logarithm of the survival function, which is nearly straight, within a bracket. */
    private double timeOf(double level, double early) {
        double low = early;
        double high = Double.POSITIVE_INFINITY;
        double t = Math.max(early, Math.log(share(terms.get(0)) / level) / slowestRate());
        while (t < Double.POSITIVE_INFINITY && terms.size() > 1) {
            double survival = 0;
            double density = 0;
            for (Term term : terms) {
                double part = share(term) * Math.exp(-term.mode.rate() * t);
                survival += part;
                density += part * term.mode.rate();
            }
            low = survival > level ? t : low;
            high = survival > level ? high : t;
            double next = t + Math.log(survival / level) * survival / density;
            if (Math.abs(next - t) <= LAST_STEP * t || high - low <= 0x1p-50 * t) {
                return Math.max(low, Math.min(high, next));
            }
            t = next > low && next < high ? next : Math.min(2 * low, 0.5 * (low + high));
        }
        return t;
    }

    private double survival(double tau) {
        double sum = 0;
        for (Term term : terms) {
            sum += share(term) * Math.exp(-term.mode.rate() * tau);
        }
        return sum;
    }

    private static double share(Term term) {
        return term.coefficient * (term.mode.innerFlux() + term.mode.outerFlux()) / term.mode.rate();
    }

    /** When the terms so far suffice. Proved: the next wave number is at least their number times π over the width. */
    private double validFrom() {
        double next = terms.size() * Math.PI / (layer.upper() - layer.lower());
        return NEGLIGIBLE / Math.max(Double.MIN_NORMAL * NEGLIGIBLE, next * next - slowestRate());
    }

    private double slowestRate() {
        return terms.get(0).mode.rate();
    }

    private void addTerm() {
        RadialMode mode = RadialMode.of(layer, terms.size() + 1);
        terms.add(new Term(mode, mode.atStart(r0) / mode.norm()));
    }

    private double uniform() {
        return Math.abs(RoundDirections.signedUniform(rng));
    }
}
