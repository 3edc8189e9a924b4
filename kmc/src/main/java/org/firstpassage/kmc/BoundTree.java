package org.firstpassage.kmc;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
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
    private static final int CELL_BYTES = 1000;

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
    private volatile @Nullable Epoch[] epochs;

    /** Many cells stretch to the same zone. Sharing its profile saves calls of the bound, and the processor's cache. */
    private final Map<Region, Plan> plans = new ConcurrentHashMap<>();

    /** Whether a zone's window is halved, and its bound in time. */
    private record Plan(int axis, Profile profile) {}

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
        epochs = new Epoch[(Math.getExponent(this.tMax) - Math.getExponent(firstEpoch)) / EPOCH_DOUBLINGS + 2];
    }

    @Override
    public boolean serves(double start, double end) {
        return steady || end == tMax;
    }

    @Override
    public Zone zoneAt(@Nullable Zone previous, double[] position, double t) {
        if (previous == null && t > 0 && tMax < Double.POSITIVE_INFINITY) {
            // A caller who advances in short steps has a new tMax each time, and no use for a tree.
            double bound = refinement.bound(Region.of(shape, t, tMax));
            if (bound * (tMax - t) <= WindowBounds.CANDIDATES) {
                return new ConstantBound(bound, tMax);
            }
        }
        return epochAt(t).leafAt(position, t);
    }

    private Cell half(Cell cell, int half) {
        Cell child = cell.halves[half];
        if (child == null) {
            child = build(cell, cell.core.half(cell.axis, half == 1));
            cell.halves[half] = child;
        }
        return child;
    }

    /** The trials of the refinement can miss a gap in a high rate. This finds the gap that the particle is in. */
    @Override
    public Zone tighten(Zone zone, double[] position, double t) {
        double present = zone.bound(t);
        for (double span = zone.until - t; present * span > 4 * WindowBounds.CANDIDATES; span /= 16) {
            Region core = Region.of(shape, t, Math.min(zone.until, t + span));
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

    private Epoch epochAt(double t) {
        int index = 0;
        double from = 0;
        double to = firstEpoch;
        while (t >= to) {
            index++;
            from = to;
            to *= 1 << EPOCH_DOUBLINGS;
        }
        @Nullable Epoch[] known = epochs;
        Epoch epoch = known[index];
        if (epoch == null) {
            Region all = Region.of(shape, from, Math.min(to, Math.min(tMax, Double.MAX_VALUE)));
            refuseSingularities(all);
            epoch = new Epoch(build(null, all), this::half);
            spend(epoch.bytes());
            known[index] = epoch;
        }
        return epoch;
    }

    private Cell build(@Nullable Cell parent, Region core) {
        Region zone = widen(core);
        double top = refinement.bound(zone);
        int axis;
        if (top == Double.POSITIVE_INFINITY) {
            axis = refinement.axisWhenUnbounded(core, zone);
            if (axis == Cell.LEAF) {
                throw unbounded(core);
            }
        } else {
            axis = refinement.axisInSpace(core, zone, top, Cell.depthBelow(parent));
        }
        spend(CELL_BYTES);
        if (axis != Cell.LEAF) {
            return cell(parent, core, zone, axis, new Profile(core, new double[] {top}));
        }
        spotCheck(core, top);
        Region stretched = refinement.stretch(core, zone, top);
        Plan plan = plans.get(stretched);
        if (plan == null) {
            plan = plan(stretched);
            plans.put(stretched, plan);
            spend(plan.profile.bytes());
        }
        return cell(parent, core, stretched, plan.axis, plan.profile);
    }

    private Plan plan(Region zone) {
        double top = refinement.bound(zone);
        double[] slices = refinement.slices(zone, top);
        return refinement.needsShorterWindow(zone, slices)
                ? new Plan(zone.timeAxis(), new Profile(zone, new double[] {top}))
                : new Plan(Cell.LEAF, new Profile(zone, slices));
    }

    private void spend(int more) {
        if (bytes.addAndGet(more) > MOST_BYTES) {
            bytes.set(0);
            plans.clear();
            epochs = new Epoch[epochs.length];
        }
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
            Region keep = axis == Cell.LEAF ? refinement.keep(core, refinement.bound(zone)) : core;
            return new Cell(parent, core, keep, Zone.EVERYWHERE, Zone.EVERYWHERE, axis, profile);
        }
        for (int i = 0; i < low.length; i++) {
            low[i] = low[i] > shape.low()[i] ? low[i] : Double.NEGATIVE_INFINITY;
            high[i] = high[i] < shape.high()[i] ? high[i] : Double.POSITIVE_INFINITY;
        }
        return new Cell(parent, core, core, low, high, axis, profile);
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
