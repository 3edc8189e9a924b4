package org.firstpassage.cli.report;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.firstpassage.cli.output.Csv;
import org.firstpassage.kmc.Estimate;
import org.firstpassage.kmc.Outcome;
import org.firstpassage.kmc.TimeBin;
import org.firstpassage.scenario.Observation;
import org.firstpassage.scenario.Window;
import org.firstpassage.scenario.text.Decimals;

/** Writes the CSV files of a run. Their rows hold numbers only, and an empty cell where there is no estimate. */
final class ResultTables {
    private static final int ERROR_DIGITS = 6;
    private static final int EDGE_DIGITS = 15;

    private final Results results;
    private final Observation observation;

    ResultTables(Results results) {
        this.results = results;
        observation = results.scenario().observation();
    }

    void writeCurves(Writer out) throws IOException {
        out.write("t" + headings(Results.OUTCOMES.stream().map(Results::name).toList()));
        double[] times = observation.times();
        for (int row : results.curveRows()) {
            out.write(Decimals.exact(times[row])
                    + cells(Results.OUTCOMES.stream()
                            .map(outcome -> results.tally().share(outcome, row))));
        }
    }

    void writeTargets(Writer out) throws IOException {
        List<String> targets = results.targets();
        out.write("t" + headings(targets.stream().map(target -> "at_" + target).toList()));
        double[] times = observation.times();
        for (int row : results.curveRows()) {
            out.write(Decimals.exact(times[row])
                    + cells(targets.stream().map(target -> results.tally().shareAt(target, times[row]))));
        }
    }

    void writeTimes(Writer out) throws IOException {
        List<String> targets = results.targets();
        List<String> names = new ArrayList<>(List.of("survived", "density", "density_annihilated", "density_absorbed"));
        targets.forEach(target -> names.add("density_at_" + target));
        out.write("t_low,t_high" + headings(names));
        for (TimeBin bin : results.tally().timeHistogram()) {
            Stream<Estimate> totals = Stream.of(
                    bin.survival(), bin.density(), bin.density(Outcome.ANNIHILATED), bin.density(Outcome.ABSORBED));
            out.write(Decimals.exact(bin.from()) + "," + Decimals.exact(bin.to())
                    + cells(Stream.concat(totals, targets.stream().map(bin::density))));
        }
    }

    /** The rest of a header: the values, and then their errors. */
    private static String headings(List<String> names) {
        return rest(Stream.concat(names.stream(), names.stream().map(name -> name + "_se"))
                .map(Csv::cell));
    }

    private static String cells(Stream<Estimate> estimates) {
        List<Estimate> known = estimates.toList();
        return rest(Stream.concat(
                known.stream().map(Estimate::value).map(value -> value.isNaN() ? "" : Decimals.exact(value)),
                known.stream()
                        .map(Estimate::standardError)
                        .map(error -> error.isNaN() ? "" : Decimals.rounded(error, ERROR_DIGITS))));
    }

    private static String rest(Stream<String> cells) {
        return cells.map(cell -> "," + cell).collect(Collectors.joining()) + "\n";
    }

    void writeCells(Writer out) throws IOException {
        int axes = observation.listedAxes();
        out.write("t," + perAxis(axes, axis -> Axes.name(axis) + "_low") + "probability\n");
        double[] snapshots = observation.snapshots();
        for (int index = 0; index < snapshots.length; index++) {
            String time = Decimals.exact(snapshots[index]) + ",";
            CellValues shares = results.snapshot(index);
            String[][] edges = edges(shares);
            for (int[] cell : shares.cells()) {
                String low = perAxis(axes, axis -> edges[axis][cell[axis]]);
                out.write(time + low + Decimals.exact(shares.at(cell)) + "\n");
            }
        }
    }

    /** Most cells of a map are empty, as absorption happens at walls, so only the others are listed. */
    void writeMaps(Writer out) throws IOException {
        int axes = results.dimension();
        out.write(perAxis(axes, axis -> Axes.name(axis) + "_low") + perAxis(axes, axis -> Axes.name(axis) + "_high")
                + "annihilated,absorbed\n");
        CellValues annihilated = results.map(Outcome.ANNIHILATED);
        CellValues absorbed = results.map(Outcome.ABSORBED);
        String[][] edges = edges(absorbed);
        for (int[] cell : absorbed.cells()) {
            if (annihilated.at(cell) + absorbed.at(cell) > 0) {
                out.write(perAxis(axes, axis -> edges[axis][cell[axis]]));
                out.write(perAxis(axes, axis -> edges[axis][cell[axis] + 1]));
                out.write(Decimals.exact(annihilated.at(cell)) + "," + Decimals.exact(absorbed.at(cell)) + "\n");
            }
        }
    }

    /** One cell for each axis, each with its comma. */
    private static String perAxis(int axes, IntFunction<String> cell) {
        StringBuilder cells = new StringBuilder();
        for (int axis = 0; axis < axes; axis++) {
            cells.append(cell.apply(axis)).append(',');
        }
        return cells.toString();
    }

    private String[][] edges(CellValues cells) {
        return IntStream.range(0, results.dimension())
                .mapToObj(axis -> edges(results.window(), axis, cells.count(axis)))
                .toArray(String[][]::new);
    }

    /** Decimal arithmetic gives -0.1 and 0 where binary gives -0.09999999999999998 and 1e-17. */
    private static String[] edges(Window window, int axis, int cells) {
        BigDecimal low = BigDecimal.valueOf(window.low(axis));
        BigDecimal high = BigDecimal.valueOf(window.high(axis));
        String[] edges = new String[cells + 1];
        Arrays.setAll(edges, i -> {
            BigDecimal sum = low.multiply(BigDecimal.valueOf(cells - i)).add(high.multiply(BigDecimal.valueOf(i)));
            double edge = sum.divide(BigDecimal.valueOf(cells), MathContext.DECIMAL128)
                    .doubleValue();
            return Decimals.rounded(edge, EDGE_DIGITS);
        });
        return edges;
    }
}
