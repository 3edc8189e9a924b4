package org.firstpassage.bessel;

/** The Bessel function J. */
public final class BesselJ {
    private BesselJ() {}

    /**
     * Returns J.
     *
     * @param nu the order
     * @param x the argument
     * @return the result
     */
    public static double value(double nu, double x) {
        if ((nu < 0 || x < 0) && nu == Math.rint(nu)) {
            return (nu % 2 != 0 && (nu < 0) != (x < 0) ? -1 : 1) * value(Math.abs(nu), Math.abs(x));
        }
        double[] out = new double[1];
        sequence(nu, x, out);
        return out[0];
    }

    /**
     * Returns the derivative of J.
     *
     * @param nu the order
     * @param x the argument
     * @return the result
     */
    public static double derivative(double nu, double x) {
        return nu == Math.rint(nu)
                ? (value(nu - 1, x) - value(nu + 1, x)) / 2
                : nu / x * value(nu, x) - value(nu + 1, x);
    }

    /**
     * Fills out[k] with J of order nu + k.
     *
     * @param nu the order
     * @param x the argument
     * @param out receives the values
     */
    public static void sequence(double nu, double x, double[] out) {
        Miller.fill(nu, x, out, false);
    }
}
