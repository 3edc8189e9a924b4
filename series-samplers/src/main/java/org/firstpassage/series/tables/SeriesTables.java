package org.firstpassage.series.tables;

import static org.firstpassage.series.tables.CentredExitTable.BODY_OCTAVES;
import static org.firstpassage.series.tables.CentredExitTable.COEFFICIENTS;
import static org.firstpassage.series.tables.CentredExitTable.FAR_FROM;
import static org.firstpassage.series.tables.CentredExitTable.FAR_OCTAVES;
import static org.firstpassage.series.tables.CentredExitTable.PIECE_BITS;

import java.nio.ByteBuffer;
import java.util.Map;

/**
 * Makes this module's precomputed resources. Only IEEE arithmetic and {@link StrictMath} are used, so the bytes are the
 * same on every platform and JDK.
 */
public final class SeriesTables {
    private static final int PIECES = 1 << PIECE_BITS;

    private SeriesTables() {}

    /**
     * Computes every resource.
     *
     * @return the bytes of each, by its path from the root of the class path
     */
    public static Map<String, byte[]> generate() {
        double[] table = new double[CentredExitTable.SIZE];
        for (int dimension = 1; dimension <= 3; dimension++) {
            CentredQuantiles quantiles = new CentredQuantiles(dimension);
            for (int tail = 0; tail < 2; tail++) {
                for (int octave = 0; octave < BODY_OCTAVES + FAR_OCTAVES; octave++) {
                    for (int piece = 0; piece < PIECES; piece++) {
                        double[] fit = interpolate(quantiles.of(exponents(octave, piece), tail == 1));
                        int index = CentredExitTable.index(dimension, tail, octave, piece);
                        System.arraycopy(fit, 0, table, index, COEFFICIENTS);
                    }
                }
            }
        }
        ByteBuffer bytes = ByteBuffer.allocate(table.length * Double.BYTES);
        bytes.asDoubleBuffer().put(table);
        return Map.of("org/firstpassage/series/tables/" + CentredExitTable.FILE, bytes.array());
    }

    /** −log p at the nodes of a piece. */
    private static double[] exponents(int octave, int piece) {
        double[] exponents = new double[COEFFICIENTS];
        for (int i = 0; i < COEFFICIENTS; i++) {
            double place = 1 + (piece + 0.5 * (1 + node(i))) / PIECES;
            exponents[i] = octave < BODY_OCTAVES
                    ? -StrictMath.log(Math.scalb(place, -octave - 2))
                    : FAR_FROM * Math.scalb(place, octave - BODY_OCTAVES);
        }
        return exponents;
    }

    /** Chebyshev's nodes on [−1, 1]. */
    private static double node(int i) {
        return -StrictMath.cos(Math.PI * (i + 0.5) / COEFFICIENTS);
    }

    /** The coefficients of the polynomial through the values at the nodes, by Björck and Pereyra's two sweeps. */
    private static double[] interpolate(double[] values) {
        double[] c = values.clone();
        for (int order = 1; order < c.length; order++) {
            for (int i = c.length - 1; i >= order; i--) {
                c[i] = (c[i] - c[i - 1]) / (node(i) - node(i - order));
            }
        }
        for (int order = c.length - 2; order >= 0; order--) {
            for (int i = order; i < c.length - 1; i++) {
                c[i] -= node(order) * c[i + 1];
            }
        }
        return c;
    }
}
