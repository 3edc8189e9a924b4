package org.firstpassage.bessel.stored;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** The names and shapes of the resources, for their generators and their readers. All are little-endian doubles. */
public final class StoredTables {
    /** The folder of the resources. */
    public static final String FOLDER = "org/firstpassage/bessel/";

    /** For x = 0, 1/2, ..., TAYLOR_END, the first TAYLOR_TERMS Taylor coefficients of J_0. */
    public static final String TAYLOR_J0 = "taylor-j0.bin";

    /** Likewise for J_1. */
    public static final String TAYLOR_J1 = "taylor-j1.bin";

    public static final int TAYLOR_END = 128;
    public static final int TAYLOR_TERMS = 12;

    /**
     * The Taylor coefficients of Y_0, about the middles of BINADE_PARTS equal parts of each binade from GRADED_FROM to
     * GRADED_Y_END, and then about GRADED_Y_END, GRADED_Y_END + 1/2, ..., TAYLOR_END.
     */
    public static final String TAYLOR_Y0 = "taylor-y0.bin";

    /** Likewise for Y_1. */
    public static final String TAYLOR_Y1 = "taylor-y1.bin";

    /** The Taylor coefficients of exp(x) K_0, about the middles of the parts of each binade up to TAYLOR_END. */
    public static final String TAYLOR_K0 = "taylor-k0.bin";

    /** Likewise for exp(x) K_1. */
    public static final String TAYLOR_K1 = "taylor-k1.bin";

    public static final int BINADE_PARTS = 16;
    public static final double GRADED_FROM = 0x1p-4;
    public static final double GRADED_Y_END = 8;

    /** The first INVERSE_GAMMA_TERMS Taylor coefficients of 1 / Gamma(1 + z), which leave 1e-19 at |z| = 1/2. */
    public static final String INVERSE_GAMMA = "inverse-gamma.bin";

    public static final int INVERSE_GAMMA_TERMS = 22;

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

    private static final int PART_SHIFT = 52 - Integer.numberOfTrailingZeros(BINADE_PARTS);
    private static final int LONG_ROWS = 2;
    private static final int LONG_ROW = 128;
    private static final int SHORT_ROW = 32;

    private StoredTables() {}

    /** Reads the table of this name. */
    public static double[] read(String name) {
        try (InputStream in = StoredTables.class.getResourceAsStream("/" + FOLDER + name)) {
            if (in == null) {
                throw new IllegalStateException("missing resource " + name);
            }
            byte[] bytes = in.readAllBytes();
            double[] values = new double[bytes.length / Double.BYTES];
            ByteBuffer.wrap(bytes)
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .asDoubleBuffer()
                    .get(values);
            return values;
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read resource " + name, e);
        }
    }

    /** Returns the number of the part of a binade that holds x, counted from GRADED_FROM. */
    public static int gradedRow(double x) {
        return (int) ((Double.doubleToRawLongBits(x) - Double.doubleToRawLongBits(GRADED_FROM)) >> PART_SHIFT);
    }

    /** Returns the middle of the part of a binade that holds x. */
    public static double gradedNode(double x) {
        return Double.longBitsToDouble(
                (Double.doubleToRawLongBits(x) & (-1L << PART_SHIFT)) | (1L << (PART_SHIFT - 1)));
    }

    /** Returns how many zeros of an order the table holds. */
    public static int zeroCount(int order) {
        return order < LONG_ROWS ? LONG_ROW : SHORT_ROW;
    }

    /** Returns the position of the first zero of an order, for the kind of zero with the given number. */
    public static int zeroStart(int kind, int order) {
        return kind * zerosBefore(LAST_ZERO_ORDER + 1) + zerosBefore(order);
    }

    private static int zerosBefore(int order) {
        return order * SHORT_ROW + Math.min(order, LONG_ROWS) * (LONG_ROW - SHORT_ROW);
    }
}
