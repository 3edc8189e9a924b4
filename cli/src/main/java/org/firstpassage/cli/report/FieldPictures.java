package org.firstpassage.cli.report;

import java.util.Arrays;
import java.util.Set;
import org.firstpassage.cli.plot.Axis;
import org.firstpassage.cli.plot.Chart;
import org.firstpassage.cli.plot.DomainMap;
import org.firstpassage.cli.plot.Picture;
import org.firstpassage.cli.plot.Ramp;
import org.firstpassage.kmc.Geometry;
import org.firstpassage.scenario.Scenario;
import org.firstpassage.scenario.text.Decimals;

/** Values over the domain: a map in two and three dimensions, and a profile in one. */
final class FieldPictures {
    /** More cells than this along an axis are averaged in groups, since each would be less than a pixel. */
    private static final int MAX_SHOWN_CELLS = 1_000;

    private FieldPictures() {}

    /** The density of the survivors, summed along z. */
    static Picture snapshot(Results results, int snapshot) {
        Geometry geometry = results.scenario().geometry();
        int[] cells = results.cells();
        double[][] density = new double[Math.min(cells[0], MAX_SHOWN_CELLS)][Math.min(cells[1], MAX_SHOWN_CELLS)];
        double[][] members = new double[density.length][density[0].length];
        double size = 1;
        for (int axis = 0; axis < Math.min(2, geometry.dimension()); axis++) {
            size *= (geometry.high()[axis] - geometry.low()[axis]) / cells[axis];
        }
        for (int n = 0; n < cells[0] * cells[1]; n++) {
            double share = 0;
            for (int k = 0; k < cells[2]; k++) {
                share += results.cellShare(snapshot, n / cells[1], n % cells[1], k);
            }
            int i = (int) ((long) (n / cells[1]) * density.length / cells[0]);
            int j = (int) ((long) (n % cells[1]) * density[0].length / cells[1]);
            members[i][j]++;
            density[i][j] += (share / size - density[i][j]) / members[i][j];
        }
        String title = "t = " + Decimals.exact(results.scenario().observation().snapshots()[snapshot]);
        return of(
                results,
                title,
                geometry.dimension() == 3 ? "density, summed along z" : "density",
                Ramp.DENSITY,
                density);
    }

    static Picture of(Results results, String title, String quantity, Ramp ramp, double[][] values) {
        Scenario scenario = results.scenario();
        Set<String> absorbing = results.tally().absorbedByWall().keySet();
        if (scenario.geometry().dimension() > 1) {
            return new DomainMap(scenario.outline(), absorbing, scenario.start())
                    .picture(title, quantity, ramp, values);
        }
        double length = scenario.geometry().high()[0];
        double[] xs = new double[2 * values.length];
        double[] ys = new double[xs.length];
        Arrays.setAll(xs, i -> length * ((i + 1) >> 1) / values.length);
        Arrays.setAll(ys, i -> values[i / 2][0]);
        Axis y = Axis.linear(
                quantity.isEmpty() ? "rate" : quantity,
                0,
                1.05 * Arrays.stream(ys).max().orElseThrow());
        double[] upright = {0, y.at(1)};
        double start = scenario.start()[0];
        return new Chart(title, Axis.linear("x", -0.02 * length, 1.02 * length), y)
                .band(Chart.BLUE, xs, new double[xs.length], ys)
                .line("", Chart.BLUE, xs, ys)
                .line("", absorbing.contains("x-min") ? Chart.RED : Chart.INK, new double[2], upright)
                .line("", absorbing.contains("x-max") ? Chart.RED : Chart.INK, new double[] {length, length}, upright)
                .line("start", Chart.ORANGE, new double[] {start, start}, new double[] {0, y.at(0.12)})
                .picture(640, 300);
    }
}
