package org.firstpassage.kmc.ensemble;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.zip.CRC32;
import org.firstpassage.kmc.check.Checks;
import org.firstpassage.kmc.walk.Fate;
import org.firstpassage.kmc.walk.Region;
import org.firstpassage.series.Wall;
import org.jspecify.annotations.Nullable;

/** What an ensemble observes, and where each count lies in the one array of a tally. Immutable. */
public final class TallyIndex {
    public static final int SAMPLES = 0;
    public static final int HOPS = 1;
    public static final int LIMITED_HOPS = 2;

    private static final int FIRST_WALL = 3;

    /** Two times that are relatively this close are taken for one, computed in two ways, as 3 · 0.1 and 0.3 are. */
    private static final double SAME_TIME = 1e-12;

    public final Region shape;

    /** The kinds of the walls, in the order of their names. */
    public final List<Wall> walls;

    public final Accuracy accuracy;
    public final Targets targets;
    public final double tMax;
    public final double[] curveTimes;
    public final double[] snapshotTimes;

    private final CellGrid snapshotGrid;
    private final @Nullable CellGrid mapGrid;
    private final double curvesPerTime;
    private final int firstCurve;
    private final int firstCell;

    /** Tallies that differ in these have different biases, and are not added. */
    public record Accuracy(double errorPerHop, double tolerance) {}

    /** The settings of an index while one of them is being changed. */
    private static final class Draft {
        Targets targets;
        double tMax = Double.POSITIVE_INFINITY;
        double[] curveTimes = {};
        double[] snapshotTimes = {};
        double[] low;
        double[] high;
        int[] snapshotCells;
        int @Nullable [] mapCells;

        Draft(Targets targets, double[] low, double[] high, int[] snapshotCells) {
            this.targets = targets;
            this.low = low;
            this.high = high;
            this.snapshotCells = snapshotCells;
        }
    }

    private TallyIndex(Region shape, List<Wall> walls, Accuracy accuracy, Draft draft) {
        this.shape = shape;
        this.walls = walls;
        this.accuracy = accuracy;
        targets = draft.targets;
        tMax = draft.tMax;
        curveTimes = checkedTimes("curve times", draft.curveTimes, tMax);
        snapshotTimes = checkedTimes("snapshot times", draft.snapshotTimes, tMax);
        int last = curveTimes.length - 1;
        curvesPerTime = last > 0 ? last / (curveTimes[last] - curveTimes[0]) : 0;
        snapshotGrid = new CellGrid(shape, draft.low, draft.high, draft.snapshotCells);
        mapGrid = draft.mapCells == null ? null : new CellGrid(shape, draft.low, draft.high, draft.mapCells);
        double total = (double) snapshotGrid.size * snapshotTimes.length;
        int most = CellGrid.MOST_CELLS;
        Checks.require(total <= most, "the number of cells in all snapshots", "at most " + most, total);
        firstCurve = FIRST_WALL + walls.size();
        firstCell = firstCurve + 2 * (curveTimes.length + 1);
    }

    /** An index with no end, no curves and no cells. */
    public static TallyIndex of(Region shape, List<Wall> walls, Accuracy accuracy) {
        int[] cells = new int[shape.low().length];
        Arrays.fill(cells, 1);
        Targets targets = Targets.byDefault(shape.wallNames(), walls);
        return new TallyIndex(shape, walls, accuracy, new Draft(targets, shape.low(), shape.high(), cells));
    }

    private static double[] checkedTimes(String name, double[] times, double tMax) {
        double[] copy = times.clone();
        Checks.increasing(name, copy);
        for (int i = 0; i < copy.length; i++) {
            if (copy[i] < 0 || copy[i] > tMax) {
                throw Checks.refusal("each of the " + name, "from 0 to tMax = " + tMax, copy[i]);
            }
            copy[i] = Math.abs(copy[i]);
        }
        return copy;
    }

    private TallyIndex with(Consumer<Draft> change) {
        Draft draft = new Draft(targets, snapshotGrid.low, snapshotGrid.high, snapshotGrid.cells);
        draft.tMax = tMax;
        draft.curveTimes = curveTimes;
        draft.snapshotTimes = snapshotTimes;
        draft.mapCells = mapGrid == null ? null : mapGrid.cells;
        change.accept(draft);
        return new TallyIndex(shape, walls, accuracy, draft);
    }

    public TallyIndex until(double end) {
        return with(draft -> draft.tMax = end);
    }

    public TallyIndex withTargets(Targets chosen) {
        return with(draft -> draft.targets = chosen);
    }

    public TallyIndex withCurves(double[] times) {
        return with(draft -> draft.curveTimes = times);
    }

    public TallyIndex withSnapshots(double[] times, int[] cells) {
        return with(draft -> {
            draft.snapshotTimes = times;
            draft.snapshotCells = cells;
        });
    }

    public TallyIndex withMaps(int[] cells) {
        return with(draft -> draft.mapCells = cells);
    }

    public TallyIndex withWindow(double[] low, double[] high) {
        double[] first = Checks.point("low", low.clone(), shape.low().length);
        double[] last = Checks.point("high", high.clone(), first.length);
        for (int axis = 0; axis < first.length; axis++) {
            Checks.positive("each side of the window", last[axis] - first[axis]);
        }
        return with(draft -> {
            draft.low = first;
            draft.high = last;
        });
    }

    /** This waits for the run, so that the window may be set before or after the cells. */
    public void requireWindow() {
        if ((snapshotTimes.length > 0 || mapGrid != null) && !Double.isFinite(snapshotGrid.low[0])) {
            throw new IllegalArgumentException(
                    "open space has no bounding box, so snapshots and maps need a window; set one with withWindow");
        }
    }

    int size() {
        return firstCell + snapshotTimes.length * snapshotGrid.size;
    }

    public int wallSlot(int wall) {
        return FIRST_WALL + wall;
    }

    /** The slot of events up to curve time i. The index after the last time stands for tMax. */
    public int curveSlot(Fate fate, int i) {
        return firstCurve + 2 * i + (fate == Fate.ABSORBED ? 1 : 0);
    }

    /** The index of the first curve time at or after t. Even steps up to the last time need no search. */
    int curveIndex(double t) {
        int last = curveTimes.length - 1;
        int guess = last - (int) ((last < 0 ? 0 : curveTimes[last] - t) * curvesPerTime);
        if (guess > 0 && guess <= last && t > curveTimes[guess - 1] && t <= curveTimes[guess]) {
            return guess;
        }
        int found = Arrays.binarySearch(curveTimes, t);
        return found >= 0 ? found : -found - 1;
    }

    public int checkedCurveIndex(int index) {
        return CellGrid.checkedIndex("timeIndex", index, curveTimes.length);
    }

    /** The index of the curve time, or of tMax, that a caller means by this time. */
    public int indexOfTime(double time) {
        int next = curveIndex(time + 0.0);
        double after = next < curveTimes.length ? curveTimes[next] : tMax;
        boolean earlier = next > 0 && time - curveTimes[next - 1] < after - time;
        double nearest = earlier ? curveTimes[next - 1] : after;
        if (time != nearest && !(Math.abs(time - nearest) < SAME_TIME * nearest)) {
            throw Checks.refusal("the time", "one of those given to withCurves, such as " + nearest, time);
        }
        return earlier ? next - 1 : next;
    }

    /** The slot of the cell at a position, or {@link CellGrid#OUTSIDE}. */
    int cellSlot(int snapshot, double[] position) {
        int cell = snapshotGrid.cellAt(position);
        return cell == CellGrid.OUTSIDE ? cell : firstCell + snapshot * snapshotGrid.size + cell;
    }

    public int cellSlot(int snapshot, int[] cell) {
        int checked = CellGrid.checkedIndex("snapshot", snapshot, snapshotTimes.length);
        return firstCell + checked * snapshotGrid.size + snapshotGrid.cellWith(cell);
    }

    /** The cell of the maps at a position, or {@link CellGrid#OUTSIDE}. */
    int mapCell(double[] position) {
        return mapGrid == null ? CellGrid.OUTSIDE : mapGrid.cellAt(position);
    }

    public int mapCell(int[] cell) {
        if (mapGrid == null) {
            throw new IllegalArgumentException("the ensemble made no maps; ask for them with withMaps");
        }
        return mapGrid.cellWith(cell);
    }

    public boolean observesAs(TallyIndex other) {
        return equals(other)
                || (size() == other.size()
                        && targets.channels() == other.targets.channels()
                        && accuracy.equals(other.accuracy)
                        && fingerprint() == other.fingerprint()
                        && detailsFingerprint() == other.detailsFingerprint());
    }

    /**
     * A checksum of what gives the counts their meaning. It is stored, so it holds nothing that is computed, and is that
     * of format 1 for all that release 1.0.0 could observe.
     */
    int fingerprint() {
        // A reactive wall is negative, so that a reactivity of 1 is not taken for an absorbing wall.
        double[] kinds = walls.stream()
                .mapToDouble(wall -> wall.equals(Wall.ABSORBING) ? 1 : 0 - wall.reactivity())
                .toArray();
        boolean hasCells = snapshotTimes.length > 0;
        return checksum(
                new double[] {tMax},
                curveTimes,
                snapshotTimes,
                snapshotGrid.cellsAsNumbers(),
                hasCells ? snapshotGrid.low : shape.low(),
                hasCells ? snapshotGrid.high : shape.high(),
                kinds);
    }

    /** The same for the {@link Details}. */
    int detailsFingerprint() {
        return mapGrid == null
                ? checksum(targets.grouping())
                : checksum(targets.grouping(), mapGrid.cellsAsNumbers(), mapGrid.low, mapGrid.high);
    }

    private static int checksum(double[]... parts) {
        CRC32 checksum = new CRC32();
        for (double[] part : parts) {
            ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES + Double.BYTES * part.length);
            bytes.putInt(part.length).asDoubleBuffer().put(part);
            checksum.update(bytes.array());
        }
        return (int) checksum.getValue();
    }
}
