package org.firstpassage.kmc.walk;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;

/** Compares the cost of two ways to run the same model, by counting hops rather than by the clock. */
public final class Trial {
    /** The work of one trial, in centred hops. */
    private static final double BUDGET = 1e6;

    /** A maximum-distance hop takes about as long as this many centred ones (measured). */
    private static final double LIMITED_HOP = 6;

    /** The same for a hop beside the rim of a whole reflecting disk or ball. */
    private static final double RIM_HOP = 10;

    private static final int MOST_RUNS = 200;

    private Trial() {}

    /** How many times more work the slow way takes for a run or, if a run is too long to try, for a unit of time. */
    public static double speedUp(WalkFactory slow, WalkFactory fast, double[] start, double tMax) {
        Progress slowly = progress(slow, start, tMax);
        Progress quickly = progress(fast, start, tMax);
        if (slowly.runs > 0 && quickly.runs > 0) {
            return (slowly.work / slowly.runs) / (quickly.work / quickly.runs);
        }
        double ratio = (slowly.work / slowly.time) / (quickly.work / quickly.time);
        return ratio > 0 && ratio < Double.POSITIVE_INFINITY ? ratio : 1;
    }

    private record Progress(int runs, double time, double work) {}

    private static Progress progress(WalkFactory walks, double[] start, double tMax) {
        UniformRandomProvider rng = new SplitMix64(1);
        Mover mover = walks.newMover();
        int runs = 0;
        double time = 0;
        double work = 0;
        while (runs < MOST_RUNS && work < BUDGET) {
            mover.rimHops = 0;
            Walk walk = walks.begin(mover, start, 0, rng);
            boolean ended = false;
            while (!ended && work + work(walk, mover) < BUDGET) {
                ended = walk.endsSoon(tMax);
            }
            runs += ended ? 1 : 0;
            time += walk.time();
            work += work(walk, mover);
        }
        return new Progress(runs, time, work);
    }

    private static double work(Walk walk, Mover mover) {
        return 1 + walk.hops() + (LIMITED_HOP - 1) * walk.limitedHops() + (RIM_HOP - 1) * mover.rimHops;
    }
}
