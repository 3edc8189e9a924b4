package org.firstpassage.cli.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import org.firstpassage.cli.output.Version;
import org.firstpassage.cli.store.Checkpoint;
import org.firstpassage.cli.store.Part;
import org.firstpassage.cli.store.ResultFolder;
import org.firstpassage.cli.store.ScenarioArchive;
import org.firstpassage.scenario.Scenario;
import org.firstpassage.scenario.input.InputException;
import org.firstpassage.scenario.input.Location;

/** Takes every point of a study to its end, or as far as it gets before it is asked to stop. */
final class Runner {
    private final Study study;
    private final ResultFolder folder;
    private final boolean resuming;
    private final Terminal terminal;
    private final Publisher publisher;
    private final Set<String> inputFiles = new LinkedHashSet<>();
    private final AtomicLong drawn = new AtomicLong();
    private final AtomicInteger finished = new AtomicInteger();
    private long total;
    private volatile boolean failed;

    /** Checks every point first, so that a mistake in the last does not wait for the others. It writes nothing. */
    Runner(Study study, ResultFolder folder, boolean resuming, Terminal terminal) throws IOException {
        this.study = study;
        this.folder = folder;
        this.resuming = resuming;
        this.terminal = terminal;
        publisher = new Publisher(study, folder.path(), terminal);
        Set<Path> listed = new HashSet<>();
        for (int point = 0; point < study.sweep().size(); point++) {
            check(point);
            listed.add(study.folder(folder.path(), point));
        }
        for (Path saved : resuming ? folder.savedRuns() : Set.<Path>of()) {
            if (!listed.contains(saved)) {
                throw new InputException("the sweep in " + folder.path() + " has the point " + saved.getFileName()
                        + ", which this --sweep lacks; values may be added but not dropped, so list it too, or choose"
                        + " another --out");
            }
        }
    }

    private void check(int point) throws IOException {
        Scenario scenario = study.scenario(point);
        scenario.notes().forEach(terminal::note);
        inputFiles.addAll(scenario.files());
        Run run = open(scenario, point);
        drawn.addAndGet(run.drawn());
        total += Math.min(run.plan().size(), Long.MAX_VALUE - total);
        if (!run.plan().version().equals(Version.number()) && !run.isFinished()) {
            terminal.warn("version " + run.plan().version() + " began this run. The results will be valid, but the"
                    + " seed alone will not reproduce them.");
        }
    }

    private Run open(Scenario scenario, int point) throws IOException {
        Path place = study.folder(folder.path(), point);
        return new Run(
                scenario,
                study.request(),
                place,
                resuming ? Checkpoint.in(place).orElse(null) : null);
    }

    /** Returns whether all is done. */
    boolean run(Engine engine, BooleanSupplier stop) throws IOException {
        Part part = study.request().part();
        if (resuming) {
            terminal.err().println("Resuming " + folder.path() + " at " + drawn + " of " + total + " samples.");
        }
        if (drawn.get() < total) {
            ToleranceHint.of(study).ifPresent(terminal::note);
        }
        study.request().write(folder.path());
        if (part.number() == 1) {
            // A merge needs every part, so one copy of the inputs is enough.
            ScenarioArchive.write(folder.path().resolve(ScenarioArchive.NAME), study.source(), inputFiles);
        }
        try (Progress progress = new Progress(terminal.err(), drawn.get(), total)) {
            advanceAll(engine, progress, () -> failed || stop.getAsBoolean());
        } catch (InputException refusal) {
            if (folder.savedRuns().isEmpty()) {
                folder.clear();
            }
            throw refusal;
        }
        if (finished.get() < study.sweep().size()) {
            terminal.err()
                    .println("Stopped with " + drawn + " of " + total + " samples saved in " + folder.path()
                            + ". To go on, repeat the command with --resume.");
            return false;
        }
        if (part.isWhole()) {
            publisher.finish();
        } else {
            terminal.out()
                    .print("The " + total + " samples of " + part + " are in " + folder.path()
                            + ". When all parts are done, 'firstpassage merge' gives the results.\n");
        }
        return true;
    }

    /** Each point has a thread, which mostly waits for the engine. If several fail, the first of them is reported. */
    private void advanceAll(Engine engine, Progress progress, BooleanSupplier stop) {
        Deque<CompletableFuture<?>> running = new ArrayDeque<>();
        try {
            for (int next = 0; next < study.sweep().size() && !stop.getAsBoolean(); next++) {
                int point = next;
                running.add(CompletableFuture.runAsync(
                        () -> advanceOrFail(point, engine, progress, stop),
                        work -> new Thread(work, "firstpassage-run").start()));
                while (running.size() >= engine.runsAtOnce()) {
                    running.remove().join();
                }
            }
            while (!running.isEmpty()) {
                running.remove().join();
            }
        } catch (CompletionException e) {
            running.forEach(
                    other -> other.handle((result, laterFailure) -> this).join());
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : e;
        }
    }

    private void advanceOrFail(int point, Engine engine, Progress progress, BooleanSupplier stop) {
        boolean sound = false;
        try {
            advance(point, engine, progress, stop);
            sound = true;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            if (!sound) {
                failed = true;
            }
        }
    }

    private void advance(int point, Engine engine, Progress progress, BooleanSupplier stop) throws IOException {
        Run run = open(study.scenario(point), point);
        try {
            run.advance(engine, fresh -> {
                progress.reach(drawn.addAndGet(fresh));
                return !stop.getAsBoolean();
            });
        } catch (IllegalArgumentException | InputException refusal) {
            if (!run.isResumed()) {
                // Samples of a faulty scenario are of no use, and would stand in the way of the mended one.
                folder.clear(study.folder(folder.path(), point));
            }
            throw Study.refusal(
                    study.sweep(),
                    point,
                    refusal instanceof InputException located
                            ? located
                            : new Location(study.source().file(), 0).error("" + refusal.getMessage()));
        }
        if (run.isFinished()) {
            if (run.plan().part().isWhole()) {
                publisher.add(point, run.results());
            }
            finished.incrementAndGet();
        }
    }
}
