package org.firstpassage.kmc;

import org.jspecify.annotations.Nullable;

/**
 * One k-d tree of a {@link BoundTree}. A descent costs as much as a hop, so a regular grid remembers, for each of its
 * boxes, the deepest cell that holds the whole box. Threads may race to fill it, with equal cells.
 */
final class Epoch {
    /** The halvings of each axis in one, two and three dimensions. */
    private static final int[] DEPTH = {8, 5, 4};

    /** Finds or makes a half of a cell. */
    interface Halves {
        Cell of(Cell cell, int half);
    }

    private final Cell root;
    private final Halves halves;
    private final int depth;
    private final double[] low;
    private final double[] boxesPerLength;
    private final @Nullable Cell[] shortcuts;

    Epoch(Cell root, Halves halves) {
        this.root = root;
        this.halves = halves;
        low = root.core.lowCorner();
        depth = DEPTH[low.length - 1];
        boxesPerLength = new double[low.length];
        for (int axis = 0; axis < low.length; axis++) {
            boxesPerLength[axis] = (1 << depth) / root.core.size(axis);
        }
        shortcuts = new Cell[1 << (depth * low.length)];
    }

    int bytes() {
        return Integer.BYTES * shortcuts.length;
    }

    /** Rounding may give the neighbour of the leaf whose core holds the point; its zone holds the point too. */
    Cell leafAt(double[] position, double t) {
        int box = box(position, 0);
        if (position.length > 1) {
            box |= box(position, 1);
        }
        if (position.length > 2) {
            box |= box(position, 2);
        }
        Cell cell = shortcuts[box];
        if (cell == null) {
            cell = deepestAround(box);
            shortcuts[box] = cell;
        }
        while (cell.axis != Cell.LEAF) {
            double coordinate = cell.axis == position.length ? t : position[cell.axis];
            cell = halves.of(cell, (int) (~Double.doubleToRawLongBits(coordinate - cell.middle) >>> 63));
        }
        return cell;
    }

    /** The index along an axis, in that axis's bits. */
    private int box(double[] position, int axis) {
        int index = (int) ((position[axis] - low[axis]) * boxesPerLength[axis]);
        return Math.max(0, Math.min((1 << depth) - 1, index)) << (depth * axis);
    }

    private Cell deepestAround(int box) {
        int[] halvings = new int[low.length];
        Cell cell = root;
        while (cell.axis != Cell.LEAF && cell.axis < low.length && halvings[cell.axis] < depth) {
            int bit = depth * cell.axis + depth - ++halvings[cell.axis];
            cell = halves.of(cell, (box >> bit) & 1);
        }
        return cell;
    }
}
