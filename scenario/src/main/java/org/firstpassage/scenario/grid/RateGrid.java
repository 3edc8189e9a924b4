package org.firstpassage.scenario.grid;

import java.util.Arrays;
import org.firstpassage.scenario.formula.FormulaDomain;
import org.firstpassage.scenario.text.Decimals;
import org.firstpassage.scenario.toml.Value;

/** Rates at the nodes of a rectilinear grid, with the last axis running fastest. */
public final class RateGrid {
    /** Nodes at the centres of pixels stop half a step short of the border; the rest allows for rounding. */
    private static final double MAX_SHORTFALL = 0.51;

    private final double[][] axes;
    private final double[] values;

    RateGrid(double[][] axes, double[] values) {
        this.axes = axes;
        this.values = values;
    }

    RateGrid times(double factor) {
        return factor == 1
                ? this
                : new RateGrid(
                        axes, Arrays.stream(values).map(value -> value * factor).toArray());
    }

    /** Carries the outermost values on to the domain's bounding box, or refuses if that is too far. */
    RateGrid covering(FormulaDomain domain, Value source) {
        RateGrid grid = this;
        for (int axis = 0; axis < axes.length; axis++) {
            double[] nodes = axes[axis];
            int last = nodes.length - 1;
            double low = domain.low()[axis];
            double high = domain.high()[axis];
            if (last == 0
                    || nodes[0] - low > MAX_SHORTFALL * (nodes[1] - nodes[0])
                    || high - nodes[last] > MAX_SHORTFALL * (nodes[last] - nodes[last - 1])) {
                throw source.error("covers " + "xyz".charAt(axis) + " from " + Decimals.exact(nodes[0]) + " to "
                        + Decimals.exact(nodes[last]) + ", but the domain reaches from " + Decimals.exact(low) + " to "
                        + Decimals.exact(high) + "; extend the grid, and check its units and its place");
            }
            grid = grid.padded(axis, low, high);
        }
        return grid;
    }

    private RateGrid padded(int axis, double low, double high) {
        double[] nodes = axes[axis];
        int before = low < nodes[0] ? 1 : 0;
        int after = high > nodes[nodes.length - 1] ? 1 : 0;
        if (before + after == 0) {
            return this;
        }
        double[] wider = new double[before + nodes.length + after];
        wider[0] = low;
        wider[wider.length - 1] = high;
        System.arraycopy(nodes, 0, wider, before, nodes.length);
        int stride = Arrays.stream(axes)
                .skip(axis + 1L)
                .mapToInt(later -> later.length)
                .reduce(1, (a, b) -> a * b);
        double[] more = new double[values.length / nodes.length * wider.length];
        Arrays.setAll(more, i -> {
            int node = Math.min(Math.max(i / stride % wider.length - before, 0), nodes.length - 1);
            return values[(i / stride / wider.length * nodes.length + node) * stride + i % stride];
        });
        double[][] widerAxes = axes.clone();
        widerAxes[axis] = wider;
        return new RateGrid(widerAxes, more);
    }

    /** The coordinates of the nodes along each axis. Not to be changed. */
    public double[][] axes() {
        return axes;
    }

    /** Not to be changed. */
    public double[] values() {
        return values;
    }
}
