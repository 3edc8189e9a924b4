package org.firstpassage.kmc;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * Caches a caller's bounds in k-d trees over space and time, one for each of a series of ever longer epochs. Cells are
 * made when a particle first needs them. Each is a function of its place in the tree alone, so threads need no lock,
 * and the whole cache can be dropped when it is full.
 */
final class BoundTree implements Majorant {
    private static final int EPOCH_DOUBLINGS = 4;
    private static final long MOST_BYTES = 24L << 20;

    /** A cell with its regions and its part of a box, but without its slices. */
    private static final int CELL_BYTES = 800;

    /** Calls spent on looking for a place with no finite bound, before particles are left to find it. */
    private static final int SEARCH_STEPS = 4096;

    /** Steps of an additive low-discrepancy sequence in up to four dimensions: powers of 1/x with x⁵ = x + 1. */
    private static final double SEQUENCE_RATIO = 0.8566748838545029;

    private static final int SPOT_CHECKS = 16;

    private final Rate rate;
    private final boolean steady;
    private final Shape shape;
    private final double diffusion;
    private final double tMax;
    private final double firstEpoch;
    private final Refinement refinement;
    private final AtomicLong bytes = new AtomicLong();
    private volatile @Nullable Cell[] roots;

    /** A steady rate has one epoch, whatever tMax is. */
    BoundTree(Rate rate, Rate.Bound bound, boolean steady, Shape shape, double diffusion, double tMax) {
        this.rate = rate;
        this.steady = steady;
        this.shape = shape;
        this.diffusion = diffusion;
        this.tMax = steady ? Double.POSITIVE_INFINITY : tMax;
        double timeScale = Rate.timeScale(shape, diffusion, this.tMax);
        firstEpoch = steady ? Double.MAX_VALUE : timeScale;
        refinement = new Refinement(bound, steady, shape, diffusion, timeScale);
        roots = new Cell[(Math.getExponent(this.tMax) - Math.getExponent(firstEpoch)) / EPOCH_DOUBLINGS + 2];
    }

    @Override
    public boolean serves(double start, double end) {
        return steady || end == tMax;
    }

    @Override
    public Zone zoneAt(@Nullable Zone previous, double[] position, double t) {
        if (previous == null && t > 0 && tMax < Double.POSITIVE_INFINITY) {
            // A caller who advances in short steps has a new tMax each time, and no use for a tree.
            double bound = refinement.bound(Region.of(shape.low(), shape.high(), t, tMax));
            if (bound * (tMax - t) <= WindowBounds.CANDIDATES) {
                return new ConstantBound(bound, tMax);
            }
        }
        Cell cell = root(t);
        while (cell.axis != Cell.LEAF) {
            double coordinate = cell.axis == position.length ? t : position[cell.axis];
            int half = (int) (~Double.doubleToRawLongBits(coordinate - cell.middle) >>> 63);
            Cell child = cell.halves[half];
            if (child == null) {
                child = build(cell, cell.core.half(cell.axis, half == 1));
                cell.halves[half] = child;
            }
            cell = child;
        }
        return cell;
    }

    /** The trials of the refinement can miss a gap in a high rate. This finds the gap that the particle is in. */
    @Override
    public Zone tighten(Zone zone, double[] position, double t) {
        double present = zone.bound(t);
        for (double span = zone.until - t; present * span > 4 * WindowBounds.CANDIDATES; span /= 16) {
            Region core = Region.of(shape.low(), shape.high(), t, Math.min(zone.until, t + span));
            double reach = Math.sqrt(diffusion * span);
            for (int axis = 0; axis < position.length; axis++) {
                core = core.near(axis, position[axis], Math.max(reach, refinement.finest(core, axis)));
            }
            Region around = widen(core);
            double bound = refinement.bound(around);
            if (bound < present / 16 && core.duration() > 0) {
                Profile profile = new Profile(core, new double[] {bound});
                return cell(zone instanceof Cell leaf ? leaf : null, core, around, Cell.LEAF, profile);
            }
            if (reach > shape.extent() && steady) {
                span = 16 * Rate.timeScale(shape, diffusion, span / 16);
            }
        }
        return zone;
    }

    private Cell root(double t) {
        int epoch = 0;
        double from = 0;
        double to = firstEpoch;
        while (t >= to) {
            epoch++;
            from = to;
            to *= 1 << EPOCH_DOUBLINGS;
        }
        @Nullable Cell[] known = roots;
        Cell root = known[epoch];
        if (root == null) {
            Region all = Region.of(shape.low(), shape.high(), from, Math.min(to, Math.min(tMax, Double.MAX_VALUE)));
            refuseSingularities(all);
            root = build(null, all);
            known[epoch] = root;
        }
        return root;
    }

    private Cell build(@Nullable Cell parent, Region core) {
        Region zone = widen(core);
        double top = refinement.bound(zone);
        double[] bounds = {top};
        int axis;
        if (top == Double.POSITIVE_INFINITY) {
            axis = refinement.axisWhenUnbounded(core, zone);
            if (axis == Cell.LEAF) {
                throw unbounded(core);
            }
        } else {
            axis = refinement.axisInSpace(core, zone, top);
        }
        if (axis == Cell.LEAF) {
            spotCheck(core, top);
            zone = refinement.stretch(core, zone, top);
            bounds[0] = refinement.bound(zone);
            double[] slices = refinement.slices(zone, bounds[0]);
            if (refinement.needsShorterWindow(zone, slices)) {
                axis = core.timeAxis();
            } else {
                bounds = slices;
            }
        }
        Profile profile = new Profile(core, bounds);
        if (bytes.addAndGet(CELL_BYTES + profile.bytes()) > MOST_BYTES) {
            bytes.set(0);
            roots = new Cell[roots.length];
        }
        return cell(parent, core, zone, axis, profile);
    }

    /** The zone of a core: half its size wider on each side, within the bounding box. */
    private Region widen(Region core) {
        Region zone = core;
        for (int axis = 0; axis < core.timeAxis(); axis++) {
            double margin = core.size(axis) / 2;
            zone = zone.with(
                    axis,
                    Math.max(shape.low()[axis], core.low(axis) - margin),
                    Math.min(shape.high()[axis], core.high(axis) + margin));
        }
        return zone;
    }

    private Cell cell(@Nullable Cell parent, Region core, Region zone, int axis, Profile profile) {
        double[] low = zone.lowCorner();
        double[] high = zone.highCorner();
        if (Arrays.equals(low, shape.low()) && Arrays.equals(high, shape.high())) {
            return new Cell(parent, core, Zone.EVERYWHERE, Zone.EVERYWHERE, axis, profile);
        }
        for (int i = 0; i < low.length; i++) {
            low[i] = low[i] > shape.low()[i] ? low[i] : Double.NEGATIVE_INFINITY;
            high[i] = high[i] < shape.high()[i] ? high[i] : Double.POSITIVE_INFINITY;
        }
        return new Cell(parent, core, low, high, axis, profile);
    }

    /** Where the bound is 0 no candidate ever reads the rate, so a negative one would otherwise go unseen. */
    private void spotCheck(Region core, double top) {
        double[] point = new double[core.timeAxis()];
        for (int i = 1; i <= SPOT_CHECKS && !steady; i++) {
            double step = SEQUENCE_RATIO;
            for (int axis = 0; axis < point.length; axis++) {
                point[axis] = core.along(axis, i * step % 1);
                step *= SEQUENCE_RATIO;
            }
            if (shape.contains(point)) {
                rate.checked(point, core.along(point.length, i * step % 1), top);
            }
        }
    }

    /** Looks for a point of the geometry with no finite bound, earliest first. Few particles might get to it. */
    private void refuseSingularities(Region all) {
        Deque<Region> open = new ArrayDeque<>();
        open.push(all);
        for (int step = 0; step < SEARCH_STEPS && !open.isEmpty(); step++) {
            Region region = open.pop();
            if (refinement.bound(region) < Double.POSITIVE_INFINITY) {
                continue;
            }
            int axis = refinement.axisWhenUnbounded(region, region);
            if (axis != Cell.LEAF) {
                open.push(region.half(axis, true));
                open.push(region.half(axis, false));
            } else if (overflows(region)) {
                return;
            } else if (shape.contains(region.centre())) {
                throw unbounded(region);
            }
        }
    }

    /** Whether the rate has merely grown past the largest double, as exp(t) does long after the last particle. */
    private boolean overflows(Region region) {
        double justBefore = region.from() * (1 - 1e-6);
        double bound = refinement.bound(region.with(region.timeAxis(), justBefore, justBefore));
        return bound > 1e100 && bound < Double.POSITIVE_INFINITY;
    }

    private static IllegalArgumentException unbounded(Region region) {
        return new IllegalArgumentException("the rate has no finite bound near "
                + Checks.place(region.centre(), region.from()) + ": the bound there is Infinity");
    }
}
