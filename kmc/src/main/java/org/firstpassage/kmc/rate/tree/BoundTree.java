package org.firstpassage.kmc.rate.tree;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.firstpassage.kmc.check.Checks;
import org.firstpassage.kmc.rate.ConstantBound;
import org.firstpassage.kmc.rate.LocalBound;
import org.firstpassage.kmc.rate.WindowBounds;
import org.firstpassage.kmc.walk.Majorant;
import org.firstpassage.kmc.walk.Reaction;
import org.firstpassage.kmc.walk.Region;
import org.firstpassage.kmc.walk.Zone;
import org.jspecify.annotations.Nullable;

/**
 * Caches a caller's bounds in k-d trees over space and time, one for each of a series of ever longer windows. Nodes are
 * made when a particle first needs them. Each is a function of its place in the tree alone, so threads need no lock,
 * and the whole cache can be dropped when it is full.
 */
public final class BoundTree implements Majorant {
    private static final int WINDOW_DOUBLINGS = 4;

    /** A node with its regions and its part of a box, but without its slices. */
    private static final int NODE_BYTES = 1000;

    /** Calls spent on looking for a place with no finite bound, before particles are left to find it. */
    private static final int SEARCH_STEPS = 4096;

    /** Steps of an additive low-discrepancy sequence in up to four dimensions: powers of 1/x with x⁵ = x + 1. */
    private static final double SEQUENCE_RATIO = 0.8566748838545029;

    private static final int SPOT_CHECKS = 16;

    private final Reaction rate;
    private final boolean steady;
    private final Region shape;
    private final double diffusion;
    private final double tMax;
    private final double firstWindow;
    private final Refinement refinement;
    private final Cache cache;

    private volatile @Nullable WindowTree[] trees;

    /** Many nodes stretch to the same zone. Sharing its steps saves calls of the bound, and the processor's cache. */
    private final Map<SpaceTimeBox, Plan> plans = new ConcurrentHashMap<>();

    /** Whether a zone's window is halved, and its bound in time. */
    private record Plan(int axis, StepBound steps) {}

    /** A rate with its bound. A steady one has one window, whatever tMax is. Its trees share the cache's bytes. */
    public record Source(Reaction rate, LocalBound bound, boolean steady, double diffusion, Cache cache) {
        Source with(LocalBound other) {
            return new Source(rate, other, steady, diffusion, cache);
        }
    }

    public BoundTree(Source source, Region shape, double tMax) {
        rate = source.rate;
        steady = source.steady;
        diffusion = source.diffusion;
        cache = source.cache;
        this.shape = shape;
        this.tMax = steady ? Double.POSITIVE_INFINITY : tMax;
        double timeScale = shape.timeScale(diffusion, this.tMax);
        firstWindow = steady ? Double.MAX_VALUE : timeScale;
        refinement = new Refinement(source.bound, steady, shape, diffusion, timeScale);
        trees = new WindowTree[(Math.getExponent(this.tMax) - Math.getExponent(firstWindow)) / WINDOW_DOUBLINGS + 2];
        cache.onFull(this::drop);
    }

    @Override
    public boolean serves(double start, double end) {
        return steady || end == tMax;
    }

    @Override
    public Zone zoneAt(@Nullable Zone previous, double[] position, double t) {
        if (previous == null && t > 0 && tMax < Double.POSITIVE_INFINITY) {
            // A caller who advances in short steps has a new tMax each time, and no use for a tree.
            double bound = refinement.bound(SpaceTimeBox.of(shape, t, tMax));
            if (bound * (tMax - t) <= WindowBounds.CANDIDATES) {
                return new ConstantBound(bound, tMax);
            }
        }
        return treeAt(t).leafAt(position, t);
    }

    private BoundNode half(BoundNode node, int half) {
        BoundNode child = node.halves[half];
        if (child == null) {
            child = build(node, node.core.half(node.axis, half == 1));
            node.halves[half] = child;
        }
        return child;
    }

    /** The trials of the refinement can miss a gap in a high rate. This finds the gap that the particle is in. */
    @Override
    public Zone tighten(Zone zone, double[] position, double t) {
        double present = zone.bound(t);
        for (double span = zone.until - t; present * span > 4 * WindowBounds.CANDIDATES; span /= 16) {
            SpaceTimeBox core = SpaceTimeBox.of(shape, t, Math.min(zone.until, t + span));
            double reach = Math.sqrt(diffusion * span);
            for (int axis = 0; axis < position.length; axis++) {
                core = core.near(axis, position[axis], Math.max(reach, refinement.finest(core, axis)));
            }
            SpaceTimeBox around = widen(core);
            double bound = refinement.bound(around);
            if (bound < present / 16 && core.duration() > 0) {
                StepBound steps = new StepBound(core, new double[] {bound});
                return node(zone instanceof BoundNode leaf ? leaf : null, core, around, BoundNode.LEAF, steps);
            }
            if (reach > shape.extent() && steady) {
                span = 16 * shape.timeScale(diffusion, span / 16);
            }
        }
        return zone;
    }

    private WindowTree treeAt(double t) {
        int index = 0;
        double from = 0;
        double to = firstWindow;
        while (t >= to) {
            index++;
            from = to;
            to *= 1 << WINDOW_DOUBLINGS;
        }
        @Nullable WindowTree[] known = trees;
        WindowTree tree = known[index];
        if (tree == null) {
            SpaceTimeBox all = SpaceTimeBox.of(shape, from, Math.min(to, Math.min(tMax, Double.MAX_VALUE)));
            refuseSingularities(all);
            tree = new WindowTree(build(null, all), this::half);
            cache.spend(tree.bytes());
            known[index] = tree;
        }
        return tree;
    }

    private BoundNode build(@Nullable BoundNode parent, SpaceTimeBox core) {
        SpaceTimeBox zone = widen(core);
        double top = refinement.bound(zone);
        int axis;
        if (top == Double.POSITIVE_INFINITY) {
            axis = refinement.axisWhenUnbounded(core, zone);
            if (axis == BoundNode.LEAF) {
                throw unbounded(core);
            }
        } else {
            axis = refinement.axisInSpace(core, zone, top, BoundNode.depthBelow(parent));
        }
        cache.spend(NODE_BYTES);
        if (axis != BoundNode.LEAF) {
            return node(parent, core, zone, axis, new StepBound(core, new double[] {top}));
        }
        spotCheck(core, top);
        SpaceTimeBox stretched = refinement.stretch(core, zone, top);
        Plan plan = plans.get(stretched);
        if (plan == null) {
            plan = plan(stretched);
            plans.put(stretched, plan);
            cache.spend(plan.steps.bytes());
        }
        return node(parent, core, stretched, plan.axis, plan.steps);
    }

    private Plan plan(SpaceTimeBox zone) {
        double top = refinement.bound(zone);
        double[] slices = refinement.slices(zone, top);
        return refinement.needsShorterWindow(zone, slices)
                ? new Plan(zone.timeAxis(), new StepBound(zone, new double[] {top}))
                : new Plan(BoundNode.LEAF, new StepBound(zone, slices));
    }

    private void drop() {
        plans.clear();
        trees = new WindowTree[trees.length];
    }

    /** The zone of a core: half its size wider on each side, within the bounding box. */
    private SpaceTimeBox widen(SpaceTimeBox core) {
        SpaceTimeBox zone = core;
        for (int axis = 0; axis < core.timeAxis(); axis++) {
            double margin = core.size(axis) / 2;
            zone = zone.with(
                    axis,
                    Math.max(shape.low()[axis], core.low(axis) - margin),
                    Math.min(shape.high()[axis], core.high(axis) + margin));
        }
        return zone;
    }

    private BoundNode node(
            @Nullable BoundNode parent, SpaceTimeBox core, SpaceTimeBox zone, int axis, StepBound steps) {
        double[] low = zone.lowCorner();
        double[] high = zone.highCorner();
        if (Arrays.equals(low, shape.low()) && Arrays.equals(high, shape.high())) {
            SpaceTimeBox keep = axis == BoundNode.LEAF ? refinement.keep(core, refinement.bound(zone)) : core;
            return new BoundNode(parent, core, keep, Zone.EVERYWHERE, Zone.EVERYWHERE, axis, steps);
        }
        for (int i = 0; i < low.length; i++) {
            low[i] = low[i] > shape.low()[i] ? low[i] : Double.NEGATIVE_INFINITY;
            high[i] = high[i] < shape.high()[i] ? high[i] : Double.POSITIVE_INFINITY;
        }
        return new BoundNode(parent, core, core, low, high, axis, steps);
    }

    /** Where the bound is 0 no candidate ever reads the rate, so a negative one would otherwise go unseen. */
    private void spotCheck(SpaceTimeBox core, double top) {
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
    private void refuseSingularities(SpaceTimeBox all) {
        Deque<SpaceTimeBox> open = new ArrayDeque<>();
        open.push(all);
        for (int step = 0; step < SEARCH_STEPS && !open.isEmpty(); step++) {
            SpaceTimeBox region = open.pop();
            if (refinement.bound(region) < Double.POSITIVE_INFINITY) {
                continue;
            }
            int axis = refinement.axisWhenUnbounded(region, region);
            if (axis != BoundNode.LEAF) {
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
    private boolean overflows(SpaceTimeBox region) {
        double justBefore = region.from() * (1 - 1e-6);
        double bound = refinement.bound(region.with(region.timeAxis(), justBefore, justBefore));
        return bound > 1e100 && bound < Double.POSITIVE_INFINITY;
    }

    private static IllegalArgumentException unbounded(SpaceTimeBox region) {
        return new IllegalArgumentException("the rate has no finite bound near "
                + Checks.place(region.centre(), region.from()) + ": the bound there is Infinity");
    }
}
