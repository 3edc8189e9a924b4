package org.firstpassage.bessel.expansion;

import org.firstpassage.bessel.precision.Kind;
import org.firstpassage.bessel.stored.StoredTables;

/**
 * Y and K of orders 0 and 1, for x >= 0: the ascending series, tabulated Taylor polynomials, then the expansions for large
 * arguments. Near the origin a polynomial reaches 1/32 of the way to it, so its remainder is about 32^-12 = 9e-19.
 */
public final class SecondLowOrders {
    private static final double[] Y_0 = StoredTables.read(StoredTables.TAYLOR_Y0);
    private static final double[] Y_1 = StoredTables.read(StoredTables.TAYLOR_Y1);
    private static final double[] K_0 = StoredTables.read(StoredTables.TAYLOR_K0);
    private static final double[] K_1 = StoredTables.read(StoredTables.TAYLOR_K1);

    /** The row that x = 0 would have if the even nodes of Y went so far down. */
    private static final int Y_ORIGIN =
            StoredTables.gradedRow(StoredTables.GRADED_Y_END) - (int) (2 * StoredTables.GRADED_Y_END);

    /** ln 2 less Euler's constant. */
    private static final double LOG_SHIFT = 0.11593151565841245;

    /** From x = 128, the first term left out of the expansion of K is below 3e-18. */
    private static final int FAR_TERMS = 9;

    private static final double[] FAR_K_0 = farCoefficients(0);
    private static final double[] FAR_K_1 = farCoefficients(1);

    private SecondLowOrders() {}

    public static double y0(double x) {
        if (x < StoredTables.GRADED_Y_END) {
            return x < StoredTables.GRADED_FROM ? -2 / Math.PI * series0(x, -1) : graded(Y_0, x);
        }
        return x < LowOrders.TABLE_BELOW ? LowOrders.taylor(Y_0, Y_ORIGIN, x) : LowOrders.FAR_0.value(Kind.SECOND, x);
    }

    public static double y1(double x) {
        if (x < StoredTables.GRADED_Y_END) {
            return x < StoredTables.GRADED_FROM ? -2 / Math.PI * series1(x, -1) / Math.abs(x) : graded(Y_1, x);
        }
        return x < LowOrders.TABLE_BELOW ? LowOrders.taylor(Y_1, Y_ORIGIN, x) : LowOrders.FAR_1.value(Kind.SECOND, x);
    }

    /** Returns x Y_1(x), which does not overflow. */
    public static double xTimesY1(double x) {
        return x < StoredTables.GRADED_FROM ? -2 / Math.PI * series1(x, -1) : x * y1(x);
    }

    /** Returns exp(x) K_0(x). */
    public static double scaledK0(double x) {
        if (x < StoredTables.GRADED_FROM) {
            return series0(x, 1) * Math.exp(x);
        }
        return x < LowOrders.TABLE_BELOW ? graded(K_0, x) : far(FAR_K_0, x);
    }

    /** Returns exp(x) K_1(x). */
    public static double scaledK1(double x) {
        if (x < StoredTables.GRADED_FROM) {
            return xTimesScaledK1(x) / Math.abs(x);
        }
        return x < LowOrders.TABLE_BELOW ? graded(K_1, x) : far(FAR_K_1, x);
    }

    /** Returns x exp(x) K_1(x), which does not overflow. */
    public static double xTimesScaledK1(double x) {
        return x < StoredTables.GRADED_FROM ? series1(x, 1) * Math.exp(x) : x * scaledK1(x);
    }

    private static double graded(double[] c, double x) {
        return LowOrders.polynomial(c, StoredTables.gradedRow(x), x - StoredTables.gradedNode(x));
    }

    /** Returns the sum of z^k (H_k - ln(x / 2) - Euler's constant) / k!^2, with z = sign x^2 / 4 (DLMF 10.31.2). */
    private static double series0(double x, double sign) {
        double z = sign * x * x / 4;
        double plain = 1 + z * (1 + z * (1.0 / 4 + z * (1.0 / 36 + z * (1.0 / 576))));
        double harmonic = z * (1 + z * (3.0 / 8 + z * (11.0 / 216 + z * (25.0 / 6912))));
        return (LOG_SHIFT - Math.log(x)) * plain + harmonic;
    }

    /** Returns -x times the derivative of {@link #series0}. */
    private static double series1(double x, double sign) {
        double z = sign * x * x / 4;
        double plain = z * (2 + z * (1 + z * (1.0 / 6 + z * (1.0 / 72 + z * (1.0 / 1440)))));
        double rest = z * (1 + z * (5.0 / 4 + z * (5.0 / 18 + z * (47.0 / 1728 + z * (131.0 / 86_400)))));
        return z == 0 ? 1 : 1 - ((LOG_SHIFT - Math.log(x)) * plain + rest);
    }

    /** DLMF 10.40.2. */
    private static double far(double[] c, double x) {
        double u = 1 / x;
        double uu = u * u;
        double odd = c[1] + uu * (c[3] + uu * (c[5] + uu * c[7]));
        double even = c[2] + uu * (c[4] + uu * (c[6] + uu * c[8]));
        return (c[0] + u * (odd + u * even)) / Math.sqrt(x);
    }

    private static double[] farCoefficients(int order) {
        double[] c = new double[FAR_TERMS];
        c[0] = Hankel.ROOT_HALF_PI;
        for (int k = 1; k < FAR_TERMS; k++) {
            c[k] = c[k - 1] * (order * order - (k - 0.5) * (k - 0.5)) / (2 * k);
        }
        return c;
    }
}
