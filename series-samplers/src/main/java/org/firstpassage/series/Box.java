package org.firstpassage.series;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.firstpassage.series.interval.BoxExits;
import org.firstpassage.series.interval.Coordinate;
import org.firstpassage.series.interval.IdealBox;
import org.firstpassage.series.interval.IdealInterval;
import org.firstpassage.series.law.Arguments;
import org.firstpassage.series.layer.flat.FlatBox;

/**
 * Diffusion in a product of one to three intervals, with a corner at the origin. The coordinates move independently,
 * each with its interval's walls, diffusion coefficient and drift; a sink becomes a line or a plane. Accuracy is that of
 * {@link Interval}, and the samplers are exact.
 */
public final class Box implements Domain {
    private static final int MAX_DIMENSION = 3;

    private final Interval[] intervals;
    private final Coordinate[] axes;

    /** The axes in the order of a hop, those that absorb first, and their indices. The last fills empty places. */
    private final Coordinate first;

    private final Coordinate second;
    private final Coordinate third;
    private final int firstIndex;
    private final int secondIndex;
    private final int thirdIndex;

    private Box(Interval[] intervals) {
        this.intervals = intervals;
        axes = new Coordinate[intervals.length];
        for (int i = 0; i < axes.length; i++) {
            axes[i] = intervals[i].axis();
        }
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
        return new Box(axes.clone());
    }

    /**
     * Returns the law of the time at which a face or a sink takes the particle. Its survival function is the product of the axes'.
     *
     * @param start the start, inside the box or on its boundary
     * @return the law; all its mass is at 0 for a start on an absorbing face, and at infinity if nothing can leave
     */
    public Law exitTime(double[] start) {
        check("start", start);
        return exits().exitTime(start);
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
        BoxExits exits = exits();
        int exit = exits.exitAxis(start, Arguments.nonNegative("t", t), rng);
        for (int i = 0; i < axes.length; i++) {
            if (i == exit) {
                out[i] = exits.exitPoint(i, start[i], t, rng);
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

    private BoxExits exits() {
        if (first instanceof IdealInterval && second instanceof IdealInterval && third instanceof IdealInterval) {
            return new IdealBox(Arrays.copyOf(axes, axes.length, IdealInterval[].class));
        }
        return new FlatBox(Arrays.stream(intervals).map(Interval::flat).toList());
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

    private void check(String name, double[] point, int i, Coordinate axis) {
        if (!(point[i] >= 0 && point[i] <= axis.length())) {
            throw outside(name, point, i);
        }
    }

    private IllegalArgumentException outside(String name, double[] point, int i) {
        return Arguments.refusal(name + "[" + i + "]", "in [0.0, " + axes[i].length() + "]", point[i]);
    }
}
