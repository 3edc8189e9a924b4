package org.firstpassage.series.math;

import java.util.function.DoubleUnaryOperator;

/** A Gauss-Legendre rule: n nodes integrate polynomials of degree 2n − 1 exactly. */
public final class GaussLegendre {
    public static final GaussLegendre SIXTEEN = new GaussLegendre(16);

    /** Newton's method doubles the digits of the asymptotic root, which has two to begin with. */
    private static final int NEWTON_STEPS = 6;

    private final double[] nodes;
    private final double[] weights;

    public GaussLegendre(int count) {
        nodes = new double[count];
        weights = new double[count];
        for (int i = 0; i < count; i++) {
            double x = -StrictMath.cos(Math.PI * (i + 0.75) / (count + 0.5));
            double slope = 1;
            for (int step = 0; step < NEWTON_STEPS; step++) {
                double previous = 1;
                double legendre = x;
                for (int n = 2; n <= count; n++) {
                    double next = ((2 * n - 1) * x * legendre - (n - 1) * previous) / n;
                    previous = legendre;
                    legendre = next;
                }
                slope = count * (previous - x * legendre) / ((1 - x) * (1 + x));
                x -= legendre / slope;
            }
            nodes[i] = 0.5 * (1 + x);
            weights[i] = 1 / ((1 - x) * (1 + x) * slope * slope);
        }
    }

    public int size() {
        return nodes.length;
    }

    /** Node i of the rule on [0, 1], in rising order. */
    public double node(int i) {
        return nodes[i];
    }

    /** Weight i of the rule on [0, 1]. */
    public double weight(int i) {
        return weights[i];
    }

    public double integrate(DoubleUnaryOperator function, double from, double to) {
        double sum = 0;
        for (int i = 0; i < nodes.length; i++) {
            sum += weights[i] * function.applyAsDouble(from + (to - from) * nodes[i]);
        }
        return sum * (to - from);
    }

    /**
     * The integral over [0, end] of a positive function that falls like exp(−slope·h − h²) or slower, on panels that
     * double in length until the function is negligible.
     */
    public double integrateFalling(DoubleUnaryOperator function, double slope, double end) {
        double to = Math.min(end, 10 / (Math.abs(slope) + 3.5));
        double sum = integrate(function, 0, to);
        while (to < end && function.applyAsDouble(to) * to > 0x1p-54 * sum) {
            double from = to;
            to = Math.min(end, 2 * from);
            sum += integrate(function, from, to);
        }
        return sum;
    }

    /** The nodes on [from, to], rounded to doubles. */
    public double[] nodes(double from, double to) {
        double[] placed = new double[nodes.length];
        for (int i = 0; i < nodes.length; i++) {
            placed[i] = from + (to - from) * nodes[i];
        }
        return placed;
    }

    /**
     * The weights for {@link #nodes(double, double)}. Rounding moves the nodes of a panel of length 1e-10 by 1e-6 of
     * it, so each weight is the integral of the Lagrange polynomial through the nodes as they fell.
     */
    public double[] weights(double from, double to, double[] placed) {
        double length = to - from;
        boolean distinct = length > 0x1p12 * Math.ulp(to);
        double[] fitted = new double[nodes.length];
        for (int i = 0; i < nodes.length; i++) {
            fitted[i] = length * (distinct ? lagrangeIntegral(i, from, length, placed) : weights[i]);
        }
        return fitted;
    }

    private double lagrangeIntegral(int i, double from, double length, double[] placed) {
        double sum = 0;
        for (int j = 0; j < nodes.length; j++) {
            double term = weights[j];
            for (int k = 0; k < nodes.length; k++) {
                if (k != i) {
                    term *= (length * nodes[j] - (placed[k] - from)) / (placed[i] - placed[k]);
                }
            }
            sum += term;
        }
        return sum;
    }
}
