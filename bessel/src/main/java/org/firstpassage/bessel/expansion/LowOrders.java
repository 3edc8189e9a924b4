package org.firstpassage.bessel.expansion;

import org.firstpassage.bessel.precision.Kind;
import org.firstpassage.bessel.stored.StoredTables;

/** J_0 and J_1 for x >= 0: tabulated Taylor polynomials, then modulus and phase. */
public final class LowOrders {
    public static final double TABLE_BELOW = StoredTables.TAYLOR_END;

    /** Adding this rounds to a multiple of 1/2 and leaves twice that multiple in the last bits. */
    private static final double ROUNDER = 0x1.8p51;

    private static final double[] TAYLOR_0 = StoredTables.read(StoredTables.TAYLOR_J0);
    private static final double[] TAYLOR_1 = StoredTables.read(StoredTables.TAYLOR_J1);
    static final ModulusAndPhase FAR_0 = ModulusAndPhase.of(0);
    static final ModulusAndPhase FAR_1 = ModulusAndPhase.of(1);

    private LowOrders() {}

    public static double j0(double x) {
        return x < TABLE_BELOW ? taylor(TAYLOR_0, 0, x) : FAR_0.value(Kind.FIRST, x);
    }

    public static double j1(double x) {
        return x < TABLE_BELOW ? taylor(TAYLOR_1, 0, x) : FAR_1.value(Kind.FIRST, x);
    }

    /** No derivative exceeds the amplitude by much, so the remainder is 4^-12 / 12! = 1.2e-16 of it at most. */
    static double taylor(double[] c, int rowOfOrigin, double x) {
        double rounded = x + ROUNDER;
        return polynomial(c, rowOfOrigin + (int) Double.doubleToRawLongBits(rounded), x - (rounded - ROUNDER));
    }

    static double polynomial(double[] c, int row, double t) {
        int i = row * StoredTables.TAYLOR_TERMS;
        double tt = t * t;
        double odd = c[i + 3] + tt * (c[i + 5] + tt * (c[i + 7] + tt * (c[i + 9] + tt * c[i + 11])));
        double even = c[i + 2] + tt * (c[i + 4] + tt * (c[i + 6] + tt * (c[i + 8] + tt * c[i + 10])));
        return c[i] + (t * c[i + 1] + tt * (even + t * odd));
    }
}
