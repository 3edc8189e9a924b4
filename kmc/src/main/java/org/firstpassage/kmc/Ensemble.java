package org.firstpassage.kmc;

import java.util.Collection;
import java.util.Map;
import java.util.Objects;
import java.util.function.LongPredicate;
import java.util.function.ObjLongConsumer;
import org.firstpassage.kmc.check.Checks;
import org.firstpassage.kmc.ensemble.Batch;
import org.firstpassage.kmc.ensemble.Counter;
import org.firstpassage.kmc.ensemble.Pipeline;
import org.firstpassage.kmc.ensemble.TallyFormat;
import org.firstpassage.kmc.ensemble.TallyIndex;
import org.firstpassage.kmc.ensemble.Targets;
import org.firstpassage.kmc.walk.WalkFactory;
import org.jspecify.annotations.Nullable;

/**
 * Runs many particles on several threads. Sample i has a random stream of its own, made from the seed
 * and i, so results are the same for any number of threads and any split of the range: {@code run(0, a).plus(run(a,
 * b))} equals {@code run(0, b)}. A seed reproduces its results within one version of the library. Memory does not grow
 * with the number of samples. Immutable and thread-safe.
 *
 * <pre>{@code
 * Tally tally = Ensemble.of(simulation, start).until(200).withSeed(1).withCurves(5, 10, 20).run(1_000_000);
 * Estimate survival = tally.shareAt(Outcome.ALIVE, 10);
 * }</pre>
 */
public final class Ensemble {
    private static final long DEFAULT_SEED = 1;
    private static final int MOST_THREADS = 4096;
    private static final long PROGRESS_NANOSECONDS = 50_000_000;

    /** The memory for samples that are simulated but not yet tallied, and what one of them takes. */
    private static final int BYTES_UNDER_WAY = 8 << 20;

    private static final int SAMPLE_BYTES = 20;
    private static final int EVENT_BYTES = 100;

    private final Simulation simulation;

    /** Gives points that have been checked. */
    private final Start start;

    private final long seed;
    private final TallyIndex layout;
    private final Control control;

    /** The settings that have no effect on the samples. */
    private record Control(int threads, @Nullable ObjLongConsumer<Event> sink, LongPredicate goOn) {}

    private Ensemble(Simulation simulation, Start start, long seed, TallyIndex layout, Control control) {
        this.simulation = simulation;
        this.start = start;
        this.seed = seed;
        this.layout = layout;
        this.control = control;
    }

    /**
     * Returns an ensemble that runs each particle to its end, with the seed 1 and on all cores. It observes outcomes,
     * walls, targets and the times of events.
     *
     * @param simulation what to simulate
     * @param start where every particle is at time 0
     * @return the ensemble
     * @throws IllegalArgumentException for a start outside
     * @since 1.1
     */
    public static Ensemble of(Simulation simulation, double[] start) {
        double[] point = start.clone();
        simulation.checkStart(point, 0);
        return from(simulation, rng -> point);
    }

    /**
     * Returns such an ensemble with a start of its own for each particle. A start outside ends the run with an
     * {@link IllegalArgumentException}.
     *
     * @param simulation what to simulate
     * @param start draws where a particle is at time 0
     * @return the ensemble
     * @since 1.1
     */
    public static Ensemble of(Simulation simulation, Start start) {
        Objects.requireNonNull(start, "start");
        return from(simulation, rng -> {
            double[] point = start.draw(rng);
            simulation.checkStart(point, 0);
            return point;
        });
    }

    /**
     * Returns {@code of(simulation, start).until(tMax).withSeed(seed)}.
     *
     * @param simulation what to simulate
     * @param start where every particle is at time 0
     * @param tMax when to stop; may be infinite
     * @param seed any number
     * @return the ensemble
     * @throws IllegalArgumentException for a start outside, or a run that can never end
     */
    public static Ensemble of(Simulation simulation, double[] start, double tMax, long seed) {
        return of(simulation, start).until(tMax).withSeed(seed);
    }

    private static Ensemble from(Simulation simulation, Start start) {
        Geometry geometry = simulation.geometry();
        TallyIndex layout = TallyIndex.of(
                geometry.shape(),
                geometry.walls(),
                new TallyIndex.Accuracy(simulation.errorPerHop(), simulation.tolerance()));
        Control control = new Control(Runtime.getRuntime().availableProcessors(), null, done -> true);
        return new Ensemble(simulation, start, DEFAULT_SEED, layout, control);
    }

    /**
     * Returns this ensemble with a time at which the particles that are still alive stop.
     *
     * @param tMax 0 or more; may be infinite
     * @return the changed copy
     * @throws IllegalArgumentException for a run that can never end, or curves or snapshots that are later
     * @since 1.1
     */
    public Ensemble until(double tMax) {
        simulation.checkRun(0, tMax);
        return with(layout.until(tMax));
    }

    /**
     * Returns this ensemble with other random numbers.
     *
     * @param seed any number
     * @return the changed copy
     * @since 1.1
     */
    public Ensemble withSeed(long seed) {
        return new Ensemble(simulation, start, seed, layout, control);
    }

    /**
     * Returns this ensemble with its walls grouped into targets of your choice. By default each absorbing or reactive
     * wall is a target, and so is each hole as a whole; more than 100 that differ only in a final number become one,
     * named {@code edges} or {@code holes}, say. Targets do not change the samples.
     *
     * @param targets for each name, one or more names of walls or holes; no wall may be in two
     * @return the changed copy
     * @since 1.1
     */
    public Ensemble withTargets(Map<String, ? extends Collection<String>> targets) {
        Geometry geometry = simulation.geometry();
        return with(layout.withTargets(Targets.of(targets, geometry.wallNames(), geometry::wallNames)));
    }

    /**
     * Returns this ensemble with curves of the shares of each outcome and target, which
     * {@link Tally#shareAt(Outcome, double)} reads. They do not change the samples.
     *
     * @param times increasing, from 0 to {@code tMax}
     * @return the changed copy
     */
    public Ensemble withCurves(double... times) {
        return with(layout.withCurves(times));
    }

    /**
     * Returns this ensemble with snapshots of the density. Particles stop at each time, so a seed then gives other
     * samples of the same law.
     *
     * @param times increasing, from 0 to {@code tMax}
     * @param cells for each axis, the number of equal cells across the window; at most 2²⁷ in all snapshots
     * @return the changed copy
     */
    public Ensemble withSnapshots(double[] times, int... cells) {
        return with(layout.withSnapshots(times, cells));
    }

    /**
     * Returns this ensemble with maps of where particles are annihilated and absorbed, which {@link Tally#mapCount}
     * reads. They do not change the samples.
     *
     * @param cells for each axis, the number of equal cells across the window; at most 2²⁷ in all
     * @return the changed copy
     * @since 1.1
     */
    public Ensemble withMaps(int... cells) {
        return with(layout.withMaps(cells));
    }

    /**
     * Returns this ensemble with another window: the box that snapshots and maps cover. It is the bounding box of the
     * geometry by default, so open space needs one. What lies outside it is in no cell.
     *
     * @param low the lowest corner
     * @param high the highest corner
     * @return the changed copy
     * @since 1.1
     */
    public Ensemble withWindow(double[] low, double[] high) {
        return with(layout.withWindow(low, high));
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

    private Ensemble with(TallyIndex changed) {
        return new Ensemble(simulation, start, seed, changed, control);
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
     * @throws IllegalArgumentException for a bad start or value of the rate, or a sample that does not end
     * @throws java.util.concurrent.CancellationException if the calling thread is interrupted
     */
    public Tally run(long from, long to) {
        if (from < 0 || to < from) {
            throw Checks.refusal("the range of samples", "0 <= from <= to", from + " to " + to);
        }
        simulation.checkRun(0, layout.tMax);
        layout.requireWindow();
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
        Pipeline.Tasks tasks =
                (first, size) -> () -> new Batch(first, size, layout, keepEvents).simulate(walks, start::draw, seed);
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
     * Reads a tally that {@link Tally#toBytes()} wrote, in this release or an earlier one. That the rate,
     * accuracy, start and seed are the same is for the caller to check.
     *
     * @param stored the bytes
     * @return a tally equal to the one stored
     * @throws IllegalArgumentException if the bytes are damaged, of a later format, or of an ensemble with
     *     other times, cells, window, walls or targets
     */
    public Tally restore(byte[] stored) {
        return new Tally(layout, TallyFormat.read(layout, stored));
    }
}
