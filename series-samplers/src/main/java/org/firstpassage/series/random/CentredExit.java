package org.firstpassage.series.random;

import static org.firstpassage.series.tables.CentredExitTable.BODY_OCTAVES;
import static org.firstpassage.series.tables.CentredExitTable.FAR_FROM;
import static org.firstpassage.series.tables.CentredExitTable.FAR_OCTAVES;
import static org.firstpassage.series.tables.CentredExitTable.PIECE_BITS;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import org.apache.commons.rng.UniformRandomProvider;
import org.firstpassage.series.tables.CentredExitTable;

/**
 * Draws the exit time from the centre of [−1, 1], the unit disk or the unit ball, with D = 1, from the tabulated
 * quantile function that {@link CentredExitTable} describes. The relative error of a quantile is below 1e-14.
 */
public final class CentredExit {
    private static final double[] TABLE = load();

    /** −log of the tail probability at which the body of the table ends. */
    private static final double BODY_END = (BODY_OCTAVES + 1) * Math.log(2);

    private CentredExit() {}

    public static double sample(int dimension, UniformRandomProvider rng) {
        return time(dimension, rng.nextLong(), rng);
    }

    /** The time for 64 random bits. The highest is left for the caller, and the next picks the tail. */
    public static double time(int dimension, long random, UniformRandomProvider rng) {
        int tail = (int) (random >>> 62) & 1;
        long bits = random << 2;
        int octave = Long.numberOfLeadingZeros(bits);
        if (octave >= BODY_OCTAVES) {
            return farQuantile(dimension, tail, BODY_END + Ziggurat.exponential(rng));
        }
        return evaluate(dimension, tail, octave, bits << (octave + 1));
    }

    /** The time at which the lower (0) or upper (1) tail is exp(−exponent), down to the table's end at 3e-56. */
    static double farQuantile(int dimension, int tail, double exponent) {
        double scaled = Math.min(exponent / FAR_FROM, Math.nextDown((double) (1 << FAR_OCTAVES)));
        return evaluate(
                dimension, tail, BODY_OCTAVES + Math.getExponent(scaled), Double.doubleToRawLongBits(scaled) << 12);
    }

    /** The place within the octave is the unsigned binary fraction {@code fraction}. */
    private static double evaluate(int dimension, int tail, int octave, long fraction) {
        double[] c = TABLE;
        int i = CentredExitTable.index(dimension, tail, octave, (int) (fraction >>> (Long.SIZE - PIECE_BITS)));
        double x = (double) ((fraction << PIECE_BITS) ^ Long.MIN_VALUE) * 0x1p-63;
        double square = x * x;
        double high = c[i + 7] * x + c[i + 6];
        double low = c[i] + c[i + 1] * x + square * (c[i + 2] + c[i + 3] * x);
        return low + square * square * (c[i + 4] + c[i + 5] * x + square * high);
    }

    private static double[] load() {
        try (InputStream in = CentredExitTable.class.getResourceAsStream(CentredExitTable.FILE)) {
            if (in == null) {
                throw new IllegalStateException("the resource " + CentredExitTable.FILE + " is missing");
            }
            double[] table = new double[CentredExitTable.SIZE];
            ByteBuffer.wrap(in.readAllBytes()).asDoubleBuffer().get(table);
            return table;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
