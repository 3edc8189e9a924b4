package org.firstpassage.series.tables;

import static java.lang.StrictMath.cos;
import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.log;
import static java.lang.StrictMath.sin;

import java.util.function.DoubleUnaryOperator;

/**
 * Quantiles of the exit time from the centre at unit radius, whose Laplace transform is 1/φ(√s) with φ(q) = cosh q,
 * I₀(q) or sinh q/q. The upper tail is the sum over its poles, and the lower tail an integral through its saddle point.
 */
final class CentredQuantiles {
    /** From the median on, the first mode left out is below 2^-190. */
    private static final int MODES = 10;

    /** The trapezoid rule in √τ·Im q. The integrand is a Gaussian with poles 2 or more away: the error is exp(−50). */
    private static final double STEP = 0.2;

    private static final int NODES = 36;

    /** Midpoints in [0, π] for Bessel's integrals (DLMF 10.9.1, 10.32.1). The error is I₁₉₂/I₀, under exp(−50) here. */
    private static final int DIRECTIONS = 96;

    private static final int ROOT_STEPS = 6;

    private final int dimension;
    private final double[] rates = new double[MODES];
    private final double[] amplitudes = new double[MODES];

    CentredQuantiles(int dimension) {
        this.dimension = dimension;
        for (int k = 0; k < MODES; k++) {
            double root = Math.PI * (k + 0.25 * (dimension + 1));
            double sign = k % 2 == 0 ? 1 : -1;
            if (dimension == 2) {
                for (int step = 0; step < ROOT_STEPS; step++) {
                    root += besselJ(0, root) / besselJ(1, root);
                }
            }
            rates[k] = root * root;
            amplitudes[k] = dimension == 2 ? 2 / (root * besselJ(1, root)) : 2 * sign / (dimension == 1 ? root : 1);
        }
    }

    /** The times at which a tail is exp(−exponent), for exponents within a few percent of each other. */
    double[] of(double[] exponents, boolean upperTail) {
        double middle = exponents[exponents.length / 2];
        double near;
        DoubleUnaryOperator logTail;
        if (upperTail) {
            near = (middle + log(amplitudes[0])) / rates[0];
            logTail = this::logSurvival;
        } else {
            // The lower tail is about 2·exp(−1/4τ)·(1/4τ)^((dimension − 2)/2).
            near = 0.25 / (middle + log(2) + 0.5 * (dimension - 2) * log(1.5 + 2 * middle));
            logTail = logDistributionNear(near);
        }
        double[] times = new double[exponents.length];
        for (int i = 0; i < times.length; i++) {
            times[i] = solve(logTail, -exponents[i], near);
        }
        return times;
    }

    /** The secant method. It stops on a step so short that the next would be below rounding. */
    private static double solve(DoubleUnaryOperator function, double target, double start) {
        double before = 1.01 * start;
        double misfitBefore = function.applyAsDouble(before) - target;
        double x = start;
        while (Math.abs(x - before) > 1e-11 * x) {
            double misfit = function.applyAsDouble(x) - target;
            double step = misfit * (x - before) / (misfit - misfitBefore);
            before = x;
            misfitBefore = misfit;
            x -= step;
        }
        return x;
    }

    private double logSurvival(double tau) {
        double sum = 0;
        for (int k = MODES - 1; k >= 0; k--) {
            sum += amplitudes[k] * exp((rates[0] - rates[k]) * tau);
        }
        return log(sum) - rates[0] * tau;
    }

    /** (2/π)·Re ∫ exp(q²τ)/(q·φ(q)) dy along q = c + iy, y ≥ 0, with c at the saddle point for {@code near}. */
    private DoubleUnaryOperator logDistributionNear(double near) {
        double step = STEP / Math.sqrt(near);
        double c = Math.max(0.5 / near, 2 / Math.sqrt(near));
        double[] moduli = new double[NODES];
        double[] phases = new double[NODES];
        for (int k = 0; k < NODES; k++) {
            double y = k * step;
            double[] phi = scaledPhi(c, y);
            double re = c * phi[0] - y * phi[1];
            double im = c * phi[1] + y * phi[0];
            moduli[k] = (k == 0 ? 1 : 2) * step / (Math.PI * Math.sqrt(re * re + im * im));
            phases[k] = StrictMath.atan2(im, re);
        }
        return tau -> {
            double sum = 0;
            for (int k = NODES - 1; k >= 0; k--) {
                double y = k * step;
                sum += moduli[k] * exp(-y * y * tau) * cos(y * (2 * c * tau - 1) - phases[k]);
            }
            return log(sum) + c * (c * tau - 1);
        };
    }

    /** The real and imaginary parts of exp(−q)·φ(q) at q = c + iy. */
    private double[] scaledPhi(double c, double y) {
        if (dimension == 2) {
            double[] mean = new double[2];
            for (int j = DIRECTIONS - 1; j >= 0; j--) {
                double half = sin(0.5 * direction(j));
                double depth = 2 * half * half;
                double modulus = exp(-c * depth) / DIRECTIONS;
                mean[0] += modulus * cos(y * depth);
                mean[1] -= modulus * sin(y * depth);
            }
            return mean;
        }
        double echo = (dimension == 1 ? 0.5 : -0.5) * exp(-2 * c);
        double re = 0.5 + echo * cos(2 * y);
        double im = -echo * sin(2 * y);
        double norm = c * c + y * y;
        return dimension == 1
                ? new double[] {re, im}
                : new double[] {(re * c + im * y) / norm, (im * c - re * y) / norm};
    }

    private static double besselJ(int order, double x) {
        double sum = 0;
        for (int j = 0; j < DIRECTIONS; j++) {
            sum += cos(order * direction(j) - x * sin(direction(j)));
        }
        return sum / DIRECTIONS;
    }

    private static double direction(int j) {
        return Math.PI * (j + 0.5) / DIRECTIONS;
    }
}
