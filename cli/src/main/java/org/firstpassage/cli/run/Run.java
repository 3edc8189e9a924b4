package org.firstpassage.cli.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.LongPredicate;
import org.firstpassage.cli.output.Version;
import org.firstpassage.cli.report.Results;
import org.firstpassage.cli.store.Checkpoint;
import org.firstpassage.cli.store.EventLog;
import org.firstpassage.cli.store.Plan;
import org.firstpassage.cli.store.Request;
import org.firstpassage.cli.store.ResultFolder;
import org.firstpassage.cli.sweep.Sweep;
import org.firstpassage.kmc.Tally;
import org.firstpassage.scenario.Scenario;
import org.firstpassage.scenario.input.InputException;
import org.firstpassage.scenario.input.Location;
import org.jspecify.annotations.Nullable;

/** The samples of one scenario in one folder: a whole run, a part of one, or a point of a sweep. */
final class Run {
    private final Scenario scenario;
    private final Path folder;
    private final Plan plan;
    private final boolean resumed;
    private Tally tally;
    private long eventBytes;

    /** Refuses a checkpoint that does not fit the request. Nothing is written yet. */
    Run(Scenario scenario, Request request, Path folder, @Nullable Checkpoint checkpoint) throws IOException {
        this.scenario = scenario;
        this.folder = folder;
        resumed = checkpoint != null;
        if (checkpoint == null) {
            long seed = Objects.requireNonNullElse(request.seed(), scenario.seed());
            plan = plan(request, Version.number(), seed, scenario.samples(), request.events());
            tally = scenario.ensemble(seed).run(0, 0);
        } else {
            Plan old = checkpoint.plan();
            requireSameModel(old, request);
            long samples = scenario.samples() == old.scenarioSamples() ? old.samples() : scenario.samples();
            plan = plan(request, old.version(), old.seed(), samples, request.events() || old.events());
            tally = checkpoint.tally(scenario);
            eventBytes = checkpoint.eventBytes();
            requireSameSamples(old);
            EventLog.require(folder, eventBytes);
        }
    }

    private Plan plan(Request request, String version, long seed, long samples, boolean events) {
        return new Plan(
                version,
                scenario.fingerprint(),
                seed,
                Objects.requireNonNullElse(request.samples(), samples),
                scenario.samples(),
                events,
                scenario.overrides(),
                request.part());
    }

    private void requireSameModel(Plan old, Request request) {
        List<String> changed = scenario.changedParts(old.fingerprint());
        if (!changed.isEmpty()) {
            String settings = old.settings().isEmpty() ? " without --set" : " with " + Sweep.label(old.settings());
            throw new Location(scenario.file(), 0)
                    .error("the scenario has changed in " + String.join(", ", changed) + " since the run in " + folder
                            + " began" + (old.settings().equals(scenario.overrides()) ? "" : settings)
                            + "; undo the change, or start a new run in another folder");
        }
        Long seed = request.seed();
        if (seed != null && seed != old.seed()) {
            throw new InputException("the run in " + folder + " has the seed " + old.seed() + ", not " + seed
                    + "; leave --seed out, or start a new run in another folder");
        }
        if (!old.part().equals(request.part())) {
            throw new InputException(
                    folder + " holds " + old.part() + ", not " + request.part() + "; choose another --out");
        }
    }

    private void requireSameSamples(Plan old) {
        if (!plan.part().isWhole() && plan.samples() != old.samples()) {
            throw new InputException(folder + " holds " + old.part() + " of " + old.samples() + " samples, not of "
                    + plan.samples() + "; a part cannot change its size, but the merged run can be extended");
        }
        if (tally.samples() > plan.size()) {
            throw new InputException(folder + " already holds " + tally.samples() + " samples, more than the "
                    + plan.size() + " asked for; raise --samples, or choose another --out");
        }
        if (plan.events() && !old.events() && tally.samples() > 0) {
            throw new InputException("the run in " + folder + " began without --events, so its first " + tally.samples()
                    + " events are not on file; leave --events out, or start again with --overwrite");
        }
    }

    Plan plan() {
        return plan;
    }

    boolean isResumed() {
        return resumed;
    }

    long drawn() {
        return tally.samples();
    }

    boolean isFinished() {
        return tally.samples() == plan.size();
    }

    Results results() {
        return new Results(scenario, plan.seed(), tally);
    }

    /**
     * Runs to the end of the plan, or until it is told to stop.
     *
     * @param goOn takes the number of samples drawn since it was last asked
     */
    void advance(Engine engine, LongPredicate goOn) throws IOException {
        ResultFolder.create(folder);
        // First of all files, so that --resume knows whatever else it finds here for its own.
        Checkpoint.write(folder, plan, eventBytes, tally);
        int dimension = scenario.geometry().dimension();
        try (EventLog log = plan.events() ? new EventLog(folder, eventBytes, dimension) : null) {
            if (!isFinished()) {
                long first = plan.part().first(plan.samples());
                engine.draw(
                        new Engine.Order(scenario, plan.seed(), first + drawn(), first + plan.size(), plan.events()),
                        new Recorder(log, goOn));
            }
        }
    }

    private final class Recorder implements Engine.Receiver {
        private final @Nullable EventLog log;
        private final LongPredicate goOn;
        private long reported = drawn();

        Recorder(@Nullable EventLog log, LongPredicate goOn) {
            this.log = log;
            this.goOn = goOn;
        }

        @Override
        public void addEvents(byte[] rows) throws IOException {
            if (log != null) {
                log.add(rows);
            }
        }

        @Override
        public void save(Tally more) throws IOException {
            tally = tally.plus(more);
            eventBytes = log == null ? 0 : log.commit();
            Checkpoint.write(folder, plan, eventBytes, tally);
            goOn(0);
        }

        @Override
        public boolean goOn(long unsaved) {
            long fresh = drawn() + unsaved - reported;
            reported += fresh;
            return goOn.test(fresh);
        }
    }
}
