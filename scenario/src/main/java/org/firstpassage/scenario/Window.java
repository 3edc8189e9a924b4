package org.firstpassage.scenario;

import java.util.List;
import java.util.stream.IntStream;
import org.firstpassage.kmc.Geometry;
import org.firstpassage.scenario.text.Decimals;
import org.firstpassage.scenario.toml.Value;

/** The box that snapshots, maps and pictures cover. Immutable. */
public final class Window {
    private final double[] low;
    private final double[] high;

    private Window(double[] low, double[] high) {
        this.low = low;
        this.high = high;
    }

    static Window of(Geometry geometry) {
        return new Window(geometry.low(), geometry.high());
    }

    static Window read(Value value, Geometry geometry) {
        int dimension = geometry.dimension();
        List<Value> corners = value.items();
        if (corners.size() != 2 || (dimension > 1 && !corners.stream().allMatch(Value::isList))) {
            throw value.error("must be the lowest and the highest corner of a box, such as "
                    + List.of("[0, 1]", "[[0, 0], [2, 1]]", "[[0, 0, 0], [2, 1, 1]]")
                            .get(dimension - 1));
        }
        Window window =
                new Window(corners.get(0).point(dimension), corners.get(1).point(dimension));
        for (int axis = 0; axis < dimension; axis++) {
            String span = "runs from " + Decimals.exact(window.low[axis]) + " to " + Decimals.exact(window.high[axis])
                    + " along " + "xyz".charAt(axis);
            if (!(window.side(axis) > 0 && Double.isFinite(window.side(axis)))) {
                throw value.error(span + "; give the lowest corner first, and then the highest");
            }
            if (window.low[axis] >= geometry.high()[axis] || window.high[axis] <= geometry.low()[axis]) {
                throw value.error(span + ", where the domain is not; move it");
            }
        }
        return window;
    }

    public double low(int axis) {
        return low[axis];
    }

    public double high(int axis) {
        return high[axis];
    }

    public double side(int axis) {
        return high[axis] - low[axis];
    }

    public double longestSide() {
        return IntStream.range(0, low.length).mapToDouble(this::side).max().orElseThrow();
    }

    double[] low() {
        return low.clone();
    }

    double[] high() {
        return high.clone();
    }

    /** Cells that are about as wide as high, with this many along the longest side. */
    int[] squareCells(int most) {
        double cell = longestSide() / most;
        return IntStream.range(0, low.length)
                .map(axis -> (int) Math.max(1, Math.round(side(axis) / cell)))
                .toArray();
    }
}
