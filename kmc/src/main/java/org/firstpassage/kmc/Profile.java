package org.firstpassage.kmc;

/**
 * A bound that is constant in each of some equal slices of a time window, and the inverse of its integral. A guide
 * table finds the slice, since a search would mispredict a branch for every candidate. Immutable.
 */
final class Profile {
    /** The integral over several slices must stay below this, or it would round a hazard away. */
    static final double MOST_HAZARD = 4096;

    private static final int GUIDES_PER_SLICE = 8;

    private final double from;
    private final double until;
    private final double sliceLength;
    private final double slicesPerTime;
    private final double guidesPerHazard;
    private final double[] bounds;

    /** The integral up to the start of each slice, and to the end. */
    private final double[] sums;

    /** For equal steps of the integral, the first slice that can hold them. */
    private final byte[] guides;

    Profile(Region window, double[] bounds) {
        this.bounds = bounds;
        from = window.from();
        until = window.to();
        sliceLength = window.duration() / bounds.length;
        slicesPerTime = 1 / sliceLength;
        sums = new double[bounds.length + 1];
        for (int i = 0; i < bounds.length; i++) {
            sums[i + 1] = sums[i] + bounds[i] * sliceLength;
        }
        guides = new byte[bounds.length == 1 ? 0 : GUIDES_PER_SLICE * bounds.length + 1];
        guidesPerHazard = (guides.length - 1) / Math.max(sums[bounds.length], 1);
        int slice = 0;
        for (int guide = 0; guide < guides.length; guide++) {
            while (slice < bounds.length - 1 && (int) (sums[slice + 1] * guidesPerHazard) < guide) {
                slice++;
            }
            guides[guide] = (byte) slice;
        }
    }

    /** Where slice i of n begins. Bounds must be taken over exactly these windows. */
    static double sliceStart(Region window, int i, int n) {
        return i == n ? window.to() : window.from() + i * (window.duration() / n);
    }

    void draw(double t, double hazard, Candidate candidate) {
        if (bounds.length == 1) {
            candidate.setForConstant(t, hazard, bounds[0]);
            return;
        }
        int now = slice(t);
        double target = sums[now] + bounds[now] * (t - (from + now * sliceLength)) + hazard;
        if (!(target < sums[bounds.length] && target >= 0)) {
            candidate.clear();
            return;
        }
        int slice = guides[(int) (target * guidesPerHazard)];
        while (target >= sums[slice + 1]) {
            slice++;
        }
        double time = from + slice * sliceLength + (target - sums[slice]) / bounds[slice];
        double end = from + (slice + 1) * sliceLength;
        if (time > t && time < end && time < until) {
            candidate.set(t, time, bounds[slice]);
        } else {
            // Rounding has put the time on the edge of a slice, where the next one's bound may be needed.
            double edge = Math.min(until, Math.min(time, end));
            candidate.set(t, edge, Math.max(bounds[slice], bounds[Math.min(slice + 1, bounds.length - 1)]));
        }
    }

    double at(double t) {
        return bounds[slice(t)];
    }

    int bytes() {
        return 2 * Double.BYTES * bounds.length + guides.length;
    }

    private int slice(double t) {
        return Math.min(bounds.length - 1, (int) ((t - from) * slicesPerTime));
    }
}
