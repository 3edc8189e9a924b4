package org.firstpassage.kmc.ensemble;

import java.util.Arrays;
import org.firstpassage.kmc.check.Checks;
import org.firstpassage.kmc.walk.Region;

/** Equal cells across a window, numbered with the last axis running fastest. Immutable. */
final class CellGrid {
    static final int OUTSIDE = -1;

    /** One gigabyte of counts. */
    static final int MOST_CELLS = 1 << 27;

    final double[] low;
    final double[] high;
    final int[] cells;
    final int size;

    /** The window, with no limit where it reaches the wall: rounding can put a particle just past that. */
    private final double[] countedFrom;

    private final double[] countedTo;

    CellGrid(Region shape, double[] low, double[] high, int[] cells) {
        this.low = low;
        this.high = high;
        this.cells = cells.clone();
        if (cells.length != low.length) {
            throw Checks.refusal("the number of cell counts", low.length + ", one per axis", cells.length);
        }
        double product = 1;
        for (int count : this.cells) {
            if (count < 1) {
                throw Checks.refusal("a cell count", "1 or more", count);
            }
            product *= count;
        }
        Checks.require(product <= MOST_CELLS, "the number of cells", "at most " + MOST_CELLS, product);
        size = (int) product;
        countedFrom = new double[low.length];
        countedTo = new double[low.length];
        Arrays.setAll(countedFrom, axis -> low[axis] == shape.low()[axis] ? Double.NEGATIVE_INFINITY : low[axis]);
        Arrays.setAll(countedTo, axis -> high[axis] == shape.high()[axis] ? Double.POSITIVE_INFINITY : high[axis]);
    }

    int cellAt(double[] position) {
        int index = 0;
        for (int axis = 0; axis < cells.length; axis++) {
            if (!(position[axis] >= countedFrom[axis] && position[axis] <= countedTo[axis])) {
                return OUTSIDE;
            }
            int cell = (int) ((position[axis] - low[axis]) / (high[axis] - low[axis]) * cells[axis]);
            index = index * cells[axis] + Math.max(0, Math.min(cells[axis] - 1, cell));
        }
        return index;
    }

    int cellWith(int[] indices) {
        if (indices.length != cells.length) {
            throw Checks.refusal("the number of cell indices", cells.length + ", one per axis", indices.length);
        }
        int index = 0;
        for (int axis = 0; axis < cells.length; axis++) {
            index = index * cells[axis] + checkedIndex("cell", indices[axis], cells[axis]);
        }
        return index;
    }

    static int checkedIndex(String name, int index, int count) {
        if (index < 0 || index >= count) {
            throw Checks.refusal(name, "0 or more and below " + count, index);
        }
        return index;
    }

    double[] cellsAsNumbers() {
        return Arrays.stream(cells).asDoubleStream().toArray();
    }
}
