package org.firstpassage.kmc;

import static org.firstpassage.series.Wall.ABSORBING;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.special.Gamma;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The paper's example against its PDE solution, whatever the protective domains and however loose the bound. */
class OscillatingSinkTest {
    private static final double PEAK = 3 * 1.25 * 1.25;
    private static final double PDE_ERROR = 1e-5;
    private static final double[] SNAPSHOTS = {5, 10, 20};
    private static final Geometry BOX = Geometry.box(10, 5).with(ABSORBING, "x-max");

    private static double pulse(double t) {
        return 3 * Math.pow(Math.abs(Math.cos(t / 2)), 3);
    }

    private static double cap(double x, double y) {
        return Math.max(0, 1.25 * 1.25 - x * x - y * y);
    }

    private static Rate.Field sinkAt(double[] centre) {
        return (r, t) -> pulse(t) * cap(r[0] - centre[0], r[1] - centre[1]);
    }

    private static Rate withLocalBounds(double[] centre, double looseness) {
        return Rate.of(sinkAt(centre), (low, high, from, to) -> {
            boolean peaks = Math.floor(to / (2 * Math.PI)) > Math.floor(from / (2 * Math.PI));
            double x = Math.max(0, Math.max(low[0] - centre[0], centre[0] - high[0]));
            double y = Math.max(0, Math.max(low[1] - centre[1], centre[1] - high[1]));
            return looseness * (peaks ? 3 : Math.max(pulse(from), pulse(to))) * cap(x, y);
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"local", "loose", "global", "time"})
    void inABox(String bound) throws IOException {
        double[] centre = {5, 1.25};
        DoubleUnaryOperator atTime = t -> pulse(t) * cap(0, 0);
        Rate rate = switch (bound) {
            case "local" -> withLocalBounds(centre, 1);
            case "loose" -> withLocalBounds(centre, 20);
            case "global" -> Rate.of(sinkAt(centre), PEAK);
            default -> Rate.of(sinkAt(centre), atTime);
        };
        Tally tally = ensemble(BOX, rate, new double[] {0, 5})
                .withSnapshots(SNAPSHOTS, 50, 25)
                .run(Expect.SAMPLES);
        assertCurves(tally);
        assertCells(tally);
        assertEquals(0, tally.errorBound());
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void asARotatedPolygon(boolean local) throws IOException {
        double[][] vertices = {turned(0, 0), turned(4, 0), turned(10, 0), turned(10, 5), turned(0, 5)};
        Geometry geometry = Geometry.polygon(vertices).with(ABSORBING, "edge-3");
        Rate rate = local ? withLocalBounds(turned(5, 1.25), 1) : Rate.of(sinkAt(turned(5, 1.25)), PEAK);
        assertCurves(ensemble(geometry, rate, turned(0, 5)).run(Expect.SAMPLES));
    }

    private static double[] turned(double x, double y) {
        return new double[] {3 + x * Math.cos(0.5) - y * Math.sin(0.5), -1 + x * Math.sin(0.5) + y * Math.cos(0.5)};
    }

    private static Ensemble ensemble(Geometry geometry, Rate rate, double[] start) {
        double[] times = new double[200];
        Arrays.setAll(times, i -> i + 1);
        return Ensemble.of(Simulation.of(geometry, 1).withRate(rate), start, 200, 1)
                .withCurves(times);
    }

    private static void assertCurves(Tally tally) throws IOException {
        Outcome[] columns = {Outcome.ALIVE, Outcome.ANNIHILATED, Outcome.ABSORBED};
        for (double[] row : table("sink_curves.csv")) {
            for (int i = 0; i < columns.length; i++) {
                double p = row[i + 1];
                // Three counts more cover the skew of a small count.
                double tolerance = (Expect.SIGMAS * Math.sqrt(p * (1 - p) * tally.samples()) + 3) / tally.samples();
                double actual = tally.share(columns[i], (int) row[0] - 1).value();
                assertEquals(p, actual, tolerance + PDE_ERROR, columns[i] + " at " + row[0]);
            }
        }
    }

    private static void assertCells(Tally tally) throws IOException {
        double statistic = 0;
        int cells = 0;
        for (double[] row : table("sink_cells.csv")) {
            double expected = row[3] * tally.samples();
            if (expected > 10) {
                int snapshot = Arrays.binarySearch(SNAPSHOTS, row[0]);
                long count = tally.cellCount(snapshot, (int) Math.round(5 * row[1]), (int) Math.round(5 * row[2]));
                statistic += Math.pow(count - expected, 2) / expected;
                cells++;
            }
        }
        assertTrue(Gamma.regularizedGammaQ(cells / 2.0, statistic / 2) > 1e-6, statistic + " on " + cells + " cells");
    }

    private static List<double[]> table(String file) throws IOException {
        return Files.readAllLines(Path.of("..", "reference", file)).stream()
                .skip(1)
                .map(line -> Arrays.stream(line.split(","))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
    }
}
