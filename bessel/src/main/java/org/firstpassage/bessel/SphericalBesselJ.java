package org.firstpassage.bessel;

/** The spherical Bessel function j. */
public final class SphericalBesselJ {
    private SphericalBesselJ() {}

    /**
     * Returns j.
     *
     * @param n the order
     * @param x the argument
     * @return the result
     */
    public static double value(int n, double x) {
        double[] out = new double[1];
        sequence(n, x, out);
        return out[0];
    }

    /**
     * Returns the derivative of j.
     *
     * @param n the order
     * @param x the argument
     * @return the result
     */
    public static double derivative(int n, double x) {
        return n == 0 ? -value(1, x) : (n * value(n - 1, x) - (n + 1) * value(n + 1, x)) / (2 * n + 1);
    }

    /**
     * Fills out[k] with j of order n + k.
     *
     * @param n the order
     * @param x the argument
     * @param out receives the values
     */
    public static void sequence(int n, double x, double[] out) {
        Miller.fill(n + 0.5, x, out, false);
        for (int k = 0; k < out.length; k++) {
            out[k] = x == 0 ? (n + k == 0 ? 1 : 0) : out[k] * Math.sqrt(Math.PI / (2 * x));
        }
    }
}
