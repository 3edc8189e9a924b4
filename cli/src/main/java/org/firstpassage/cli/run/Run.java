package org.firstpassage.cli.run;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.firstpassage.kmc.Ensemble;
import org.firstpassage.kmc.Tally;
import org.firstpassage.scenario.input.InputException;
import org.jspecify.annotations.Nullable;

/** Draws the samples of a plan in stretches, with a checkpoint after each. */
final class Run {
    private static final long FIRST_STRETCH = TimeUnit.SECONDS.toNanos(1);
    private static final long LONGEST_STRETCH = TimeUnit.SECONDS.toNanos(10);

    /** A stretch lasts at least this many times as long as the checkpoint before it took. */
    private static final int WORK_PER_SAVE = 20;

    private final Checkpoint.Plan plan;
    private final Ensemble ensemble;
    private final ResultFolder folder;
    private final int dimension;
    private Tally tally;
    private long eventBytes;

    Run(Checkpoint.Plan plan, Ensemble ensemble, ResultFolder folder, int dimension) {
        this.plan = plan;
        this.ensemble = ensemble;
        this.folder = folder;
        this.dimension = dimension;
        tally = ensemble.run(0, 0);
    }

    void restore(Checkpoint checkpoint) {
        try {
            tally = ensemble.restore(checkpoint.tally());
        } catch (IllegalArgumentException e) {
            throw Checkpoint.unusable(folder.file(ResultFolder.CHECKPOINT), "does not fit: " + e.getMessage());
        }
        eventBytes = checkpoint.eventBytes();
        if (tally.samples() > plan.samples()) {
            throw new InputException(folder.path() + " already holds " + tally.samples() + " samples, more than the "
                    + plan.samples() + " asked for; raise --samples, or choose another --out");
        }
        if (plan.events() && !checkpoint.plan().events() && tally.samples() > 0) {
            throw new InputException("the run in " + folder.path() + " began without --events, so its first "
                    + tally.samples() + " events are not on file; leave --events out, or start again with --overwrite");
        }
    }

    Tally tally() {
        return tally;
    }

    /** Runs to the end of the plan, or until it is asked to stop. */
    void advance(BooleanSupplier stop, PrintWriter err) throws IOException {
        Path eventFile = folder.file(ResultFolder.EVENTS);
        if (tally.samples() == 0) {
            // First of all files, so that --resume knows whatever else it finds here for its own.
            save(null);
        }
        try (EventLog log = plan.events() ? new EventLog(eventFile, eventBytes, dimension) : null;
                Progress progress = new Progress(err, tally.samples(), plan.samples())) {
            Ensemble logging = log == null ? ensemble : ensemble.withEvents(log::add);
            long saving = save(log);
            for (long stretch = FIRST_STRETCH; tally.samples() < plan.samples() && !stop.getAsBoolean(); ) {
                long from = tally.samples();
                long deadline = System.nanoTime() + Math.max(stretch, WORK_PER_SAVE * saving);
                Ensemble watched = logging.withProgress(done -> {
                    progress.reach(from + done);
                    return !stop.getAsBoolean() && (done == 0 || System.nanoTime() - deadline < 0);
                });
                tally = tally.plus(watched.run(from, plan.samples()));
                saving = save(log);
                stretch = Math.min(2 * stretch, LONGEST_STRETCH);
            }
        }
    }

    /** Returns the nanoseconds that it took. */
    private long save(@Nullable EventLog log) throws IOException {
        eventBytes = log == null ? 0 : log.commit();
        long began = System.nanoTime();
        new Checkpoint(plan, eventBytes, tally.toBytes()).write(folder.file(ResultFolder.CHECKPOINT));
        return System.nanoTime() - began;
    }
}
