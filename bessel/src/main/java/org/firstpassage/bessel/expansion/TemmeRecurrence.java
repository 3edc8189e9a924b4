package org.firstpassage.bessel.expansion;

/**
 * Temme's method for K at an order |mu| <= 1/2 and a moderate argument.
 *
 * <p>The least solution of ((k - 1/2)^2 - mu^2) p_(k-1) = k (2 (k + z) p_k - (k + 1) p_(k+1)) is a sequence of confluent
 * hypergeometric functions, found by recurring backwards. With S its sum, K(z) = sqrt(pi / 2z) exp(-z) p_0 / S and z K' / K
 * = p_1 / p_0 - z - 1/2. The terms fall like exp(-2 sqrt(2 k z)).
 */
public final class TemmeRecurrence {
    /** With LEAST_TERMS more than this over x, what is left out is below 3e-16 (measured). */
    private static final double TERMS_TIMES_X = 155;

    private static final int LEAST_TERMS = 8;

    private TemmeRecurrence() {}

    /** Returns weight exp(x) K at the order mu + steps. */
    public static double scaledK(double mu, int steps, double x, double weight) {
        double square = mu * mu;
        double above = 0;
        double p = 1;
        double sum = 1;
        for (double k = LEAST_TERMS + Math.floor(TERMS_TIMES_X / x); k > 1; k--) {
            double factor = k / ((k - 0.5) * (k - 0.5) - square);
            double below = 2 * factor * (k + x) * p - factor * (k + 1) * above;
            above = p;
            p = below;
            sum += p;
        }
        // The last step would divide by a factor that vanishes at mu = 1/2, so the other terms take it.
        double last = 0.25 - square;
        double first = 2 * ((1 + x) * p - above);
        double scale = weight * Hankel.ROOT_HALF_PI / (Math.sqrt(x) * (first + last * sum));
        return Upward.k(mu, steps, x, scale * first, scale * ((mu + 0.5 + x) * first - last * p));
    }
}
