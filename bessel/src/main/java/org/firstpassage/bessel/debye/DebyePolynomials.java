package org.firstpassage.bessel.debye;

import java.util.Arrays;

/**
 * Debye's polynomials u_k(p) and v_k(p) (DLMF 10.41.10 and 10.41.11), held as p^k times a polynomial c_k in q = p^2.
 *
 * <p>With p = nu / w, the term u_k(p) / nu^k is c_k(q) / w^k, which stays finite as the order goes to 0.
 */
public final class DebyePolynomials {
    /** Enough for 3e-17 wherever {@link Debye} is used. */
    private static final int TERMS = 21;

    private static final double NEGLIGIBLE = 0x1p-54;

    /** The series of the functions. */
    public static final DebyePolynomials U = new DebyePolynomials(false);

    /** The series of their derivatives. */
    public static final DebyePolynomials V = new DebyePolynomials(true);

    /** Row k holds c_k in rising powers, padded to an even length. */
    private final double[][] rows = new double[TERMS][];

    private DebyePolynomials(boolean derivative) {
        double[] u = {1, 0};
        for (int k = 0; k < TERMS; k++) {
            rows[k] = u.clone();
            double[] next = new double[(k + 3) & ~1];
            for (int j = 0; j <= k; j++) {
                double power = k + 2 * j;
                next[j] += u[j] * (power / 2 + 1 / (8 * (power + 1)));
                next[j + 1] -= u[j] * (power / 2 + 5 / (8 * (power + 3)));
                if (derivative) {
                    rows[k][j] *= (1 + 2 * power) / (1 - 2 * power);
                }
            }
            u = next;
        }
    }

    /** Returns the k + 1 coefficients of c_k in rising powers of q, for k from 0 to 20. */
    public double[] coefficients(int k) {
        return Arrays.copyOf(rows[k], k + 1);
    }

    /** Returns the sum of c_k(q) / w^k. */
    double sum(double q, double inverseW) {
        return 1 + terms(1, 1, q, inverseW, inverseW);
    }

    /** Returns the sum of (-1)^k c_2k(q) / w^2k. */
    double evenSum(double q, double inverseW) {
        double factor = -inverseW * inverseW;
        return 1 + terms(2, 2, q, factor, factor);
    }

    /** Returns the sum of (-1)^k c_(2k+1)(q) / w^(2k+1). */
    double oddSum(double q, double inverseW) {
        return terms(1, 2, q, inverseW, -inverseW * inverseW);
    }

    private double terms(int first, int stride, double q, double firstWeight, double factor) {
        double qq = q * q;
        double weight = firstWeight;
        double sum = 0;
        for (int k = first; k < TERMS; k += stride) {
            double[] row = rows[k];
            double even = 0;
            double odd = 0;
            for (int j = row.length - 1; j > 0; j -= 2) {
                odd = odd * qq + row[j];
                even = even * qq + row[j - 1];
            }
            odd *= q;
            sum += weight * (even + odd);
            // The coefficients alternate, so this bounds the term even where the polynomial vanishes.
            if (Math.abs(weight) * (Math.abs(even) + Math.abs(odd)) < NEGLIGIBLE) {
                break;
            }
            weight *= factor;
        }
        return sum;
    }
}
