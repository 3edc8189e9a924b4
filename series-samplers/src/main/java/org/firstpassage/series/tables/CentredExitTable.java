package org.firstpassage.series.tables;

/**
 * The layout of the quantile table of the centred exit times: big-endian doubles by dimension, tail, octave and piece.
 * Body octave k holds the tail probabilities p in [2^-(k+2), 2^-(k+1)); far octave k holds −log p in [8·2^k, 16·2^k).
 * Each is cut into equal pieces, and a piece is a polynomial in the place within it, from −1 to 1.
 */
public final class CentredExitTable {
    /** The resource's name within this package. */
    public static final String FILE = "centred-exit.bin";

    /** The octaves of p. */
    public static final int BODY_OCTAVES = 11;

    /** The octaves of −log p, which follow those of p. */
    public static final int FAR_OCTAVES = 4;

    /** The least −log p of the far octaves. */
    public static final double FAR_FROM = 8;

    /** The bits that pick a piece within an octave. */
    public static final int PIECE_BITS = 4;

    /** The coefficients of a piece, lowest power first. */
    public static final int COEFFICIENTS = 8;

    /** The number of doubles in the table. */
    public static final int SIZE = 3 * 2 * (BODY_OCTAVES + FAR_OCTAVES) * (1 << PIECE_BITS) * COEFFICIENTS;

    private CentredExitTable() {}

    /**
     * Returns where a piece begins.
     *
     * @param dimension 1, 2 or 3
     * @param tail 0 for the lower tail, 1 for the upper
     * @param octave the octave, body first
     * @param piece the piece within the octave
     * @return the index of its first coefficient
     */
    public static int index(int dimension, int tail, int octave, int piece) {
        int row = (2 * (dimension - 1) + tail) * (BODY_OCTAVES + FAR_OCTAVES) + octave;
        return ((row << PIECE_BITS) + piece) * COEFFICIENTS;
    }
}
