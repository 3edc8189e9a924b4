package org.firstpassage.cli.report;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** A number for each of the equal cells across the window. A cell is given by its index along each axis. */
final class CellValues {
    private final int[] counts;
    private final ToDoubleFunction<int[]> values;

    CellValues(int[] counts, ToDoubleFunction<int[]> values) {
        this.counts = counts.clone();
        this.values = values;
    }

    /** An axis that the domain lacks has one cell. */
    int count(int axis) {
        return axis < counts.length ? counts[axis] : 1;
    }

    double at(int[] cell) {
        return values.applyAsDouble(cell);
    }

    double sum() {
        double sum = 0;
        for (int[] cell : cells()) {
            sum += at(cell);
        }
        return sum;
    }

    /** All cells, with the last axis running fastest. */
    Iterable<int[]> cells() {
        int size = Arrays.stream(counts).reduce(1, (a, b) -> a * b);
        return () -> IntStream.range(0, size).mapToObj(this::cell).iterator();
    }

    private int[] cell(int number) {
        int[] cell = new int[counts.length];
        for (int axis = cell.length - 1, rest = number; axis >= 0; axis--) {
            cell[axis] = rest % counts[axis];
            rest /= counts[axis];
        }
        return cell;
    }
}
