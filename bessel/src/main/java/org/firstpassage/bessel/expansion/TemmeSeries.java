package org.firstpassage.bessel.expansion;

import org.firstpassage.bessel.stored.StoredTables;

/**
 * Temme's ascending series for Y and K at an order |mu| <= 1/2 and the next. It is the usual difference of the series for
 * mu and -mu, arranged so that nothing cancels as mu goes to 0.
 *
 * <p>Let p_k = (x/2)^-mu Gamma(1 + mu) / (2 (1 - mu)_k), q_k the same at -mu, f_k = (p_k - q_k) / mu and c_k = (x^2 /
 * 4)^k / k!. Then K_mu is the sum of c_k f_k, and x K_(mu+1) / 2 that of c_k (p_k - k f_k). For -pi Y / 2, the c_k
 * alternate and f_k gains q_k (1 - cos(pi mu)) / mu.
 */
public final class TemmeSeries {
    /** Up to here, the terms of Y cancel by a factor below 12. */
    public static final double Y_BELOW = 3;

    /** Up to here, the terms of K cancel by a factor below 12. */
    public static final double K_BELOW = 1.7;

    private static final double[] INVERSE_GAMMA = StoredTables.read(StoredTables.INVERSE_GAMMA);

    private static final double NEGLIGIBLE = 0x1p-58;

    private static final double LOG_TWO = Math.log(2);

    private TemmeSeries() {}

    /** Returns a Y + b Y' at the order mu + steps. */
    public static double y(double mu, int steps, double x, double a, double b) {
        return sum(false, mu, steps, x, a, b);
    }

    /** Returns weight K at the order mu + steps. */
    public static double k(double mu, int steps, double x, double weight) {
        return sum(true, mu, steps, x, weight, 0);
    }

    private static double sum(boolean modified, double mu, int steps, double x, double a, double b) {
        // 1 / Gamma(1 + mu) = even + mu odd
        double square = mu * mu;
        double even = 0;
        double odd = 0;
        for (int i = INVERSE_GAMMA.length - 1; i > 0; i -= 2) {
            odd = odd * square + INVERSE_GAMMA[i];
            even = even * square + INVERSE_GAMMA[i - 1];
        }
        double log = x < Double.MIN_NORMAL * 2 ? LOG_TWO - Math.log(x) : -Math.log(x / 2);
        double exponent = mu * log;
        double power = Math.abs(exponent) < 2 ? Math.exp(exponent) : Math.pow(x, -mu) * Math.exp(mu * LOG_TWO);
        double inverse = 1 / power;
        double sinhOverMu = Math.abs(exponent) < 0.5 ? log * sinhOverArgument(exponent) : (power - inverse) / (2 * mu);
        double gammas = 1 / (even * even - square * odd * odd);
        double p = power * (even - mu * odd) * gammas / 2;
        double q = inverse * (even + mu * odd) * gammas / 2;
        double f = (even * sinhOverMu - odd * (power + inverse) / 2) * gammas;
        if (!modified) {
            double sine = Math.sin(Math.PI / 2 * mu);
            // With the gain in f_0, the recurrence of f_k keeps it if q_k carries the factor cos(pi mu).
            f += mu == 0 ? 0 : 2 * sine * (sine / mu) * q;
            q *= 1 - 2 * sine * sine;
        }
        double z = (modified ? x : -x) * x / 4;
        double first = f;
        double second = p;
        double size = 1;
        for (double k = 1; size > NEGLIGIBLE; k++) {
            double factor = z / (k * (k * k - square));
            f = (k * f + (p + q)) * factor;
            p *= factor * (k + mu);
            q *= factor * (k - mu);
            first += f;
            second += p - k * f;
            size *= Math.abs(factor) * k;
        }
        return modified
                ? Upward.k(mu, steps, x, a * first, 2 * a * second)
                : Upward.y(mu, steps, x, -2 / Math.PI * first, -4 / Math.PI * second, a, b);
    }

    /** Returns sinh(s) / s to 5e-17, for |s| <= 1/2. */
    private static double sinhOverArgument(double s) {
        double z = s * s;
        double tail = 1.0 / 362_880 + z * (1.0 / 39_916_800 + z * (1.0 / 6_227_020_800L));
        return 1 + z * (1.0 / 6 + z * (1.0 / 120 + z * (1.0 / 5040 + z * tail)));
    }
}
