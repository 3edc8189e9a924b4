package org.firstpassage.series.math;

import java.util.function.UnaryOperator;

/**
 * Inverts a Laplace transform e^(−q·distance)·f(q), q = √s, by the trapezoid rule on the line q√τ = c + iy through its
 * saddle point x = distance/2√τ. The integrand is Gaussian in y, so the result keeps relative accuracy; it is returned
 * without its factor e^(−x²).
 */
public final class Contour {
    /** The poles lie on the imaginary axis. Keeping this far from them costs a cancellation of at most e^4. */
    private static final double LEAST_SHIFT = 2;

    /** Aliases, from the poles or from the Gaussian itself, stay below e^(−38). */
    private static final double ALIAS_EXPONENT = 38;

    /** e^(−y²) times the cubic growth of f is below rounding from here on. */
    private static final double LAST_NODE = 6.6;

    private final double saddle;
    private final double shift;
    private final double step;
    private final double inverseRoot;

    public Contour(double distance, double tau) {
        inverseRoot = 1 / Math.sqrt(tau);
        saddle = 0.5 * distance * inverseRoot;
        shift = Math.max(saddle, LEAST_SHIFT);
        step = saddle * saddle < ALIAS_EXPONENT
                ? 2 * Math.PI * shift / (saddle * saddle + ALIAS_EXPONENT)
                : Math.PI / Math.sqrt(ALIAS_EXPONENT);
    }

    public int size() {
        return 1 + (int) (LAST_NODE / step);
    }

    /** Node j in the upper half plane; the lower half gives the conjugates. */
    public Complex node(int j) {
        return new Complex(shift * inverseRoot, j * step * inverseRoot);
    }

    /** The inverse is the real part of Σ weight(j)·f(node(j)). */
    public Complex weight(int j) {
        Complex gaussian = new Complex(shift - saddle, j * step).square().exp();
        return gaussian.times(node(j)).times((j == 0 ? 1 : 2) * step * inverseRoot / Math.PI);
    }

    public double invert(UnaryOperator<Complex> transform) {
        double sum = 0;
        for (int j = size() - 1; j >= 0; j--) {
            sum += weight(j).times(transform.apply(node(j))).re();
        }
        return sum;
    }
}
