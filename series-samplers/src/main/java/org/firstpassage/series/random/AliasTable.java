package org.firstpassage.series.random;

import org.apache.commons.rng.UniformRandomProvider;

/**
 * Walker's alias method for a power of two of weights, on one random long. Unlike the sampler of Commons RNG it is not
 * bound to a generator.
 */
public final class AliasTable {
    /** The high bits hold the share that a column keeps, and the low bits its alias. */
    private final long[] columns;

    public AliasTable(double[] weights) {
        int size = weights.length;
        double total = 0;
        for (double weight : weights) {
            total += weight;
        }
        // Light columns stack up from the front of the work list, heavy ones from its back.
        double[] heights = new double[size];
        int[] work = new int[size];
        int light = 0;
        int heavy = size;
        columns = new long[size];
        for (int i = 0; i < size; i++) {
            heights[i] = weights[i] * size / total;
            work[heights[i] < 1 ? light++ : --heavy] = i;
            columns[i] = i;
        }
        while (light > 0 && heavy < size) {
            int filled = work[--light];
            int donor = work[heavy];
            columns[filled] = ((long) (heights[filled] * 0x1p63) & -size) | donor;
            heights[donor] -= 1 - heights[filled];
            if (heights[donor] < 1) {
                heavy++;
                work[light++] = donor;
            }
        }
    }

    public int draw(UniformRandomProvider rng) {
        int mask = columns.length - 1;
        // The rotation lets the highest bits pick the column.
        long bits = Long.rotateLeft(rng.nextLong(), Integer.bitCount(mask) + 1) >>> 1;
        long column = columns[(int) bits & mask];
        // The choice is unpredictable, so it is made without a branch.
        long kept = (bits - column) >> 63;
        return (int) ((bits & kept) | (column & ~kept)) & mask;
    }
}
