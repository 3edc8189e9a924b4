package org.firstpassage.bessel;

/** The modified Bessel function I. */
public final class BesselI {
    private BesselI() {}

    /**
     * Returns exp(-x) I.
     *
     * @param nu the order
     * @param x the argument
     * @return the result
     */
    public static double scaled(double nu, double x) {
        double[] out = new double[1];
        scaledSequence(nu, x, out);
        return out[0];
    }

    /**
     * Returns ln I.
     *
     * @param nu the order
     * @param x the argument
     * @return the result
     */
    public static double log(double nu, double x) {
        return x + Miller.fill(nu, x, new double[1], true);
    }

    /**
     * Fills out[k] with exp(-x) I of order nu + k.
     *
     * @param nu the order
     * @param x the argument
     * @param out receives the values
     */
    public static void scaledSequence(double nu, double x, double[] out) {
        Miller.fill(nu, x, out, true);
    }
}
