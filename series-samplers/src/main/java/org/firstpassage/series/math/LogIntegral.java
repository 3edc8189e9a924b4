package org.firstpassage.series.math;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * The integral of a positive function that is given by its logarithm, to a relative 1e-13 however small it is. The panel
 * with the largest error is split until none matters. Instances are immutable, and a part reuses the panels of the whole.
 */
public final class LogIntegral {
    private static final GaussLegendre RULE = GaussLegendre.SIXTEEN;
    private static final double LOG_TOLERANCE = Math.log(1e-13);

    /** The rule resolves a function that falls by this exponent across a panel. */
    private static final double RESOLVED_FALL = 12;

    /** Ends the refinement of a function that is too noisy to converge. */
    private static final int MOST_SPLITS = 120;

    /** Coefficients this small against the mean are the noise of the function. */
    private static final double NOISE = 3e-12;

    /** The weights that give the Legendre coefficients of degree 10, 11, 14 and 15, and the values at the two ends. */
    private static final double[][] PROBES = {
        coefficient(10), coefficient(11), coefficient(14), coefficient(15), extrapolation(0), extrapolation(1)
    };

    private final DoubleUnaryOperator logFunction;
    private final List<Panel> panels;
    private final double log;

    private LogIntegral(DoubleUnaryOperator logFunction, List<Panel> rough) {
        this.logFunction = logFunction;
        panels = rough;
        double total = logTotal();
        for (int splits = 0; splits < MOST_SPLITS && splitWorst(total); splits++) {
            total = logTotal();
        }
        log = total;
    }

    /** The integral from the first break to the last. The function must be smooth, with no narrow peak, between two. */
    public static LogIntegral of(DoubleUnaryOperator logFunction, double... breaks) {
        List<Panel> panels = new ArrayList<>();
        double atStart = logFunction.applyAsDouble(breaks[0]);
        for (int i = 1; i < breaks.length; i++) {
            double atEnd = logFunction.applyAsDouble(breaks[i]);
            panels.add(new Panel(logFunction, breaks[i - 1], atStart, breaks[i], atEnd));
            atStart = atEnd;
        }
        return new LogIntegral(logFunction, panels);
    }

    public double log() {
        return log;
    }

    /** The integral over the part above or below x. */
    public LogIntegral beyond(double x, boolean above) {
        List<Panel> part = new ArrayList<>();
        for (Panel panel : panels) {
            if (above ? panel.from >= x : panel.to <= x) {
                part.add(panel);
            } else if (panel.from < x && x < panel.to) {
                double atCut = logFunction.applyAsDouble(x);
                part.add(above ? panel.after(x, atCut) : panel.before(x, atCut));
            }
        }
        return new LogIntegral(logFunction, part);
    }

    /** The mean of a quantity under the weight of the function. */
    public double mean(DoubleUnaryOperator quantity) {
        double sum = 0;
        double mass = 0;
        for (Panel panel : panels) {
            double scale = Math.exp(panel.logScale - log);
            for (int i = 0; scale > 0 && i < panel.nodes.length; i++) {
                mass += scale * panel.masses[i];
                sum += scale * panel.masses[i] * quantity.applyAsDouble(panel.nodes[i]);
            }
        }
        return sum / mass;
    }

    /** The node above or below which lies about the given share of the integral. */
    public double nodeAtShare(double share, boolean above) {
        double rest = share;
        double node = Double.NaN;
        for (int p = 0; p < panels.size() && rest > 0; p++) {
            Panel panel = panels.get(above ? panels.size() - 1 - p : p);
            double scale = Math.exp(panel.logScale - log);
            for (int j = 0; j < panel.nodes.length && rest > 0; j++) {
                int i = above ? panel.nodes.length - 1 - j : j;
                rest -= scale * panel.masses[i];
                node = panel.nodes[i];
            }
        }
        return node;
    }

    private double logTotal() {
        double total = Double.NEGATIVE_INFINITY;
        for (Panel panel : panels) {
            total = Exponentials.logSum(total, panel.logMass);
        }
        return total;
    }

    private boolean splitWorst(double total) {
        int worst = -1;
        double largest = total + LOG_TOLERANCE;
        for (int i = 0; i < panels.size(); i++) {
            if (panels.get(i).logError > largest) {
                largest = panels.get(i).logError;
                worst = i;
            }
        }
        if (worst >= 0) {
            Panel panel = panels.get(worst);
            double atCut = logFunction.applyAsDouble(panel.cut);
            panels.set(worst, panel.before(panel.cut, atCut));
            panels.add(worst + 1, panel.after(panel.cut, atCut));
        }
        return worst >= 0;
    }

    private static double[] coefficient(int degree) {
        double[] weights = new double[RULE.size()];
        for (int i = 0; i < weights.length; i++) {
            double x = 2 * RULE.node(i) - 1;
            double previous = 1;
            double legendre = x;
            for (int n = 2; n <= degree; n++) {
                double next = ((2 * n - 1) * x * legendre - (n - 1) * previous) / n;
                previous = legendre;
                legendre = next;
            }
            weights[i] = (2 * degree + 1) * legendre * RULE.weight(i);
        }
        return weights;
    }

    private static double[] extrapolation(double end) {
        double[] weights = new double[RULE.size()];
        for (int i = 0; i < weights.length; i++) {
            weights[i] = 1;
            for (int k = 0; k < weights.length; k++) {
                weights[i] *= k == i ? 1 : (end - RULE.node(k)) / (RULE.node(i) - RULE.node(k));
            }
        }
        return weights;
    }

    /** One application of the rule, with an estimate of its error and the place at which to split it. */
    private static final class Panel {
        /** An end that exceeds the node beside it by this exponent hides a layer from the rule. */
        private static final double HIDDEN_LAYER = 0.5;

        /** In a panel shorter than this share of its place, the rounding of the nodes matters. */
        private static final double NARROW = 0x1p-6;

        private final DoubleUnaryOperator logFunction;
        private final double from;
        private final double to;
        private final double atFrom;
        private final double atTo;
        private final double[] nodes;
        private final double[] masses;
        private final double logScale;
        private final double logMass;
        private final double logError;
        private final double cut;

        Panel(DoubleUnaryOperator logFunction, double from, double atFrom, double to, double atTo) {
            this.logFunction = logFunction;
            this.from = from;
            this.to = to;
            this.atFrom = atFrom;
            this.atTo = atTo;
            double length = to - from;
            nodes = RULE.nodes(from, to);
            double[] logs = new double[nodes.length];
            double largest = -Double.MAX_VALUE;
            for (int i = 0; i < nodes.length; i++) {
                logs[i] = logFunction.applyAsDouble(nodes[i]);
                largest = Math.max(largest, logs[i]);
            }
            boolean narrow = length < NARROW * Math.abs(to) && length > Double.MIN_NORMAL;
            masses = narrow ? RULE.weights(from, to, nodes) : new double[nodes.length];
            double mass = 0;
            double[] c = new double[PROBES.length];
            for (int i = 0; i < nodes.length; i++) {
                double value = Math.exp(logs[i] - largest);
                masses[i] = value * (narrow ? masses[i] / length : RULE.weight(i));
                mass += masses[i];
                for (int k = 0; k < c.length; k++) {
                    c[k] += value * PROBES[k][i];
                }
            }
            logScale = largest + Math.log(length);
            logMass = logScale + Math.log(mass);
            // The rule is exact to degree 31, four more such spans on. Two are counted, as the fall may slow.
            double last = Math.abs(c[2]) + Math.abs(c[3]);
            double fall = Math.min(1, last / (Math.abs(c[0]) + Math.abs(c[1])));
            double noise = NOISE * (1 + 0.01 * Math.abs(largest)) + 500 * Math.ulp(to) / length;
            double bulk = last > noise * mass ? last * fall * fall : 0;
            // An end that the nodes do not foretell has a layer beside it.
            double surprise = Math.abs(c[4] - Math.exp(Math.min(1, atFrom - largest)))
                    + Math.abs(c[5] - Math.exp(Math.min(1, atTo - largest)));
            double edge = surprise > 2 * last + noise * mass ? surprise * RULE.node(0) : 0;
            double error = logScale + Math.log(bulk + edge);
            double rise = Math.max(atFrom, atTo) - (atFrom > atTo ? logs[0] : logs[nodes.length - 1]);
            double share = 0.5;
            if (rise > HIDDEN_LAYER && Math.max(atFrom, atTo) > largest) {
                error = Math.max(error, Math.max(atFrom, atTo) + Math.log(length));
                share = Math.max(0x1p-12, RESOLVED_FALL * RULE.node(0) / rise);
            }
            cut = atFrom > atTo ? from + share * length : to - share * length;
            boolean divisible = length > 64 * Math.ulp(to) && from < cut && cut < to;
            logError = divisible ? error : Double.NEGATIVE_INFINITY;
        }

        Panel before(double x, double atX) {
            return new Panel(logFunction, from, atFrom, x, atX);
        }

        Panel after(double x, double atX) {
            return new Panel(logFunction, x, atX, to, atTo);
        }
    }
}
