package org.firstpassage.scenario.boundary;

/**
 * Whittaker's smoother: the sequence q that minimises Σ wᵢ (qᵢ − pᵢ)² + L⁶ Σ (Δ³q)². With unit weights it removes waves
 * shorter than about 2πL samples. Third differences leave parabolas alone, so a curve hardly shrinks.
 */
final class SmoothingSpline {
    private static final double[] DIFFERENCE = {-1, 3, -3, 1};
    private static final int BAND = DIFFERENCE.length;

    private final double[] weights;

    /** The Cholesky factor of the normal equations: entry (i, i − k) is at BAND·i + k. */
    private final double[] factor;

    SmoothingSpline(double[] weights, double length) {
        this.weights = weights;
        int count = weights.length;
        double cube = length * length * length;
        factor = new double[BAND * count];
        for (int first = 0; first + BAND <= count; first++) {
            for (int row = 0; row < BAND; row++) {
                for (int column = 0; column <= row; column++) {
                    factor[BAND * (first + row) + row - column] += cube * cube * DIFFERENCE[row] * DIFFERENCE[column];
                }
            }
        }
        for (int i = 0; i < count; i++) {
            factor[BAND * i] += weights[i];
            int from = Math.max(0, i - BAND + 1);
            for (int j = from; j <= i; j++) {
                double rest = entry(i, j);
                for (int k = from; k < j; k++) {
                    rest -= entry(i, k) * entry(j, k);
                }
                factor[BAND * i + i - j] = j == i ? Math.sqrt(rest) : rest / entry(j, j);
            }
        }
    }

    private double entry(int row, int column) {
        return factor[BAND * row + row - column];
    }

    double[] fit(double[] values) {
        int count = values.length;
        double[] fitted = new double[count];
        for (int i = 0; i < count; i++) {
            double rest = weights[i] * values[i];
            for (int k = Math.max(0, i - BAND + 1); k < i; k++) {
                rest -= entry(i, k) * fitted[k];
            }
            fitted[i] = rest / entry(i, i);
        }
        for (int i = count - 1; i >= 0; i--) {
            double rest = fitted[i];
            for (int k = i + 1; k < Math.min(count, i + BAND); k++) {
                rest -= entry(k, i) * fitted[k];
            }
            fitted[i] = rest / entry(i, i);
        }
        return fitted;
    }
}
