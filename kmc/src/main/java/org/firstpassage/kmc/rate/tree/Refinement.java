package org.firstpassage.kmc.rate.tree;

import java.util.function.DoubleFunction;
import org.firstpassage.kmc.rate.LocalBound;
import org.firstpassage.kmc.walk.Majorant;
import org.firstpassage.kmc.walk.Region;

/**
 * Decides where smaller zones pay. Thinning costs k_m candidates per unit time, and a zone of width w costs about D/w²
 * exits, so an axis is halved if the bound on some trial zones of the balancing width is well below the present one.
 * These choices affect speed alone: any zone with a true bound gives the same law.
 */
final class Refinement {
    /** The balancing width w has k_m w²/D equal to this. */
    private static final double BALANCE = 16;

    /** Trial places along an axis: both ends, and no simple fractions, which periodic rates would favour. */
    private static final double[] TRIALS = {0, 0.2718, 0.5236, 0.7549, 1};

    /** An axis is halved if the trials' mean bound is below this share of the node's. */
    private static final double GAIN = 0.65;

    /** A node with many candidates is also halved if one trial is below this share: particles last longest there. */
    private static final double HOLLOW = 1.0 / 16;

    /**
     * Past this many halvings, a curved or moving front would need more nodes than the cache holds. Walks then find
     * their own zones through {@link Majorant#tighten}.
     */
    private static final int DEEPEST = 15;

    /** A window with fewer candidates than this is not worth more calls of the bound. */
    private static final double FEW_CANDIDATES = 4;

    /** The end of a window costs a hop, so only a window with more candidates than this is halved. */
    private static final double MANY_CANDIDATES = 32;

    /** The factors by which a bound may rise for a zone with no sides at all, and for a wider one. */
    private static final double NO_SIDES = 2;

    private static final double STRETCH = 1.1;
    private static final int STRETCH_STEPS = 5;
    private static final int KEEP_STEPS = 4;

    /** Slices begin at no more than this many, and double while that saves this share of the candidates. */
    private static final int FIRST_SLICES = 32;

    private static final double SAVING = 0.03;

    /** Sizes below this share of a coordinate or a time are not resolved. */
    private static final double RESOLUTION = 0x1p-42;

    private final LocalBound bound;
    private final boolean steady;
    private final Region shape;
    private final double diffusion;
    private final double timeScale;

    Refinement(LocalBound bound, boolean steady, Region shape, double diffusion, double timeScale) {
        this.bound = bound;
        this.steady = steady;
        this.shape = shape;
        this.diffusion = diffusion;
        this.timeScale = timeScale;
    }

    /** The caller's bound, with NaN as infinity. */
    double bound(SpaceTimeBox region) {
        double value = bound.over(region.lowCorner(), region.highCorner(), region.from(), region.to());
        return Double.isNaN(value) ? Double.POSITIVE_INFINITY : Math.max(0, value);
    }

    /** The axis in space along which to halve a core whose zone has the given finite bound, or {@link BoundNode#LEAF}. */
    int axisInSpace(SpaceTimeBox core, SpaceTimeBox zone, double top, int depth) {
        double width = Math.sqrt(BALANCE * diffusion / top);
        int widest = widest(core);
        if (!(top * core.duration() > FEW_CANDIDATES) || widest == BoundNode.LEAF || core.size(widest) < width) {
            return BoundNode.LEAF;
        }
        if (depth >= DEEPEST && !steady && core.duration() < timeScale / 2) {
            return BoundNode.LEAF;
        }
        int best = BoundNode.LEAF;
        for (int i = 0; i < core.timeAxis(); i++) {
            int axis = i;
            double size = core.size(axis);
            if (size >= width && isDivisible(core, axis) && (best == BoundNode.LEAF || size > core.size(best))) {
                Trials trials = trials(f -> zone.near(axis, core.along(axis, f), width / 4));
                best = trials.gain(top, size > 4 * width) ? axis : best;
            }
        }
        if (best != BoundNode.LEAF || depth >= DEEPEST || core.size(widest) < 2 * width) {
            return best;
        }
        // Some rates fall only when several axes shrink together; a moving peak needs time to shrink as well.
        if (hasHollow(core, zone, width, top)) {
            return widest;
        }
        for (int i = 0; i < TRIALS.length && !steady; i++) {
            double then = Math.min(top, bound(instant(everywhere(zone), TRIALS[i])));
            if (then > HOLLOW * top && hasHollow(core, instant(zone, TRIALS[i]), width, then)) {
                return longest(core);
            }
        }
        return BoundNode.LEAF;
    }

    /** Tries the corners of the core, which a convex front reaches last, and some places inside. */
    private boolean hasHollow(SpaceTimeBox core, SpaceTimeBox zone, double width, double top) {
        for (int corner = 0; corner < 1 << core.timeAxis(); corner++) {
            SpaceTimeBox spot = zone;
            for (int axis = 0; axis < core.timeAxis(); axis++) {
                spot = spot.near(axis, core.along(axis, (corner >> axis) & 1), width / 2);
            }
            if (bound(spot) < HOLLOW * top) {
                return true;
            }
        }
        return trials(f -> spot(core, zone, f, width)).least() < HOLLOW * top;
    }

    /**
     * Moves the sides of a zone outwards for as long as that hardly raises its bound. A side makes every hop dearer, so
     * being rid of one is worth more.
     */
    SpaceTimeBox stretch(SpaceTimeBox core, SpaceTimeBox zone, double top) {
        double size = core.extent();
        double exitRate = diffusion / size / size;
        SpaceTimeBox all = everywhere(zone);
        if (bound(all) < NO_SIDES * (top + exitRate)) {
            return all;
        }
        double allowed = STRETCH * top + (STRETCH - 1) * exitRate;
        SpaceTimeBox stretched = zone;
        for (int side = 0; side < 2 * core.timeAxis(); side++) {
            int axis = side / 2;
            boolean upper = side % 2 == 1;
            double good = upper ? zone.high(axis) : zone.low(axis);
            double trial = upper ? all.high(axis) : all.low(axis);
            double bad = trial + Math.signum(good - trial) * Math.max(0, Math.abs(trial - good) - 4 * size);
            for (int step = 0; step <= STRETCH_STEPS && trial != good; step++) {
                SpaceTimeBox wider = upper
                        ? stretched.with(axis, stretched.low(axis), trial)
                        : stretched.with(axis, trial, stretched.high(axis));
                if (bound(wider) < allowed) {
                    stretched = wider;
                    good = trial;
                    bad = step == 0 ? trial : bad;
                } else if (step > 0) {
                    bad = trial;
                }
                trial = good + (bad - good) / 2;
            }
        }
        return stretched;
    }

    /**
     * Where a particle keeps a zone with no sides: in the core, and around it up to half its size from where the rate
     * is high. Neighbouring nodes would only give the same zone again.
     */
    SpaceTimeBox keep(SpaceTimeBox core, double top) {
        double size = core.extent();
        SpaceTimeBox all = everywhere(core);
        SpaceTimeBox keep = core;
        for (int axis = 0; axis < core.timeAxis(); axis++) {
            double low = core.low(axis);
            double high = core.high(axis);
            for (int step = 0; step < KEEP_STEPS; step++) {
                double stride = size / KEEP_STEPS;
                if (low > all.low(axis) && bound(all.near(axis, low, size / 2 - stride / 2)) > HOLLOW * top) {
                    low -= stride;
                }
                if (high < all.high(axis) && bound(all.near(axis, high, size / 2 - stride / 2)) > HOLLOW * top) {
                    high += stride;
                }
            }
            keep = keep.with(axis, low, high);
        }
        return keep;
    }

    /** Bounds for equal slices of the window: one slice if the bound hardly changes in time. */
    double[] slices(SpaceTimeBox zone, double top) {
        double candidates = top * zone.duration();
        if (steady
                || !(candidates > 1)
                || !isDivisible(zone, zone.timeAxis())
                || instants(zone).least() > 0.9 * top) {
            return new double[] {top};
        }
        double[] bounds = slices(zone, top, (int) Math.min(FIRST_SLICES, 2 * candidates));
        while (2 * bounds.length <= Math.min(StepBound.MOST_SLICES, 2 * candidates)) {
            double[] finer = slices(zone, top, 2 * bounds.length);
            if (!(mean(finer) < (1 - SAVING) * mean(bounds))) {
                break;
            }
            bounds = finer;
        }
        return bounds;
    }

    private static double mean(double[] slices) {
        double mean = 0;
        for (double slice : slices) {
            mean += slice / slices.length;
        }
        return mean;
    }

    private double[] slices(SpaceTimeBox zone, double top, int count) {
        double[] bounds = new double[count];
        for (int i = 0; i < bounds.length; i++) {
            double from = StepBound.sliceStart(zone, i, bounds.length);
            double to = StepBound.sliceStart(zone, i + 1, bounds.length);
            bounds[i] = Math.min(top, bound(zone.with(zone.timeAxis(), from, to)));
        }
        return bounds;
    }

    /** Whether slices this long are too coarse for the rate. */
    boolean needsShorterWindow(SpaceTimeBox zone, double[] slices) {
        double mean = mean(slices);
        if (slices.length == 1 || !(mean * zone.duration() > MANY_CANDIDATES)) {
            return false;
        }
        // A pulse within one slice doubles its weight when slices are joined in pairs.
        double joined = 0;
        for (int i = 0; i < slices.length; i++) {
            joined += Math.max(slices[i], slices[Math.min(i ^ 1, slices.length - 1)]) / slices.length;
        }
        if (mean * zone.duration() > StepBound.MOST_HAZARD || mean < GAIN * joined) {
            return true;
        }
        // Each trial instant is set against its own slice, since five of them say little about the mean.
        double atInstants = 0;
        double inSlices = 0;
        for (double fraction : TRIALS) {
            atInstants += bound(instant(zone, fraction));
            inSlices += slices[Math.min(slices.length - 1, (int) (fraction * slices.length))];
        }
        return atInstants < 0.8 * Math.max(inSlices, 0.5 * TRIALS.length * mean);
    }

    /** The axis along which to halve a core with no finite bound, or {@link BoundNode#LEAF} if it is too small for that. */
    int axisWhenUnbounded(SpaceTimeBox core, SpaceTimeBox zone) {
        int time = core.timeAxis();
        int widest = widest(core);
        if (widest != BoundNode.LEAF && instants(zone).least() == Double.POSITIVE_INFINITY) {
            return widest;
        }
        boolean byTimeAlone = trials(f -> spot(core, zone, f, 0)).least() == Double.POSITIVE_INFINITY;
        return byTimeAlone && isDivisible(core, time) && instants(zone).least() < Double.POSITIVE_INFINITY
                ? time
                : longest(core);
    }

    /** The narrowest zone worth having: diffusion must take more than a few ticks of the clock to cross it. */
    double finest(SpaceTimeBox region, int axis) {
        double coordinate = Math.max(Math.abs(shape.low()[axis]), Math.abs(shape.high()[axis]));
        double tick = Math.ulp(steady ? timeScale : Math.max(timeScale, region.to()));
        return Math.max(RESOLUTION * coordinate, Math.min(0x1p-16 * shape.extent(), 4 * Math.sqrt(diffusion * tick)));
    }

    private boolean isDivisible(SpaceTimeBox core, int axis) {
        return axis == core.timeAxis()
                ? !steady && core.duration() > RESOLUTION * Math.max(core.to(), RESOLUTION * timeScale)
                : core.size(axis) > finest(core, axis);
    }

    private int widest(SpaceTimeBox core) {
        int widest = BoundNode.LEAF;
        for (int axis = 0; axis < core.timeAxis(); axis++) {
            if (isDivisible(core, axis) && (widest == BoundNode.LEAF || core.size(axis) > core.size(widest))) {
                widest = axis;
            }
        }
        return widest;
    }

    /** The longest axis, with a width w counted as the time w²/D. */
    private int longest(SpaceTimeBox core) {
        int widest = widest(core);
        boolean time = isDivisible(core, core.timeAxis())
                && (widest == BoundNode.LEAF || diffusion * core.duration() > core.size(widest) * core.size(widest));
        return time ? core.timeAxis() : widest;
    }

    /** A small part of the zone, off the diagonal of the core. */
    private static SpaceTimeBox spot(SpaceTimeBox core, SpaceTimeBox zone, double fraction, double width) {
        SpaceTimeBox spot = zone;
        for (int axis = 0; axis < core.timeAxis(); axis++) {
            spot = spot.near(axis, core.along(axis, (fraction + 0.382 * axis + 0.1) % 1), width / 2);
        }
        return spot;
    }

    private SpaceTimeBox everywhere(SpaceTimeBox window) {
        return SpaceTimeBox.of(shape, window.from(), window.to());
    }

    private static SpaceTimeBox instant(SpaceTimeBox zone, double fraction) {
        return zone.near(zone.timeAxis(), zone.along(zone.timeAxis(), fraction), 0);
    }

    private Trials instants(SpaceTimeBox zone) {
        return trials(fraction -> instant(zone, fraction));
    }

    private Trials trials(DoubleFunction<SpaceTimeBox> regionAt) {
        double mean = 0;
        double least = Double.POSITIVE_INFINITY;
        for (double fraction : TRIALS) {
            double value = bound(regionAt.apply(fraction));
            mean += value / TRIALS.length;
            least = Math.min(least, value);
        }
        return new Trials(mean, least);
    }

    private record Trials(double mean, double least) {
        boolean gain(double top, boolean manyCandidates) {
            return mean < GAIN * top || (manyCandidates && least < HOLLOW * top);
        }
    }
}
