package org.firstpassage.cli.report;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleBinaryOperator;
import org.firstpassage.cli.plot.Ramp;

/**
 * Values over the window, as each view sees them.
 *
 * @param quantity the words beside the colour bar
 * @param views for each view, the values by their index across it and up it
 */
record Field(String quantity, Ramp ramp, Map<View, double[][]> views) {
    /** More cells than this along an axis are averaged in groups, since each would be less than a pixel. */
    private static final int MAX_SHOWN_CELLS = 1_000;

    /** Shares of the samples, summed along the line of sight and divided by the area or length of a cell. */
    static Field ofDensity(Results results, CellValues shares, Ramp ramp) {
        Map<View, double[][]> views = new LinkedHashMap<>();
        for (View view : viewsOf(shares, results.dimension())) {
            double size = results.window().side(view.across()) / shares.count(view.across());
            if (results.dimension() > 1) {
                size *= results.window().side(view.up()) / shares.count(view.up());
            }
            views.put(view, coarsened(projected(shares, view, Double::sum), size));
        }
        return new Field(results.dimension() == 3 ? "density, summed in depth" : "density", ramp, views);
    }

    /** The values along each line of sight, combined into one. */
    static Field of(String quantity, Ramp ramp, CellValues values, int dimension, DoubleBinaryOperator combine) {
        Map<View, double[][]> views = new LinkedHashMap<>();
        viewsOf(values, dimension).forEach(view -> views.put(view, coarsened(projected(values, view, combine), 1)));
        return new Field(quantity, ramp, views);
    }

    /** Cells that are columns through the whole height tell nothing from the side. */
    private static List<View> viewsOf(CellValues values, int dimension) {
        return View.all(values.count(2) == 1 ? 2 : dimension);
    }

    private static double[][] projected(CellValues values, View view, DoubleBinaryOperator combine) {
        double[][] seen = new double[values.count(view.across())][values.count(view.up())];
        for (int[] cell : values.cells()) {
            double[] column = seen[cell[view.across()]];
            int row = cell.length > 1 ? cell[view.up()] : 0;
            column[row] = combine.applyAsDouble(column[row], values.at(cell));
        }
        return seen;
    }

    private static double[][] coarsened(double[][] values, double divisor) {
        double[][] means =
                new double[Math.min(values.length, MAX_SHOWN_CELLS)][Math.min(values[0].length, MAX_SHOWN_CELLS)];
        int[][] members = new int[means.length][means[0].length];
        for (int i = 0; i < values.length; i++) {
            int column = (int) ((long) i * means.length / values.length);
            for (int j = 0; j < values[i].length; j++) {
                int row = (int) ((long) j * means[0].length / values[i].length);
                members[column][row]++;
                means[column][row] += (values[i][j] / divisor - means[column][row]) / members[column][row];
            }
        }
        return means;
    }

    double[][] in(View view) {
        return Objects.requireNonNull(views.get(view));
    }

    double largest() {
        return views.values().stream()
                .flatMap(Arrays::stream)
                .flatMapToDouble(Arrays::stream)
                .max()
                .orElse(0);
    }
}
