package org.firstpassage.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.firstpassage.series.interval.IdealInterval;
import org.firstpassage.series.interval.UnitIntervalExitTime;
import org.firstpassage.series.law.AbstractLaw;
import org.firstpassage.series.law.Arguments;
import org.firstpassage.series.law.EarliestExit;
import org.firstpassage.series.law.PointMass;
import org.firstpassage.series.math.Exponentials;

/**
 * Diffusion in a product of one to three intervals, with a corner at the origin. The coordinates move independently,
 * each with its interval's walls and diffusion coefficient. Accuracy is that of {@link Interval}. The samplers are
 * exact, and only {@link #sampleExitPoint} allocates.
 */
public final class Box implements Domain {
    private static final int MAX_DIMENSION = 3;

    /** At this share of the least gap²/D, the hazards of unequal gaps already differ by more than a double can hold. */
    private static final double EARLIEST = 0x1p-80;

    private final IdealInterval[] axes;

    /** The axes in the order of a hop, those that absorb first, and their indices. The last fills empty places. */
    private final IdealInterval first;

    private final IdealInterval second;
    private final IdealInterval third;
    private final int firstIndex;
    private final int secondIndex;
    private final int thirdIndex;

    private Box(IdealInterval[] axes) {
        this.axes = axes;
        int[] order = new int[MAX_DIMENSION];
        int count = 0;
        for (int pass = 0; pass < 2; pass++) {
            for (int i = 0; i < axes.length; i++) {
                if (axes[i].absorbs() == (pass == 0)) {
                    Arrays.fill(order, count++, MAX_DIMENSION, i);
                }
            }
        }
        firstIndex = order[0];
        secondIndex = order[1];
        thirdIndex = order[2];
        first = axes[firstIndex];
        second = axes[secondIndex];
        third = axes[thirdIndex];
    }

    /**
     * Returns the product of intervals.
     *
     * @param axes one to three intervals, for x, y and z
     * @return the box
     */
    public static Box of(Interval... axes) {
        if (axes.length < 1 || axes.length > MAX_DIMENSION) {
            throw new IllegalArgumentException("axes must be 1 to 3 intervals, but are " + axes.length);
        }
        IdealInterval[] copy = new IdealInterval[axes.length];
        for (int i = 0; i < axes.length; i++) {
            copy[i] = axes[i].axis();
        }
        return new Box(copy);
    }

    /**
     * Returns the law of the first contact with an absorbing face. Its survival function is the product of the axes'.
     *
     * @param start the start, inside the box or on its boundary
     * @return the law; all its mass is at 0 for a start on an absorbing face, and at infinity if no face absorbs
     */
    public Law exitTime(double[] start) {
        check("start", start);
        List<AbstractLaw> laws = new ArrayList<>();
        double slowestRate = 0;
        for (int i = 0; i < axes.length; i++) {
            if (axes[i].absorbs()) {
                if (axes[i].gap(start[i]) == 0) {
                    return PointMass.AT_ONCE;
                }
                laws.add(axes[i].exitTimeLaw(start[i]));
                slowestRate += axes[i].unitInterval().tau(UnitIntervalExitTime.SLOWEST_RATE);
            }
        }
        if (laws.isEmpty()) {
            return PointMass.NEVER;
        }
        return laws.size() == 1 ? laws.get(0) : new EarliestExit(laws, slowestRate);
    }

    @Override
    public int dimension() {
        return axes.length;
    }

    @Override
    public double sampleExitTime(double[] start, UniformRandomProvider rng) {
        check("start", start);
        double time = Double.POSITIVE_INFINITY;
        for (int i = 0; i < axes.length; i++) {
            time = Math.min(time, axes[i].exitTime(start[i], rng));
        }
        return time;
    }

    @Override
    public void sampleExitPoint(double[] start, double t, UniformRandomProvider rng, double[] out) {
        check("start", start);
        Arguments.point("out", out, axes.length);
        int exit = exitAxis(start, Arguments.nonNegative("t", t), rng);
        for (int i = 0; i < axes.length; i++) {
            if (i == exit) {
                out[i] = rng.nextDouble() < axes[i].rightShare(start[i], t) ? axes[i].length() : 0;
            } else {
                out[i] = axes[i].position(start[i], t, rng);
            }
        }
    }

    @Override
    public void samplePosition(double[] start, double t, UniformRandomProvider rng, double[] out) {
        check("start", start);
        Arguments.point("out", out, axes.length);
        Arguments.nonNegative("t", t);
        for (int i = 0; i < axes.length; i++) {
            out[i] = axes[i].position(start[i], t, rng);
        }
    }

    @Override
    public double hop(double[] position, double horizon, UniformRandomProvider rng) {
        check("position", position);
        Arguments.nonNegative("horizon", horizon);
        // Each axis hops until the earliest exit so far. Those that went past a later axis's exit are redrawn.
        double x = position[firstIndex];
        double y = position[secondIndex];
        double exit = first.hop(position, firstIndex, horizon, rng);
        if (position.length == 1) {
            return exit;
        }
        double secondExit = second.hop(position, secondIndex, exit < horizon ? exit : horizon, rng);
        boolean overtaken = secondExit < Double.POSITIVE_INFINITY;
        exit = overtaken ? secondExit : exit;
        if (position.length == 3) {
            double thirdExit = third.hop(position, thirdIndex, exit < horizon ? exit : horizon, rng);
            if (thirdExit < Double.POSITIVE_INFINITY) {
                overtaken = true;
                exit = thirdExit;
                position[secondIndex] = second.position(y, exit, rng);
            }
        }
        if (overtaken) {
            position[firstIndex] = first.position(x, exit, rng);
        }
        return exit;
    }

    /** Draws the axis of an exit at time t, in proportion to the hazards. */
    private int exitAxis(double[] start, double t, UniformRandomProvider rng) {
        double soonest = Double.POSITIVE_INFINITY;
        int chosen = -1;
        for (int i = 0; i < axes.length; i++) {
            double gap = axes[i].gap(start[i]);
            double time = axes[i].unitInterval().time(gap) * gap;
            if (axes[i].absorbs() && time < soonest) {
                soonest = time;
                chosen = i;
            }
        }
        if (chosen < 0) {
            throw Arguments.noExit(t);
        }
        double time = Math.max(t, EARLIEST * soonest);
        double least = Double.POSITIVE_INFINITY;
        double total = 0;
        for (int i = 0; i < axes.length; i++) {
            double tau = axes[i].unitInterval().tau(time);
            if (axes[i].absorbs() && tau >= Double.MIN_NORMAL) {
                double gap = Math.max(axes[i].gap(start[i]), Exponentials.TINY_GAP * Math.sqrt(Math.min(tau, 1)));
                UnitIntervalExitTime law = new UnitIntervalExitTime(gap);
                double exponent = law.hazardExponent(tau);
                if (exponent < least) {
                    total *= Math.exp(exponent - least);
                    least = exponent;
                }
                double hazard = axes[i].unitInterval().tau(law.scaledHazard(tau) * Math.exp(least - exponent));
                if (hazard > 0) {
                    total += hazard;
                    chosen = rng.nextDouble() * total < hazard ? i : chosen;
                }
            }
        }
        return chosen;
    }

    private void check(String name, double[] point) {
        Arguments.point(name, point, axes.length);
        // A loop over so few axes would cost more than its body.
        check(name, point, firstIndex, first);
        check(name, point, secondIndex, second);
        if (point.length == 3) {
            check(name, point, thirdIndex, third);
        }
    }

    private void check(String name, double[] point, int i, IdealInterval axis) {
        if (!(point[i] >= 0 && point[i] <= axis.length())) {
            throw outside(name, point, i);
        }
    }

    private IllegalArgumentException outside(String name, double[] point, int i) {
        return Arguments.refusal(name + "[" + i + "]", "in [0.0, " + axes[i].length() + "]", point[i]);
    }
}
