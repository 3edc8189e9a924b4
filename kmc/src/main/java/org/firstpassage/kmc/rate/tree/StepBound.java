package org.firstpassage.kmc.rate.tree;

import org.firstpassage.kmc.walk.Candidate;

/**
 * A bound that is constant in each of some equal slices of a time window, and the inverse of its integral. A guide
 * table finds the slice, since a search would mispredict a branch for every candidate. Immutable.
 */
final class StepBound {
    /** The integral over several slices must stay below this, or it would round a hazard away. */
    static final double MOST_HAZARD = 4096;

    static final int MOST_SLICES = 1024;

    private static final int GUIDES_PER_SLICE = 8;

    private final double from;
    private final double until;
    private final double sliceLength;
    private final double slicesPerTime;
    private final double guidesPerHazard;
    private final double total;
    private final double[] bounds;

    /** The reciprocals of the bounds. */
    private final double[] waits;

    /** The integral up to the start of each slice, and to the end. */
    private final double[] sums;

    /** For equal steps of the integral, the first slice that can hold them. */
    private final char[] guides;

    StepBound(SpaceTimeBox window, double[] bounds) {
        this.bounds = bounds;
        from = window.from();
        until = window.to();
        sliceLength = window.duration() / bounds.length;
        slicesPerTime = 1 / sliceLength;
        sums = new double[bounds.length + 1];
        waits = new double[bounds.length];
        for (int i = 0; i < bounds.length; i++) {
            waits[i] = Math.min(Double.MAX_VALUE, 1 / bounds[i]);
            sums[i + 1] = sums[i] + bounds[i] * sliceLength;
        }
        total = sums[bounds.length];
        guides = new char[bounds.length == 1 ? 0 : GUIDES_PER_SLICE * bounds.length + 1];
        guidesPerHazard = (guides.length - 1) / Math.max(total, 1);
        int slice = 0;
        for (int guide = 0; guide < guides.length; guide++) {
            while (slice < bounds.length - 1 && (int) (sums[slice + 1] * guidesPerHazard) < guide) {
                slice++;
            }
            guides[guide] = (char) slice;
        }
    }

    /** Where slice i of n begins. Bounds must be taken over exactly these windows. */
    static double sliceStart(SpaceTimeBox window, int i, int n) {
        return i == n ? window.to() : window.from() + i * (window.duration() / n);
    }

    void draw(double t, double hazard, Candidate candidate) {
        if (bounds.length == 1) {
            candidate.setForConstant(t, hazard, bounds[0]);
            return;
        }
        double target = (candidate.integral >= 0 ? candidate.integral : integral(t)) + hazard;
        if (!(target < total && target >= 0)) {
            candidate.clear();
            return;
        }
        int slice = guides[(int) (target * guidesPerHazard)];
        while (target >= sums[slice + 1]) {
            slice++;
        }
        double time = from + slice * sliceLength + (target - sums[slice]) * waits[slice];
        double end = from + (slice + 1) * sliceLength;
        if (time > t && time < end && time < until) {
            candidate.time = time;
            candidate.bound = bounds[slice];
            candidate.integral = target;
        } else {
            setOnEdge(t, Math.min(time, end), slice, candidate);
        }
    }

    /** Rounding has put the time on the edge of a slice, where the next one's bound may be needed. */
    private void setOnEdge(double t, double edge, int slice, Candidate candidate) {
        double bound = Math.max(bounds[slice], bounds[Math.min(slice + 1, bounds.length - 1)]);
        candidate.set(t, Math.min(until, edge), bound);
        candidate.integral = Candidate.UNKNOWN;
    }

    private double integral(double t) {
        int now = slice(t);
        return sums[now] + bounds[now] * (t - (from + now * sliceLength));
    }

    double at(double t) {
        return bounds[slice(t)];
    }

    int bytes() {
        return 3 * Double.BYTES * bounds.length + Character.BYTES * guides.length;
    }

    private int slice(double t) {
        return Math.min(bounds.length - 1, (int) ((t - from) * slicesPerTime));
    }
}
