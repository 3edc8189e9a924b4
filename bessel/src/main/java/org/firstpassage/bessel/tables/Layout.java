package org.firstpassage.bessel.tables;

import org.firstpassage.bessel.zeros.ZeroKind;

/** The names and shapes of the resources, for their generators and their readers. All are little-endian doubles. */
public final class Layout {
    /** For x = 0, 1/2, ..., TAYLOR_END, the first TAYLOR_TERMS Taylor coefficients of J_0. */
    public static final String TAYLOR_J0 = "taylor-j0.bin";

    /** Likewise for J_1. */
    public static final String TAYLOR_J1 = "taylor-j1.bin";

    public static final int TAYLOR_END = 128;
    public static final int TAYLOR_TERMS = 12;

    /** High and low parts of the sine over five right angles, in QUARTER_TURN steps each. */
    public static final String SINES = "sines.bin";

    public static final int QUARTER_TURN = 32;

    /**
     * High and low parts of ln(1 + i / LOGARITHM_STEPS), up to ln 2. The high parts are multiples of 2^-40, so that
     * their small multiples add exactly.
     */
    public static final String LOGARITHMS = "logarithms.bin";

    public static final int LOGARITHM_STEPS = 128;

    /** For each kind of zero and each order up to LAST_ZERO_ORDER, the first {@link #zeroCount} zeros. */
    public static final String ZEROS = "zeros.bin";

    public static final int LAST_ZERO_ORDER = 80;

    private static final int LONG_ROWS = 2;
    private static final int LONG_ROW = 128;
    private static final int SHORT_ROW = 32;

    private Layout() {}

    /** Returns how many zeros of an order the table holds. */
    public static int zeroCount(int order) {
        return order < LONG_ROWS ? LONG_ROW : SHORT_ROW;
    }

    /** Returns the position of the first zero of an order. */
    public static int zeroStart(ZeroKind kind, int order) {
        return kind.number() * zerosBefore(LAST_ZERO_ORDER + 1) + zerosBefore(order);
    }

    private static int zerosBefore(int order) {
        return order * SHORT_ROW + Math.min(order, LONG_ROWS) * (LONG_ROW - SHORT_ROW);
    }
}
