package org.firstpassage.series.random;

import org.apache.commons.rng.UniformRandomProvider;

/**
 * Gaussian and exponential draws by Marsaglia and Tsang's ziggurat, with 256 layers of equal area. The samplers of
 * Commons RNG are bound to one generator, and making one for each call allocates.
 */
public final class Ziggurat {
    private static final int LAYER_BITS = 8;
    private static final int LAYERS = 1 << LAYER_BITS;

    /** Where the tails begin, such that the top layer ends at the density's peak. */
    private static final double GAUSSIAN_TAIL = 3.654152885361009;

    private static final double EXPONENTIAL_TAIL = 7.69711747013105;

    /** Layer i is [0, X[i]] × [Y[i], Y[i + 1]]. Layer 0 is widened by the area of the tail. */
    private static final double[] GAUSSIAN_X = new double[LAYERS + 1];

    private static final double[] GAUSSIAN_Y = new double[LAYERS + 1];
    private static final double[] EXPONENTIAL_X = new double[LAYERS + 1];
    private static final double[] EXPONENTIAL_Y = new double[LAYERS + 1];

    static {
        // Laplace's continued fraction for the tail's area over its height.
        double fraction = GAUSSIAN_TAIL;
        for (int k = 80; k > 0; k--) {
            fraction = GAUSSIAN_TAIL + k / fraction;
        }
        stack(GAUSSIAN_X, GAUSSIAN_Y, GAUSSIAN_TAIL, 1 / fraction, true);
        stack(EXPONENTIAL_X, EXPONENTIAL_Y, EXPONENTIAL_TAIL, 1, false);
    }

    private Ziggurat() {}

    /** A draw with mean 0 and variance 1. */
    public static double gaussian(UniformRandomProvider rng) {
        long bits = rng.nextLong();
        int layer = layer(bits);
        double x = signed(bits) * GAUSSIAN_X[layer];
        return Math.abs(x) < GAUSSIAN_X[layer + 1] ? x : gaussianEdge(rng, layer, x);
    }

    /** A draw with mean 1, never 0. */
    public static double exponential(UniformRandomProvider rng) {
        long bits = rng.nextLong();
        int layer = layer(bits);
        double x = unsigned(bits) * EXPONENTIAL_X[layer];
        return x < EXPONENTIAL_X[layer + 1] ? x : exponentialEdge(rng, layer, x);
    }

    // The rare paths loop. Recursion would make the JIT compiler copy them many times into every caller.

    private static double gaussianEdge(UniformRandomProvider rng, int firstLayer, double first) {
        int layer = firstLayer;
        double x = first;
        while (layer > 0 && height(GAUSSIAN_Y, layer, rng) >= Math.exp(-0.5 * x * x)) {
            long bits = rng.nextLong();
            layer = layer(bits);
            x = signed(bits) * GAUSSIAN_X[layer];
            if (Math.abs(x) < GAUSSIAN_X[layer + 1]) {
                return x;
            }
        }
        return layer > 0 ? x : Math.copySign(gaussianTail(rng), x);
    }

    private static double gaussianTail(UniformRandomProvider rng) {
        double excess;
        do {
            excess = exponential(rng) / GAUSSIAN_TAIL;
        } while (2 * exponential(rng) < excess * excess);
        return GAUSSIAN_TAIL + excess;
    }

    private static double exponentialEdge(UniformRandomProvider rng, int firstLayer, double first) {
        int layer = firstLayer;
        double x = first;
        double tails = 0;
        while (layer == 0 || height(EXPONENTIAL_Y, layer, rng) >= Math.exp(-x)) {
            tails += layer == 0 ? EXPONENTIAL_TAIL : 0;
            long bits = rng.nextLong();
            layer = layer(bits);
            x = unsigned(bits) * EXPONENTIAL_X[layer];
            if (x < EXPONENTIAL_X[layer + 1]) {
                break;
            }
        }
        return tails + x;
    }

    private static int layer(long bits) {
        return (int) (bits >>> (Long.SIZE - LAYER_BITS));
    }

    /** In (−1, 1). */
    private static double signed(long bits) {
        return ((bits << LAYER_BITS >> 10) | 1) * 0x1p-53;
    }

    /** In (0, 1). */
    private static double unsigned(long bits) {
        return ((bits << LAYER_BITS >>> 11) | 1) * 0x1p-53;
    }

    private static double height(double[] y, int layer, UniformRandomProvider rng) {
        return y[layer] + rng.nextDouble() * (y[layer + 1] - y[layer]);
    }

    private static void stack(double[] x, double[] y, double tail, double tailWidth, boolean gaussian) {
        x[0] = tail + tailWidth;
        x[1] = tail;
        y[1] = StrictMath.exp(gaussian ? -0.5 * tail * tail : -tail);
        double area = x[0] * y[1];
        for (int i = 2; i < LAYERS; i++) {
            y[i] = y[i - 1] + area / x[i - 1];
            double exponent = -StrictMath.log(y[i]);
            x[i] = gaussian ? Math.sqrt(2 * exponent) : exponent;
        }
        y[LAYERS] = 1;
    }
}
