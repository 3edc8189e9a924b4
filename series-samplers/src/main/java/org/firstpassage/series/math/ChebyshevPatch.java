package org.firstpassage.series.math;

/** A polynomial of total degree 14 on [−1, 1]², from a function's values at Chebyshev's points. */
public final class ChebyshevPatch {
    public static final int POINTS = 15;

    /** T_k at each point, and the coefficients of T_k. */
    private static final double[][] AT_POINTS = new double[POINTS][POINTS];

    private static final double[][] POWERS = new double[POINTS][POINTS];

    static {
        POWERS[0][0] = 1;
        POWERS[1][1] = 1;
        for (int k = 0; k < POINTS; k++) {
            for (int i = 0; i < POINTS; i++) {
                AT_POINTS[k][i] = Math.cos(Math.PI * (k * (2 * i + 1) % (4 * POINTS)) / (2 * POINTS));
                if (k >= 2) {
                    POWERS[k][i] = (i == 0 ? 0 : 2 * POWERS[k - 1][i - 1]) - POWERS[k - 2][i];
                }
            }
        }
    }

    /** The coefficients of x^i·y^j, with i and then j falling. */
    private final double[] coefficients = new double[POINTS * (POINTS + 1) / 2];

    /** Takes the values at (point(i), point(j)). */
    public ChebyshevPatch(double[][] values) {
        // Without the middle value the sums are small, and so is their rounding.
        double middle = values[POINTS / 2][POINTS / 2];
        double[][] series = new double[POINTS][POINTS];
        for (int k = 0; k < POINTS; k++) {
            for (int j = 0; j < POINTS; j++) {
                double column = 0;
                for (int i = 0; i < POINTS; i++) {
                    column += (values[i][j] - middle) * AT_POINTS[k][i];
                }
                for (int l = 0; k + l < POINTS; l++) {
                    series[k][l] += norm(k) * norm(l) * column * AT_POINTS[l][j];
                }
            }
        }
        int at = 0;
        for (int i = POINTS - 1; i >= 0; i--) {
            for (int j = POINTS - 1 - i; j >= 0; j--) {
                coefficients[at++] = power(series, i, j);
            }
        }
        coefficients[at - 1] += middle;
    }

    public static double point(int i) {
        return AT_POINTS[1][i];
    }

    public double at(double x, double y) {
        double[] c = coefficients;
        double sum = c[0];
        int at = 1;
        // Two rows at a time, so that two chains of Horner's rule overlap.
        for (int length = 2; length < POINTS; length += 2) {
            double shorter = 0;
            double longer = c[at + length];
            for (int j = 0; j < length; j++) {
                shorter = shorter * y + c[at + j];
                longer = longer * y + c[at + length + 1 + j];
            }
            sum = (sum * x + shorter) * x + longer;
            at += 2 * length + 1;
        }
        return sum;
    }

    private static double norm(int k) {
        return (k == 0 ? 1.0 : 2.0) / POINTS;
    }

    private static double power(double[][] series, int i, int j) {
        double sum = 0;
        for (int k = i; k < POINTS; k += 2) {
            for (int l = j; k + l < POINTS; l += 2) {
                sum += series[k][l] * POWERS[k][i] * POWERS[l][j];
            }
        }
        return sum;
    }
}
