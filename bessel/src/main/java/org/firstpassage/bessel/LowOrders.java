package org.firstpassage.bessel;

import org.firstpassage.bessel.tables.Layout;

/** J_0 and J_1 for x >= 0: tabulated Taylor polynomials, then Hankel's expansion with a fixed length. */
final class LowOrders {
    /** The table ends here, where nine terms of Hankel's expansion leave less than 3e-18. */
    static final double TABLE_BELOW = Layout.TAYLOR_END;

    private static final int HANKEL_TERMS = 9;

    /** Adding this rounds to a multiple of 1/2 and leaves twice that multiple in the last bits. */
    private static final double ROUNDER = 0x1.8p51;

    private static final double[] TAYLOR_0 = Resources.read(Layout.TAYLOR_J0);
    private static final double[] TAYLOR_1 = Resources.read(Layout.TAYLOR_J1);
    private static final double[] HANKEL_0 = hankelCoefficients(0);
    private static final double[] HANKEL_1 = hankelCoefficients(1);

    private LowOrders() {}

    static double j0(double x) {
        return x < TABLE_BELOW ? taylor(TAYLOR_0, x) : hankel(HANKEL_0, 0, x);
    }

    static double j1(double x) {
        return x < TABLE_BELOW ? taylor(TAYLOR_1, x) : hankel(HANKEL_1, 1, x);
    }

    /** No derivative exceeds the amplitude by much, so the remainder is 4^-12 / 12! = 1.2e-16 of it at most. */
    private static double taylor(double[] c, double x) {
        double rounded = x + ROUNDER;
        int i = (int) Double.doubleToRawLongBits(rounded) * Layout.TAYLOR_TERMS;
        double t = x - (rounded - ROUNDER);
        double tt = t * t;
        double odd = c[i + 3] + tt * (c[i + 5] + tt * (c[i + 7] + tt * (c[i + 9] + tt * c[i + 11])));
        double even = c[i + 2] + tt * (c[i + 4] + tt * (c[i + 6] + tt * (c[i + 8] + tt * c[i + 10])));
        return c[i] + (t * c[i + 1] + tt * (even + t * odd));
    }

    private static double hankel(double[] c, int order, double x) {
        if (x == Double.POSITIVE_INFINITY) {
            return 0;
        }
        double inverseRoot = 1 / Math.sqrt(x);
        double u = inverseRoot * inverseRoot;
        double uu = u * u;
        double p = c[0] - uu * (c[2] - uu * (c[4] - uu * (c[6] - uu * c[8])));
        double q = u * (c[1] - uu * (c[3] - uu * (c[5] - uu * c[7])));
        return inverseRoot * Circle.wave(x, -order * Circle.QUARTER, p, -q);
    }

    /** The a_k of DLMF 10.17.1, times sqrt(2 / pi). */
    private static double[] hankelCoefficients(int order) {
        double[] c = new double[HANKEL_TERMS];
        c[0] = Hankel.ROOT_TWO_OVER_PI;
        for (int k = 1; k < c.length; k++) {
            c[k] = c[k - 1] * (4 * order * order - (2 * k - 1) * (2 * k - 1)) / (8 * k);
        }
        return c;
    }
}
