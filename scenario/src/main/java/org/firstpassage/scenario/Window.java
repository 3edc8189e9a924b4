package org.firstpassage.scenario;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.firstpassage.kmc.Geometry;
import org.firstpassage.kmc.Sphere;
import org.firstpassage.scenario.text.Decimals;
import org.firstpassage.scenario.toml.Value;

/** The box that snapshots, maps and pictures cover. Immutable. */
public final class Window {
    /** Of this many starts, a few at either end may be left out, since a density can have long tails. */
    private static final int STARTS = 200;

    private static final int OUTLIERS = 2;
    private static final double DEVIATIONS = 3;

    /** The room on each side of what open space holds, as a share of its size. */
    private static final double MARGIN = 0.15;

    private final double[] low;
    private final double[] high;

    private Window(double[] low, double[] high) {
        this.low = low;
        this.high = high;
    }

    static Window of(Geometry geometry) {
        return new Window(geometry.low(), geometry.high());
    }

    /**
     * A window on open space, with round numbers for its corners. It holds the spheres and nearly all starts, and the
     * cloud of particles after it has moved by a shift and spread by a standard deviation.
     */
    static Window around(Geometry geometry, StartSection start, double[] shift, double spread) {
        List<double[]> starts = start.examples(STARTS);
        double[] low = new double[geometry.dimension()];
        double[] high = new double[low.length];
        for (int axis = 0; axis < low.length; axis++) {
            int along = axis;
            double[] sorted =
                    starts.stream().mapToDouble(point -> point[along]).sorted().toArray();
            low[axis] = sorted[OUTLIERS] + Math.min(0, shift[axis]) - DEVIATIONS * spread;
            high[axis] = sorted[STARTS - 1 - OUTLIERS] + Math.max(0, shift[axis]) + DEVIATIONS * spread;
            for (Sphere sphere : geometry.spheres()) {
                low[axis] = Math.min(low[axis], sphere.centre()[axis] - sphere.radius());
                high[axis] = Math.max(high[axis], sphere.centre()[axis] + sphere.radius());
            }
        }
        double size = new Window(low, high).longestSide();
        double largest = Arrays.stream(low).map(Math::abs).reduce(1, Math::max);
        double margin = size > 0 ? MARGIN * size : largest;
        if (!Double.isFinite(margin)) {
            return of(geometry);
        }
        int decimals = -(int) Math.floor(StrictMath.log10(margin));
        Arrays.setAll(low, axis -> rounded(low[axis] - margin, decimals, RoundingMode.FLOOR));
        Arrays.setAll(high, axis -> rounded(high[axis] + margin, decimals, RoundingMode.CEILING));
        return new Window(low, high);
    }

    private static double rounded(double value, int decimals, RoundingMode direction) {
        return BigDecimal.valueOf(value).setScale(decimals, direction).doubleValue();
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
