package org.firstpassage.series.round.law;

import java.util.concurrent.atomic.AtomicLongArray;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.rng.UniformRandomProvider;
import org.firstpassage.series.round.green.AngularSeries;

/**
 * Draws an angle under a falling kernel, by rejection from strips whose ceiling is the kernel at their left edge. Within
 * a strip the proposal is uniform on the circle or sphere. The kernel at the edges of finer cells decides nearly every
 * trial. Those values are kept as they are first needed, which changes no draw.
 */
final class AngularStrips {
    private static final int STRIPS = 12;
    private static final int CELLS = 32;

    private final boolean spherical;
    private final DoubleUnaryOperator kernel;

    /** The edges in the uniform variable: the angle on the circle, and its versine on the sphere. */
    private final double[] edges = new double[STRIPS + 1];

    private final double[] ceilings = new double[STRIPS];
    private final double[] areasUpTo = new double[STRIPS];
    private final double totalArea;

    /** The bits of the kernel at each cell's left edge; 0 until known. */
    private final AtomicLongArray cellEdges = new AtomicLongArray(STRIPS * (CELLS + 1));

    /** The strips cover the angles up to {@code end}, and the mass beyond is given. */
    AngularStrips(int dimension, DoubleUnaryOperator kernel, double end, double massBeyond) {
        spherical = dimension == 3;
        this.kernel = kernel;
        double area = 0;
        for (int i = 0; i < STRIPS; i++) {
            double right = end * (i + 1) / STRIPS;
            edges[i + 1] = spherical ? AngularSeries.versine(right) : right;
            ceilings[i] = kernel.applyAsDouble(end * i / STRIPS);
            area += ceilings[i] * (edges[i + 1] - edges[i]);
            areasUpTo[i] = area;
        }
        totalArea = area + massBeyond;
        if (!(totalArea > 0 && totalArea < Double.POSITIVE_INFINITY)) {
            throw new IllegalStateException("the kernel of the angle has the area " + totalArea);
        }
    }

    /** An angle, or NaN if the draw lies beyond the strips. */
    double draw(UniformRandomProvider rng) {
        while (true) {
            double area = totalArea * rng.nextDouble();
            if (area >= areasUpTo[STRIPS - 1]) {
                return Double.NaN;
            }
            int strip = 0;
            while (area >= areasUpTo[strip]) {
                strip++;
            }
            double place = CELLS * rng.nextDouble();
            double height = ceilings[strip] * rng.nextDouble();
            int cell = (int) place;
            if (height < atCellEdge(strip, cell + 1)) {
                return angle(strip, place);
            }
            if (height < atCellEdge(strip, cell) && height < kernel.applyAsDouble(angle(strip, place))) {
                return angle(strip, place);
            }
        }
    }

    private double angle(int strip, double place) {
        double variable = edges[strip] + (edges[strip + 1] - edges[strip]) * (place / CELLS);
        return spherical ? AngularSeries.angle(variable) : Math.min(variable, Math.PI);
    }

    private double atCellEdge(int strip, int cell) {
        int index = strip * (CELLS + 1) + cell;
        long bits = cellEdges.getOpaque(index);
        if (bits == 0) {
            bits = Double.doubleToRawLongBits(kernel.applyAsDouble(angle(strip, cell)));
            cellEdges.setOpaque(index, bits);
        }
        return Double.longBitsToDouble(bits);
    }
}
