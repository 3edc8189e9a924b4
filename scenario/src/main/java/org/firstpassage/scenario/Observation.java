package org.firstpassage.scenario;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.firstpassage.kmc.Ensemble;
import org.firstpassage.kmc.Geometry;
import org.firstpassage.scenario.text.Decimals;
import org.firstpassage.scenario.toml.Section;
import org.firstpassage.scenario.toml.Value;

/** What [observe] asks for: when the run ends, the times of the curves, the snapshots, the maps and the paths. */
public final class Observation {
    private static final int MAX_TIMES = 100_000;
    private static final int MAX_SNAPSHOTS = 1_000;
    private static final int MAX_CELLS = 4_000_000;
    private static final int DEFAULT_TIMES = 100;
    private static final int OPEN_ENDED_TIMES = 10_000;
    private static final int[] DEFAULT_CELLS = {100, 50, 20};
    private static final int DEFAULT_PATHS = 4;
    private static final int MAX_PATHS = 100;

    /** Stored tallies have maps of these sizes, so they are part of the format. */
    private static final int[] DEFAULT_MAP_CELLS = {200, 80, 32};

    /** The digits that a decimal number keeps through a few operations: 3 * 0.1 is then 0.3. */
    private static final MathContext TIDY = new MathContext(15);

    private final double until;
    private final boolean openEnded;
    private final double[] times;
    private final double[] snapshots;
    private final int[] cells;
    private final int listedAxes;
    private final Window window;
    private final double crossingTime;
    private final int[] mapCells;
    private final int paths;

    Observation(Section top, Geometry geometry, StartSection start, Fingerprint fingerprint) {
        Section section = top.table("observe");
        Value diffusion = top.require("diffusion", "1");
        int dimension = geometry.dimension();
        until = section.find("until")
                .map(value -> value.anyNumber() == Double.POSITIVE_INFINITY ? value.anyNumber() : value.positive())
                .orElse(Double.POSITIVE_INFINITY);
        snapshots = section.find("snapshots")
                .map(value -> listedTimes(value, MAX_SNAPSHOTS))
                .orElse(new double[0]);
        Window whole =
                geometry.isBounded() ? Window.of(geometry) : openWindow(top, geometry, start, diffusion.number());
        crossingTime = crossingTime(whole, diffusion);
        window = section.find("window")
                .map(value -> Window.read(value, geometry))
                .orElse(whole);
        Optional<Value> listed = section.find("times");
        if (listed.isPresent()) {
            section.forbid("cannot stand beside times", "every");
        }
        openEnded = Double.isInfinite(until) && listed.isEmpty();
        times = listed.map(value -> listedTimes(value, MAX_TIMES))
                .or(() -> section.find("every").map(this::multiples))
                .orElseGet(() -> openEnded ? decades(crossingTime) : steps(until / DEFAULT_TIMES, DEFAULT_TIMES));
        Optional<Value> counts = section.find("cells");
        cells = counts.map(value -> cellCounts(value, dimension))
                .orElseGet(() -> window.squareCells(DEFAULT_CELLS[dimension - 1]));
        listedAxes = counts.filter(value -> value.items().size() == 2).isPresent() ? 2 : cells.length;
        double total = Arrays.stream(cells).asDoubleStream().reduce(snapshots.length, (a, b) -> a * b);
        if (total > MAX_CELLS) {
            throw counts.or(() -> section.find("snapshots"))
                    .orElseThrow()
                    .error("make " + Decimals.exact(total) + " cells over all snapshots, past the limit of " + MAX_CELLS
                            + "; use fewer cells or snapshots");
        }
        mapCells = section.find("map_cells")
                .map(value -> mapCellCounts(value, dimension))
                .orElseGet(() -> window.squareCells(DEFAULT_MAP_CELLS[dimension - 1]));
        paths = section.find("paths").map(Observation::pathCount).orElse(DEFAULT_PATHS);
        addTo(fingerprint, section);
    }

    /** The paths are drawn afresh for each report, so their number may change when a run goes on. */
    private void addTo(Fingerprint fingerprint, Section section) {
        fingerprint.add("[observe]", until);
        fingerprint.add("[observe]", times);
        fingerprint.add("[observe]", snapshots);
        fingerprint.add("[observe]", Arrays.stream(cells).asDoubleStream().toArray());
        if (section.find("window").isPresent()) {
            fingerprint.add("[observe]", window.low());
            fingerprint.add("[observe]", window.high());
        }
        if (section.find("map_cells").isPresent()) {
            fingerprint.add("[observe]", Arrays.toString(mapCells));
        }
    }

    /** It follows the particles to the last snapshot, or to the end if there is no sphere to look at. */
    private Window openWindow(Section top, Geometry geometry, StartSection start, double diffusion) {
        double followed = snapshots.length > 0
                ? snapshots[snapshots.length - 1]
                : geometry.spheres().isEmpty() && Double.isFinite(until) ? until : 0;
        double[] shift = top.find("drift")
                .map(value -> value.point(geometry.dimension()))
                .orElse(new double[geometry.dimension()]);
        Arrays.setAll(shift, axis -> shift[axis] * followed);
        return Window.around(geometry, start, shift, Math.sqrt(2 * diffusion * followed));
    }

    private static double crossingTime(Window whole, Value diffusion) {
        double time = whole.longestSide() / diffusion.number() * whole.longestSide();
        if (!(time > 1e-250 && time < 1e250)) {
            throw diffusion.error("makes the time to cross the domain " + Decimals.rounded(time, 3)
                    + "; choose units that bring it between 1e-250 and 1e250");
        }
        return time;
    }

    private static int pathCount(Value value) {
        if (value.whole() < 0 || value.whole() > MAX_PATHS) {
            throw value.error("must be from 0 to " + MAX_PATHS + ", not " + value.whole());
        }
        return (int) value.whole();
    }

    private static int[] mapCellCounts(Value value, int dimension) {
        int[] counts = cellCounts(value, dimension);
        double total = Arrays.stream(counts).asDoubleStream().reduce(1, (a, b) -> a * b);
        if (total > MAX_CELLS) {
            throw value.error(
                    "make " + Decimals.exact(total) + " cells, past the limit of " + MAX_CELLS + "; use fewer");
        }
        return counts;
    }

    private double[] listedTimes(Value list, int limit) {
        List<Value> items = list.items();
        if (items.size() > limit) {
            throw list.error("has " + items.size() + " entries, past the limit of " + limit + "; list fewer");
        }
        for (Value item : items) {
            if (item.nonNegative() > until) {
                throw item.error("holds " + Decimals.exact(item.number()) + ", which is after until = "
                        + Decimals.exact(until) + "; remove it, or raise until");
            }
        }
        return items.stream()
                .mapToDouble(item -> item.number() + 0.0)
                .sorted()
                .distinct()
                .toArray();
    }

    private double[] multiples(Value every) {
        double count = openEnded ? OPEN_ENDED_TIMES : Math.max(1, Math.ceil(until / every.positive() - 1e-9));
        if (count > MAX_TIMES) {
            throw every.error("makes " + Decimals.rounded(count, 6) + " observation times, past the limit of "
                    + MAX_TIMES + "; raise it to " + Decimals.rounded(until / MAX_TIMES, 6) + " or more");
        }
        return steps(every.positive(), (int) count);
    }

    /** The last step of a run that has an end is cut to fit it. */
    private double[] steps(double step, int count) {
        return IntStream.rangeClosed(1, count)
                .mapToDouble(i -> i == count && !openEnded ? until : tidy(i * step))
                .toArray();
    }

    /** Ten times in each decade, from far below to far above the given one. */
    private static double[] decades(double middle) {
        int power = (int) Math.round(StrictMath.log10(middle));
        return IntStream.rangeClosed(power - 12, power + 8)
                .boxed()
                .flatMapToDouble(decade -> DoubleStream.of(1, 1.25, 1.6, 2, 2.5, 3.2, 4, 5, 6.3, 8)
                        .map(digits -> Double.parseDouble(digits + "e" + decade)))
                .toArray();
    }

    private static double tidy(double value) {
        return Double.isFinite(value) ? new BigDecimal(value, TIDY).doubleValue() : value;
    }

    private static int[] cellCounts(Value value, int dimension) {
        int[] counts = value.items().stream()
                .mapToInt(item -> (int) Math.min(item.count(), Integer.MAX_VALUE))
                .toArray();
        if (!value.isList()) {
            return IntStream.range(0, dimension).map(axis -> counts[0]).toArray();
        }
        if (counts.length == 2 && dimension == 3) {
            return new int[] {counts[0], counts[1], 1};
        }
        if (counts.length != dimension) {
            throw value.error("needs one count for each axis, " + dimension + " in all, but has " + counts.length);
        }
        return counts;
    }

    Ensemble applyTo(Ensemble ensemble) {
        Ensemble mapped = ensemble.until(until)
                .withWindow(window.low(), window.high())
                .withMaps(mapCells)
                .withCurves(times);
        return snapshots.length == 0 ? mapped : mapped.withSnapshots(snapshots, cells);
    }

    public Window window() {
        return window;
    }

    /** The time to diffuse across the domain, or across the window of open space: its longest side squared, over D. */
    public double crossingTime() {
        return crossingTime;
    }

    /** The number of cells of the maps along each axis of the window. */
    public int[] mapCells() {
        return mapCells.clone();
    }

    /** How many sample paths to draw. */
    public int paths() {
        return paths;
    }

    /** Infinite if every sample runs to its end. */
    public double until() {
        return until;
    }

    /** Whether the times go on far past the last event, so that those which tell nothing are best left out. */
    public boolean isOpenEnded() {
        return openEnded;
    }

    public double[] times() {
        return times.clone();
    }

    public double[] snapshots() {
        return snapshots.clone();
    }

    /** The number of cells of a snapshot along each axis of the window. */
    public int[] cells() {
        return cells.clone();
    }

    /** The axes that have a column in cells.csv: not z if the cells are columns through the whole height. */
    public int listedAxes() {
        return listedAxes;
    }
}
