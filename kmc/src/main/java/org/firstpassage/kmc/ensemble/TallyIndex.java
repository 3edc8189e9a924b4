package org.firstpassage.kmc.ensemble;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32;
import org.firstpassage.kmc.check.Checks;
import org.firstpassage.kmc.walk.Fate;
import org.firstpassage.kmc.walk.Shape;
import org.firstpassage.series.Wall;

/** What an ensemble observes, and where each count lies in the one array of a tally. Immutable. */
public final class TallyIndex {
    public static final int SAMPLES = 0;
    public static final int HOPS = 1;
    public static final int LIMITED_HOPS = 2;

    /** One gigabyte of counts. */
    private static final int MOST_CELLS = 1 << 27;

    private static final int FIRST_WALL = 3;

    public final Shape shape;

    /** The kinds of the walls, in the order of their names. */
    public final List<Wall> walls;

    public final double errorPerHop;
    public final double tMax;
    public final double[] curveTimes;
    public final double[] snapshotTimes;

    private final double curvesPerTime;
    private final int[] cells;
    private final int cellsPerSnapshot;
    private final int firstCurve;
    private final int firstCell;

    public TallyIndex(Shape shape, List<Wall> walls, double errorPerHop, double tMax, double[] curveTimes, double[] snapshots, int[] cells) {
        this.shape = shape;
        this.walls = walls;
        this.errorPerHop = errorPerHop;
        this.tMax = tMax;
        this.curveTimes = checkedTimes("curve times", curveTimes);
        this.snapshotTimes = checkedTimes("snapshot times", snapshots);
        int last = curveTimes.length - 1;
        curvesPerTime = last > 0 ? last / (curveTimes[last] - curveTimes[0]) : 0;
        this.cells = cells.clone();
        if (cells.length != shape.low().length) {
            throw Checks.refusal("the number of cell counts", shape.low().length + ", one per axis", cells.length);
        }
        double product = 1;
        for (int count : this.cells) {
            if (count < 1) {
                throw Checks.refusal("a cell count", "1 or more", count);
            }
            product *= count;
        }
        double total = product * Math.max(1, snapshots.length);
        Checks.require(total <= MOST_CELLS, "the number of cells in all snapshots", "at most " + MOST_CELLS, total);
        cellsPerSnapshot = (int) product;
        firstCurve = FIRST_WALL + walls.size();
        firstCell = firstCurve + 2 * (curveTimes.length + 1);
    }

    private double[] checkedTimes(String name, double[] times) {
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

    public TallyIndex withCurves(double[] times) {
        return new TallyIndex(shape, walls, errorPerHop, tMax, times, snapshotTimes, cells);
    }

    public TallyIndex withSnapshots(double[] times, int[] counts) {
        return new TallyIndex(shape, walls, errorPerHop, tMax, curveTimes, times, counts);
    }

    public int size() {
        return firstCell + snapshotTimes.length * cellsPerSnapshot;
    }

    public int wallSlot(int wall) {
        return FIRST_WALL + wall;
    }

    /** The slot of events up to curve time i. The index after the last time stands for tMax. */
    public int curveSlot(Fate fate, int i) {
        return firstCurve + 2 * i + (fate == Fate.ABSORBED ? 1 : 0);
    }

    /** The index of the first curve time at or after t. Even steps up to the last time need no search. */
    public int curveIndex(double t) {
        int last = curveTimes.length - 1;
        int guess = last - (int) ((last < 0 ? 0 : curveTimes[last] - t) * curvesPerTime);
        if (guess > 0 && guess <= last && t > curveTimes[guess - 1] && t <= curveTimes[guess]) {
            return guess;
        }
        int found = Arrays.binarySearch(curveTimes, t);
        return found >= 0 ? found : -found - 1;
    }

    public int cellSlot(int snapshot, double[] position) {
        double[] low = shape.low();
        double[] high = shape.high();
        int index = snapshot;
        for (int axis = 0; axis < cells.length; axis++) {
            int cell = (int) ((position[axis] - low[axis]) / (high[axis] - low[axis]) * cells[axis]);
            index = index * cells[axis] + Math.max(0, Math.min(cells[axis] - 1, cell));
        }
        return firstCell + index;
    }

    public int cellSlot(int snapshot, int[] cell) {
        if (cell.length != cells.length) {
            throw Checks.refusal("the number of cell indices", cells.length + ", one per axis", cell.length);
        }
        int index = checkedIndex("snapshot", snapshot, snapshotTimes.length);
        for (int axis = 0; axis < cells.length; axis++) {
            index = index * cells[axis] + checkedIndex("cell", cell[axis], cells[axis]);
        }
        return firstCell + index;
    }

    public static int checkedIndex(String name, int index, int count) {
        if (index < 0 || index >= count) {
            throw Checks.refusal(name, "0 or more and below " + count, index);
        }
        return index;
    }

    /** A checksum of what gives the counts their meaning. It is stored, so it holds nothing that is computed. */
    public int fingerprint() {
        double[] kinds = new double[firstCurve - FIRST_WALL];
        Arrays.setAll(kinds, wall -> walls.get(wall).equals(Wall.ABSORBING) ? 1 : 0);
        double[][] parts = {
            {tMax},
            curveTimes,
            snapshotTimes,
            Arrays.stream(cells).asDoubleStream().toArray(),
            shape.low(),
            shape.high(),
            kinds
        };
        CRC32 checksum = new CRC32();
        for (double[] part : parts) {
            ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES + Double.BYTES * part.length);
            bytes.putInt(part.length).asDoubleBuffer().put(part);
            checksum.update(bytes.array());
        }
        return (int) checksum.getValue();
    }
}
