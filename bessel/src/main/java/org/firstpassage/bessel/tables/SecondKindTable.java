package org.firstpassage.bessel.tables;

import java.util.stream.DoubleStream;
import org.apache.commons.numbers.core.DD;
import org.firstpassage.bessel.stored.StoredTables;
import org.firstpassage.bessel.zeros.PreciseY;

/**
 * The Taylor coefficients of Y and exp(x) K at orders 0 and 1. Each solves x^2 f'' + (x + d x^2) f' + (e x^2 + g x - n^2)
 * f = 0, which gives every coefficient from the first two, and carries those two down from node to node.
 */
final class SecondKindTable {
    /** A step to the next node is at most a sixteenth of the way to the origin, so these leave 1e-36. */
    private static final int TERMS = 30;

    private static final double END = StoredTables.TAYLOR_END;

    private final int order;
    private final int d;
    private final int e;
    private final int g;

    private SecondKindTable(int order, int d, int e, int g) {
        this.order = order;
        this.d = d;
        this.e = e;
        this.g = g;
    }

    static double[] ofY(int order) {
        DD[] j = TaylorTable.wholeOrders(END, 3);
        PreciseY start = PreciseY.from(
                order, END, j[order], j[order].multiply(order / END).subtract(j[order + 1]));
        DoubleStream even = DoubleStream.iterate(StoredTables.GRADED_Y_END, x -> x <= END, x -> x + 0.5);
        double[] nodes = DoubleStream.concat(gradedNodes(StoredTables.GRADED_Y_END), even)
                .toArray();
        return new SecondKindTable(order, 0, 1, 0).march(nodes, start.value(), start.slope());
    }

    /** The start is the expansion for large arguments (DLMF 10.40.2). */
    static double[] ofScaledK(int order) {
        DD term = ElementaryTables.pi().divide(2 * END).sqrt();
        DD value = DD.ZERO;
        DD slope = DD.ZERO;
        for (int k = 0; k < TERMS; k++) {
            value = value.add(term);
            slope = slope.subtract(term.multiply((k + 0.5) / END));
            term = term.multiply(order * order - (k + 0.5) * (k + 0.5)).divide(2 * END * (k + 1));
        }
        return new SecondKindTable(order, -2, 0, -1).march(gradedNodes(END).toArray(), value, slope);
    }

    private static DoubleStream gradedNodes(double end) {
        return DoubleStream.iterate(
                StoredTables.gradedNode(StoredTables.GRADED_FROM),
                x -> x < end,
                x -> StoredTables.gradedNode(x + Math.scalb(1.0, Math.getExponent(x)) / StoredTables.BINADE_PARTS));
    }

    private double[] march(double[] nodes, DD valueAtEnd, DD slopeAtEnd) {
        double[] table = new double[nodes.length * StoredTables.TAYLOR_TERMS];
        double x = END;
        DD[] c = coefficients(x, valueAtEnd, slopeAtEnd);
        for (int node = nodes.length - 1; node >= 0; node--) {
            double step = nodes[node] - x;
            DD value = DD.ZERO;
            DD slope = DD.ZERO;
            for (int k = TERMS - 1; k >= 0; k--) {
                slope = slope.multiply(step).add(value);
                value = value.multiply(step).add(c[k]);
            }
            x = nodes[node];
            c = coefficients(x, value, slope);
            for (int k = 0; k < StoredTables.TAYLOR_TERMS; k++) {
                table[node * StoredTables.TAYLOR_TERMS + k] = c[k].doubleValue();
            }
        }
        return table;
    }

    /** The nodes have so few bits that the weights here are exact. */
    private DD[] coefficients(double x, DD value, DD slope) {
        DD[] c = new DD[TERMS];
        c[0] = value;
        c[1] = slope;
        for (int k = 0; k + 2 < TERMS; k++) {
            DD sum = c[k + 1].multiply((k + 1) * x * (2 * k + 1 + d * x))
                    .add(c[k].multiply(k * k - order * order + x * (2 * d * k + e * x + g)));
            if (k >= 1) {
                sum = sum.add(c[k - 1].multiply(d * (k - 1) + 2 * e * x + g));
            }
            if (k >= 2) {
                sum = sum.add(c[k - 2].multiply((double) e));
            }
            c[k + 2] = sum.divide(-x * x * (k + 1) * (k + 2));
        }
        return c;
    }
}
