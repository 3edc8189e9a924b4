package org.firstpassage.kmc.rate;

import java.util.Arrays;
import org.firstpassage.kmc.walk.Candidate;
import org.firstpassage.kmc.walk.Majorant;
import org.firstpassage.kmc.walk.Walk;
import org.firstpassage.kmc.walk.Zone;
import org.jspecify.annotations.Nullable;

/**
 * Algorithm 1 for a function k(t) with no known antiderivative. Adaptive five-point Lobatto panels tabulate the
 * integral, a block at a time and only as far as particles live.
 */
public final class NumericIntegral implements Majorant {
    private static final double INNER_NODE = Math.sqrt(3.0 / 7);

    /** The error allowed in one panel, absolute up to an integral of 1 and relative above. */
    private static final double TOLERANCE = 1e-12;

    /** No panel is wider than this share of its time, so that k is read at least every 0.2% of t. */
    private static final double WIDEST = 1.0 / 64;

    /** Below this share of the time scale panels may be wider, and below the next they stop shrinking with t. */
    private static final double EARLY = 0x1p-16;

    private static final double EARLIEST = 0x1p-80;
    private static final double WIDEST_EARLY = 0.25;

    /** A later start is likely to be used once, and begins with a small block. */
    private static final int FEWEST_PANELS = 8;

    private static final int MOST_PANELS = 1024;

    /** A block ends here, so that a steep rate is not read far beyond the last survivor. */
    private static final double BLOCK_HAZARD = 1e3;

    /** Six megabytes. Later blocks are made anew by each particle that gets there. */
    private static final int KEPT_BLOCKS = 256;

    /** With no tMax, the integration gives up after this many blocks with a mean hazard below 1. */
    private static final int IDLE_BLOCKS = 1 << 14;

    private final TimeRate rate;
    private final double timeScale;
    private final double t0;
    private final double tMax;
    private volatile @Nullable Block first;

    public NumericIntegral(TimeRate rate, double timeScale, double t0, double tMax) {
        this.rate = rate;
        this.timeScale = timeScale;
        this.t0 = t0;
        this.tMax = tMax;
    }

    @Override
    public Zone zoneAt(@Nullable Zone previous, double[] position, double t) {
        Block block = previous instanceof Block known ? known : first;
        if (block == null) {
            block = tabulate(0, t0, t0 > 0 ? FEWEST_PANELS : MOST_PANELS, 0);
            first = block;
        }
        while (t >= block.until) {
            block = block.next();
        }
        return block;
    }

    @Override
    public boolean serves(double start, double end) {
        return start == t0 && end == tMax;
    }

    private Block tabulate(int index, double from, int capacity, double hazardBefore) {
        double[] times = new double[capacity + 1];
        double[] rates = new double[capacity + 1];
        double[] sums = new double[capacity + 1];
        double last = Math.min(tMax, Double.MAX_VALUE);
        times[0] = from;
        rates[0] = rate.at(from);
        double width = Double.POSITIVE_INFINITY;
        int n = 0;
        while (n < capacity && times[n] < last && sums[n] < BLOCK_HAZARD) {
            double a = times[n];
            width = Math.max(Math.ulp(a), Math.min(width, widestFrom(a)));
            double b = Math.min(a + width, last);
            double middle = a + 0.5 * (b - a);
            double atMiddle = rate.at(middle);
            double atEnd = rate.at(b);
            double whole = lobatto(a, b, rates[n], atEnd);
            double halves = lobatto(a, middle, rates[n], atMiddle) + lobatto(middle, b, atMiddle, atEnd);
            if (Math.abs(whole - halves) <= TOLERANCE * (1 + halves) || b - a <= 4 * Math.ulp(b)) {
                times[n + 1] = b;
                rates[n + 1] = atEnd;
                sums[n + 1] = sums[n] + whole;
                n++;
                width *= 1.5;
            } else {
                width = 0.5 * (b - a);
            }
        }
        return new Block(
                index,
                hazardBefore,
                Arrays.copyOf(times, n + 1),
                Arrays.copyOf(rates, n + 1),
                Arrays.copyOf(sums, n + 1));
    }

    private double widestFrom(double t) {
        return t >= EARLY * timeScale ? WIDEST * t : WIDEST_EARLY * Math.max(t, EARLIEST * timeScale);
    }

    private double lobatto(double a, double b, double atA, double atB) {
        double half = 0.5 * (b - a);
        double middle = a + half;
        double inner = rate.at(middle - INNER_NODE * half) + rate.at(middle + INNER_NODE * half);
        return half * ((atA + atB) / 10 + inner * (49.0 / 90) + rate.at(middle) * (32.0 / 45));
    }

    /** Consecutive panels: their ends, the rate there, and its integral from the first. */
    private final class Block extends Zone {
        private final int index;
        private final double hazardBefore;
        private final double[] times;
        private final double[] rates;
        private final double[] sums;
        private volatile @Nullable Block following;

        Block(int index, double hazardBefore, double[] times, double[] rates, double[] sums) {
            super(EVERYWHERE, EVERYWHERE, times[times.length - 1]);
            this.index = index;
            this.hazardBefore = hazardBefore;
            this.times = times;
            this.rates = rates;
            this.sums = sums;
        }

        Block next() {
            Block next = following;
            if (next == null) {
                double hazard = hazardBefore + sums[sums.length - 1];
                if (index >= IDLE_BLOCKS && hazard < index && tMax == Double.POSITIVE_INFINITY) {
                    throw Walk.endless("the rate has added up to only " + hazard + " by t = " + until);
                }
                next = tabulate(index + 1, until, Math.min(MOST_PANELS, 4 * times.length), hazard);
                if (index < KEPT_BLOCKS) {
                    following = next;
                }
            }
            return next;
        }

        @Override
        public void draw(double t, double hazard, Candidate candidate) {
            double target = integral(panel(times, t), t) + hazard;
            if (!(target < sums[sums.length - 1])) {
                candidate.clear();
                return;
            }
            int i = panel(sums, target);
            double guess = times[i] + (times[i + 1] - times[i]) * ((target - sums[i]) / (sums[i + 1] - sums[i]));
            double time = rate.invert(s -> integral(i, s), target, times[i], times[i + 1], guess);
            candidate.set(t, time, rate.at(Math.max(time, Math.nextUp(t))));
        }

        @Override
        public double bound(double t) {
            return rates[panel(times, t)];
        }

        private double integral(int panel, double t) {
            return t == times[panel] ? sums[panel] : sums[panel] + lobatto(times[panel], t, rates[panel], rate.at(t));
        }

        private int panel(double[] ends, double value) {
            int found = Arrays.binarySearch(ends, value);
            return Math.max(0, Math.min(ends.length - 2, found >= 0 ? found : -found - 2));
        }
    }
}
