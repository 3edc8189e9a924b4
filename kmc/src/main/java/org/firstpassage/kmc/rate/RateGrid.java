package org.firstpassage.kmc.rate;

import java.util.Arrays;
import org.firstpassage.kmc.check.Checks;

/** Multilinear interpolation between the nodes of a rectilinear grid, and its exact maximum over a box. */
public final class RateGrid implements LocalBound {
    /** The share of its length by which a grid may fall short of the geometry, as rounded coordinates do. */
    private static final double SHORTFALL = 1e-9;

    private final double[][] axes;
    private final double[] values;

    public RateGrid(double[][] axes, double[] values) {
        if (axes.length < 1 || axes.length > 3) {
            throw Checks.refusal("the number of grid axes", "1, 2 or 3", axes.length);
        }
        this.axes = Arrays.stream(axes).map(double[]::clone).toArray(double[][]::new);
        this.values = values.clone();
        long nodes = 1;
        for (double[] axis : this.axes) {
            if (axis.length < 2) {
                throw Checks.refusal("the number of nodes on a grid axis", "2 or more", axis.length);
            }
            Checks.increasing("grid coordinates", axis);
            nodes *= axis.length;
        }
        if (nodes != values.length) {
            throw Checks.refusal("the number of grid values", nodes + ", one for each node", values.length);
        }
        for (int i = 0; i < values.length; i++) {
            if (!Checks.isRate(this.values[i])) {
                throw Checks.refusal("the rate", "finite and 0 or more", values[i] + " at " + Checks.format(node(i)));
            }
        }
    }

    private double[] node(int index) {
        double[] node = new double[axes.length];
        int rest = index;
        for (int axis = axes.length - 1; axis >= 0; axis--) {
            node[axis] = axes[axis][rest % axes[axis].length];
            rest /= axes[axis].length;
        }
        return node;
    }

    public int dimension() {
        return axes.length;
    }

    public void requireCover(double[] low, double[] high) {
        if (low.length != axes.length) {
            throw Checks.refusal("the number of grid axes", low.length + ", as in the geometry", axes.length);
        }
        double[] first = node(0);
        double[] last = node(values.length - 1);
        for (int axis = 0; axis < axes.length; axis++) {
            double slack = SHORTFALL * (last[axis] - first[axis]);
            if (first[axis] > low[axis] + slack || last[axis] < high[axis] - slack) {
                throw new IllegalArgumentException("the grid from " + Checks.format(first) + " to "
                        + Checks.format(last) + " does not cover the geometry from " + Checks.format(low) + " to "
                        + Checks.format(high));
            }
        }
    }

    public double at(double[] position, double t) {
        Checks.point("position", position, axes.length);
        int i = interval(0, position[0]);
        if (axes.length == 1) {
            return line(i, fraction(0, i, position[0]));
        }
        int j = interval(1, position[1]);
        double u = fraction(0, i, position[0]);
        double v = fraction(1, j, position[1]);
        int rows = axes[1].length;
        if (axes.length == 2) {
            return plane(i * rows + j, rows, u, v);
        }
        int k = interval(2, position[2]);
        double w = fraction(2, k, position[2]);
        int columns = axes[2].length;
        int corner = (i * rows + j) * columns + k;
        return (1 - u) * plane(corner, columns, v, w) + u * plane(corner + rows * columns, columns, v, w);
    }

    private double plane(int corner, int stride, double u, double v) {
        return (1 - u) * line(corner, v) + u * line(corner + stride, v);
    }

    private double line(int index, double u) {
        return (1 - u) * values[index] + u * values[index + 1];
    }

    /** The interval with x in it, or the nearest one. Even spacing finds it at the first guess. */
    private int interval(int axis, double x) {
        double[] nodes = axes[axis];
        int last = nodes.length - 2;
        int guess = Math.max(0, Math.min(last, (int) ((x - nodes[0]) / (nodes[last + 1] - nodes[0]) * (last + 1))));
        if (x >= nodes[guess] && x <= nodes[guess + 1]) {
            return guess;
        }
        int found = Arrays.binarySearch(nodes, x);
        return Math.max(0, Math.min(last, found >= 0 ? found : -found - 2));
    }

    private double fraction(int axis, int interval, double x) {
        double[] nodes = axes[axis];
        return Math.max(0, Math.min(1, (x - nodes[interval]) / (nodes[interval + 1] - nodes[interval])));
    }

    @Override
    public double over(double[] low, double[] high, double from, double to) {
        return maximum(low, high, new double[axes.length], 0, 0);
    }

    /**
     * A multilinear function peaks where each coordinate is a node or an end of the box. The index is that of the node
     * on the axes before this one, or negative once a coordinate is an end.
     */
    private double maximum(double[] low, double[] high, double[] point, int axis, int index) {
        if (axis == axes.length) {
            return index < 0 ? at(point, 0) : values[index];
        }
        double[] nodes = axes[axis];
        point[axis] = low[axis];
        double maximum = maximum(low, high, point, axis + 1, -1);
        point[axis] = high[axis];
        maximum = Math.max(maximum, maximum(low, high, point, axis + 1, -1));
        for (int i = interval(axis, low[axis]); i < nodes.length && nodes[i] < high[axis]; i++) {
            if (nodes[i] > low[axis]) {
                point[axis] = nodes[i];
                int next = index < 0 ? -1 : index * nodes.length + i;
                maximum = Math.max(maximum, maximum(low, high, point, axis + 1, next));
            }
        }
        return maximum;
    }
}
