package org.firstpassage.series.math;

/** The sine on its first quarter period, several times faster than {@link Math#sin}. */
public final class Sines {
    /** The Taylor coefficients of sin πx in x²; eleven leave 2^-59 at |x| = 1/2. */
    private static final double[] SINE = new double[11];

    static {
        SINE[0] = Math.PI;
        for (int k = 1; k < SINE.length; k++) {
            SINE[k] = -SINE[k - 1] * Math.PI * Math.PI / (2 * k * (2 * k + 1));
        }
    }

    private Sines() {}

    /** sin πx for |x| ≤ 1/2. */
    public static double sinPi(double x) {
        double[] c = SINE;
        double s = x * x;
        double s2 = s * s;
        double s4 = s2 * s2;
        double low = c[0] + s * c[1] + s2 * (c[2] + s * c[3]);
        double middle = c[4] + s * c[5] + s2 * (c[6] + s * c[7]);
        return x * (low + s4 * (middle + s4 * (c[8] + s * c[9] + s2 * c[10])));
    }
}
