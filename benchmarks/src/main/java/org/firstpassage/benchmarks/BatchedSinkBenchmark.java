package org.firstpassage.benchmarks;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.apache.commons.rng.simple.RandomSource;
import org.firstpassage.series.Box;
import org.firstpassage.series.Interval;
import org.firstpassage.series.Wall;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/**
 * What the paper's example could gain from moving many particles in step. They wait in one queue for each zone, and each
 * stage runs over a whole queue, so that independent hops overlap in the processor. The hops are the library's. The zones
 * are written in, all particles share one generator, and only outcomes are counted, so this bounds a general kernel.
 */
@State(Scope.Thread)
public class BatchedSinkBenchmark {
    private static final int SAMPLES = 100_000;
    private static final int LANES = 250;
    private static final double[] STOPS = {5, 10, 20, 200};

    /** The zones: near the sink, and the three with no rate, to its left, to its right and above it. */
    private static final int NEAR = 0;

    private static final double[] LEFT_SIDES = {0, 0, 6.25, 0};
    private static final double[] LOWER_SIDES = {0, 0, 0, 2.5};
    private static final Box[] BOXES = {
        box(10, Wall.REFLECTING, 5, Wall.REFLECTING),
        box(3.75, Wall.REFLECTING, 5, Wall.REFLECTING),
        box(3.75, Wall.ABSORBING, 5, Wall.REFLECTING),
        box(10, Wall.REFLECTING, 2.5, Wall.ABSORBING)
    };

    /** A particle leaves the zone of the sink once it is this far from it. */
    private static final double MARGIN = 0.7;

    private static final double PERIOD = 2 * Math.PI;
    private static final int SLICES = 64;
    private static final double SLICE = PERIOD / SLICES;
    private static final int GUIDES = 1024;

    private final double[] bounds = new double[SLICES];
    private final double[] sums = new double[SLICES + 1];
    private final int[] guides = new int[GUIDES];

    private final double[][] positions = new double[LANES][2];
    private final double[] times = new double[LANES];
    private final double[] ends = new double[LANES];
    private final double[] limits = new double[LANES];
    private final int[][] queues = new int[BOXES.length][LANES];
    private final int[] lengths = new int[BOXES.length];
    private final int[] batch = new int[LANES];
    private final UniformRandomProvider rng = RandomSource.XO_SHI_RO_256_PP.create(1L);
    private final ZigguratSampler.Exponential exponential = ZigguratSampler.Exponential.of(rng);
    private int unborn;
    private int annihilated;

    public BatchedSinkBenchmark() {
        for (int i = 0; i < SLICES; i++) {
            bounds[i] = SinkBenchmark.rate(5, 1.25, SLICE * (i < SLICES / 2 ? i : i + 1));
            sums[i + 1] = sums[i] + bounds[i] * SLICE;
        }
        for (int guide = 0, slice = 0; guide < GUIDES; guide++) {
            while (sums[slice + 1] <= guide * sums[SLICES] / GUIDES) {
                slice++;
            }
            guides[guide] = slice;
        }
    }

    private static Box box(double width, Wall left, double height, Wall bottom) {
        return Box.of(Interval.of(width, 1, left, Wall.ABSORBING), Interval.of(height, 1, bottom, Wall.REFLECTING));
    }

    /** Returns the number annihilated, which is 73.79% of the samples on average. */
    @Benchmark
    @OperationsPerInvocation(SAMPLES)
    public int batched() {
        unborn = SAMPLES;
        annihilated = 0;
        for (int lane = 0; lane < LANES; lane++) {
            restart(lane);
        }
        while (lengths[0] + lengths[1] + lengths[2] + lengths[3] > 0) {
            for (int zone = 0; zone < BOXES.length; zone++) {
                int count = lengths[zone];
                System.arraycopy(queues[zone], 0, batch, 0, count);
                lengths[zone] = 0;
                chooseEnds(zone, count);
                hop(zone, count);
                settle(count);
            }
        }
        return annihilated;
    }

    /** Each hop ends at the next stop, or at an earlier candidate, whose bound is kept. */
    private void chooseEnds(int zone, int count) {
        for (int i = 0; i < count; i++) {
            int lane = batch[i];
            double t = times[lane];
            ends[lane] = t < STOPS[1] ? (t < STOPS[0] ? STOPS[0] : STOPS[1]) : (t < STOPS[2] ? STOPS[2] : STOPS[3]);
            limits[lane] = 0;
            if (zone == NEAR) {
                int now = (int) (t * (1 / SLICE));
                double hazard = sums[now % SLICES] + bounds[now % SLICES] * (t - now * SLICE) + exponential.sample();
                double turns = hazard * (1 / sums[SLICES]);
                int whole = (int) turns;
                hazard -= whole * sums[SLICES];
                int slice = guides[(int) ((turns - whole) * GUIDES)];
                while (slice < SLICES - 1 && hazard >= sums[slice + 1]) {
                    slice++;
                }
                int slices = (now / SLICES + whole) * SLICES + slice;
                double candidate = Math.max(t, slices * SLICE + (hazard - sums[slice]) / bounds[slice]);
                limits[lane] = candidate < ends[lane] ? bounds[slice] : 0;
                ends[lane] = Math.min(candidate, ends[lane]);
            }
        }
    }

    private void hop(int zone, int count) {
        for (int i = 0; i < count; i++) {
            int lane = batch[i];
            double[] position = positions[lane];
            position[0] -= LEFT_SIDES[zone];
            position[1] -= LOWER_SIDES[zone];
            double exit = times[lane] + BOXES[zone].hop(position, ends[lane] - times[lane], rng);
            position[0] += LEFT_SIDES[zone];
            position[1] += LOWER_SIDES[zone];
            times[lane] = Math.min(exit, ends[lane]);
        }
    }

    private void settle(int count) {
        for (int i = 0; i < count; i++) {
            int lane = batch[i];
            double x = positions[lane][0];
            double y = positions[lane][1];
            double rate = SinkBenchmark.rate(x, y, times[lane]);
            boolean taken = rate > 0 && limits[lane] > 0 && rng.nextDouble() * limits[lane] < rate;
            if (taken || x == 10 || times[lane] >= STOPS[3]) {
                annihilated += taken ? 1 : 0;
                restart(lane);
            } else {
                // Sign bits pick the queue, since a branch would be mispredicted.
                int left = sign(x - (3.75 - MARGIN));
                int right = sign(6.25 + MARGIN - x);
                int above = sign(2.5 + MARGIN - y) & ~(left | right);
                enqueue(left + 2 * right + 3 * above, lane);
            }
        }
    }

    private void restart(int lane) {
        if (unborn-- > 0) {
            positions[lane][0] = 0;
            positions[lane][1] = 5;
            times[lane] = 0;
            enqueue(1, lane);
        }
    }

    private void enqueue(int zone, int lane) {
        queues[zone][lengths[zone]++] = lane;
    }

    private static int sign(double x) {
        return (int) (Double.doubleToRawLongBits(x) >>> 63);
    }
}
