package org.firstpassage.cli.report;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import org.firstpassage.kmc.Estimate;
import org.firstpassage.kmc.Geometry;
import org.firstpassage.scenario.text.Decimals;

/** Writes curves.csv and cells.csv. They hold numbers only, so nothing needs quoting. */
public final class ResultTables {
    private static final int ERROR_DIGITS = 6;
    private static final int EDGE_DIGITS = 15;

    private ResultTables() {}

    public static void writeCurves(Results results, Writer out) throws IOException {
        out.write("t,survived,annihilated,absorbed,survived_se,annihilated_se,absorbed_se\n");
        double[] times = results.scenario().observation().times();
        for (int row : results.curveRows()) {
            List<Estimate> shares = Results.OUTCOMES.stream()
                    .map(outcome -> results.tally().share(outcome, row))
                    .toList();
            out.write(Decimals.exact(times[row]));
            for (Estimate share : shares) {
                out.write("," + Decimals.exact(share.value()));
            }
            for (Estimate share : shares) {
                out.write("," + Decimals.rounded(share.standardError(), ERROR_DIGITS));
            }
            out.write('\n');
        }
    }

    public static void writeCells(Results results, Writer out) throws IOException {
        int axes = results.scenario().observation().listedAxes();
        out.write("t," + "x_low,y_low,z_low,".substring(0, "x_low,".length() * axes) + "probability\n");
        double[] snapshots = results.scenario().observation().snapshots();
        if (snapshots.length == 0) {
            return;
        }
        String[][] edges = new String[3][];
        Arrays.setAll(edges, axis -> axis < axes ? lowEdges(results, axis) : new String[] {""});
        for (int snapshot = 0; snapshot < snapshots.length; snapshot++) {
            String time = Decimals.exact(snapshots[snapshot]) + ",";
            for (int i = 0; i < edges[0].length; i++) {
                for (int j = 0; j < edges[1].length; j++) {
                    for (int k = 0; k < edges[2].length; k++) {
                        String share = Decimals.exact(results.cellShare(snapshot, i, j, k));
                        out.write(time + edges[0][i] + edges[1][j] + edges[2][k] + share + "\n");
                    }
                }
            }
        }
    }

    /** Each with its comma. Decimal arithmetic gives -0.1 and 0 where binary gives -0.09999999999999998 and 1e-17. */
    private static String[] lowEdges(Results results, int axis) {
        Geometry geometry = results.scenario().geometry();
        BigDecimal low = BigDecimal.valueOf(geometry.low()[axis]);
        BigDecimal high = BigDecimal.valueOf(geometry.high()[axis]);
        String[] edges = new String[results.cells()[axis]];
        for (int i = 0; i < edges.length; i++) {
            BigDecimal sum =
                    low.multiply(BigDecimal.valueOf(edges.length - i)).add(high.multiply(BigDecimal.valueOf(i)));
            double edge = sum.divide(BigDecimal.valueOf(edges.length), MathContext.DECIMAL128)
                    .doubleValue();
            edges[i] = Decimals.rounded(edge, EDGE_DIGITS) + ",";
        }
        return edges;
    }
}
