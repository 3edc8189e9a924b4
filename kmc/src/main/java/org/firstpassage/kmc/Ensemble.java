package org.firstpassage.kmc;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.LongPredicate;
import java.util.function.ObjLongConsumer;
import org.firstpassage.kmc.check.Checks;
import org.firstpassage.kmc.ensemble.Batch;
import org.firstpassage.kmc.ensemble.Counter;
import org.firstpassage.kmc.ensemble.Pipeline;
import org.firstpassage.kmc.ensemble.TallyFormat;
import org.firstpassage.kmc.ensemble.TallyIndex;
import org.firstpassage.kmc.walk.WalkFactory;
import org.jspecify.annotations.Nullable;

/**
 * Runs many particles from one start, on several threads. Sample i has a random stream of its own, made from the seed
 * and i, so results are the same for any number of threads and any split of the range: {@code run(0, a).plus(run(a,
 * b))} equals {@code run(0, b)}. A seed reproduces its results within one version of the library. Memory does not grow
 * with the number of samples. Immutable and thread-safe.
 *
 * <pre>{@code
 * Tally tally = Ensemble.of(simulation, start, 200, 1).withCurves(5, 10, 20).run(1_000_000);
 * }</pre>
 */
public final class Ensemble {
    private static final int MOST_THREADS = 4096;
    private static final long PROGRESS_NANOSECONDS = 50_000_000;

    /** The memory for samples that are simulated but not yet tallied, and what one of them takes. */
    private static final int BYTES_UNDER_WAY = 8 << 20;

    private static final int SAMPLE_BYTES = 20;
    private static final int EVENT_BYTES = 100;

    private final Simulation simulation;
    private final double[] start;
    private final long seed;
    private final TallyIndex layout;
    private final Control control;

    /** The settings that have no effect on the samples. */
    private record Control(int threads, @Nullable ObjLongConsumer<Event> sink, LongPredicate goOn) {}

    private Ensemble(Simulation simulation, double[] start, long seed, TallyIndex layout, Control control) {
        this.simulation = simulation;
        this.start = start;
        this.seed = seed;
        this.layout = layout;
        this.control = control;
    }

    /**
     * Returns an ensemble that uses all cores, and observes outcomes, walls and mean times.
     *
     * @param simulation what to simulate
     * @param start where every particle is at time 0
     * @param tMax when to stop; may be infinite
     * @param seed any number
     * @return the ensemble
     * @throws IllegalArgumentException for a start outside, or a run that can never end
     */
    public static Ensemble of(Simulation simulation, double[] start, double tMax, long seed) {
        simulation.checkRun(start, 0, tMax);
        int[] cells = new int[start.length];
        Arrays.fill(cells, 1);
        double[] never = {};
        Geometry geometry = simulation.geometry();
        TallyIndex layout = new TallyIndex(geometry.shape(), geometry.walls(), simulation.errorPerHop(), tMax, never, never, cells);
        Control control = new Control(Runtime.getRuntime().availableProcessors(), null, done -> true);
        return new Ensemble(simulation, start.clone(), seed, layout, control);
    }

    /**
     * Returns this ensemble with curves of the three shares. They do not change the samples.
     *
     * @param times increasing, from 0 to {@code tMax}
     * @return the changed copy
     */
    public Ensemble withCurves(double... times) {
        return new Ensemble(simulation, start, seed, layout.withCurves(times), control);
    }

    /**
     * Returns this ensemble with snapshots of the density. Particles stop at each time, so a seed then gives other
     * samples of the same law.
     *
     * @param times increasing, from 0 to {@code tMax}
     * @param cells for each axis, the number of equal cells across the bounding box; at most 2²⁷ in all snapshots
     * @return the changed copy
     */
    public Ensemble withSnapshots(double[] times, int... cells) {
        return new Ensemble(simulation, start, seed, layout.withSnapshots(times, cells), control);
    }

    /**
     * Returns this ensemble with another number of worker threads.
     *
     * @param threads from 1 to 4096
     * @return the changed copy
     */
    public Ensemble withThreads(int threads) {
        if (threads < 1 || threads > MOST_THREADS) {
            throw Checks.refusal("threads", "from 1 to " + MOST_THREADS, threads);
        }
        return with(new Control(threads, control.sink, control.goOn));
    }

    /**
     * Returns this ensemble with a receiver of events. It gets exactly the samples of the tally, in order, on the
     * thread that calls {@code run}. The workers wait for a slow receiver.
     *
     * @param sink takes each event and the index of its sample
     * @return the changed copy
     */
    public Ensemble withEvents(ObjLongConsumer<Event> sink) {
        return with(new Control(control.threads, Objects.requireNonNull(sink, "sink"), control.goOn));
    }

    /**
     * Returns this ensemble with a watcher, which the thread that calls {@code run} asks about 20 times a second and
     * after the last sample. If it says to stop, {@code run} returns the tally of the first {@link Tally#samples()}
     * samples of its range.
     *
     * @param goOn takes the number of samples done in this call of {@code run}, and tells whether to go on
     * @return the changed copy
     */
    public Ensemble withProgress(LongPredicate goOn) {
        return with(new Control(control.threads, control.sink, Objects.requireNonNull(goOn, "goOn")));
    }

    private Ensemble with(Control changed) {
        return new Ensemble(simulation, start, seed, layout, changed);
    }

    /**
     * Runs the first samples.
     *
     * @param samples how many, 0 or more
     * @return their tally
     * @see #run(long, long)
     */
    public Tally run(long samples) {
        if (samples < 0) {
            throw Checks.refusal("samples", "0 or more", samples);
        }
        return run(0, samples);
    }

    /**
     * Runs a range of samples. If some of them fail, the failure of the first is thrown.
     *
     * @param from the index of the first sample, 0 or more
     * @param to the index after the last, at least {@code from}
     * @return their tally
     * @throws IllegalArgumentException for a bad value of the rate, or a sample that does not end
     * @throws java.util.concurrent.CancellationException if the calling thread is interrupted
     */
    public Tally run(long from, long to) {
        if (from < 0 || to < from) {
            throw Checks.refusal("the range of samples", "0 <= from <= to", from + " to " + to);
        }
        Counter counter = new Counter(layout);
        try (Pipeline pipeline = pipeline(from, to)) {
            long reported = System.nanoTime();
            while (pipeline.hasMore()) {
                Batch batch = pipeline.poll(PROGRESS_NANOSECONDS);
                if (batch != null) {
                    counter.add(batch);
                    deliver(batch);
                }
                if (System.nanoTime() - reported >= PROGRESS_NANOSECONDS || !pipeline.hasMore()) {
                    if (!control.goOn.test(counter.samples())) {
                        break;
                    }
                    reported = System.nanoTime();
                }
            }
        }
        return new Tally(layout, counter.finish());
    }

    private Pipeline pipeline(long from, long to) {
        WalkFactory walks = simulation.walks(0, layout.tMax);
        boolean keepEvents = control.sink != null;
        int bytes = SAMPLE_BYTES + Integer.BYTES * layout.snapshotTimes.length + (keepEvents ? EVENT_BYTES : 0);
        Pipeline.Tasks tasks = (first, size) ->
                () -> new Batch(first, size, layout, keepEvents).simulate(walks, start, seed, layout);
        return new Pipeline(tasks, from, to, control.threads, BYTES_UNDER_WAY / bytes);
    }

    private void deliver(Batch batch) {
        ObjLongConsumer<Event> sink = control.sink;
        if (sink != null && batch.ends != null) {
            for (int i = 0; i < batch.size; i++) {
                sink.accept(simulation.event(batch.ends[i]), batch.first + i);
            }
        }
    }

    /**
     * Reads a tally that {@link Tally#toBytes()} wrote. That the rate, accuracy, start and seed are the same is for
     * the caller to check.
     *
     * @param stored the bytes
     * @return a tally equal to the one stored
     * @throws IllegalArgumentException if the bytes are damaged, of another format version, or of an ensemble with
     *     other times, cells, bounding box or walls
     */
    public Tally restore(byte[] stored) {
        return new Tally(layout, TallyFormat.read(layout, stored));
    }
}
