package org.firstpassage.cli.run;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.firstpassage.cli.option.NumberOptions;
import org.firstpassage.cli.output.AtomicFile;
import org.firstpassage.cli.output.Version;
import org.firstpassage.cli.report.Report;
import org.firstpassage.cli.report.ResultTables;
import org.firstpassage.cli.report.Results;
import org.firstpassage.cli.report.Summary;
import org.firstpassage.kmc.Ensemble;
import org.firstpassage.scenario.Scenario;
import org.firstpassage.scenario.input.InputException;
import org.firstpassage.scenario.input.Location;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Simulates a scenario into a folder. */
@Command(
        name = "run",
        description = "Simulate a scenario, and write curves.csv, cells.csv, summary.json and report.html.",
        footer = {
            "  firstpassage run examples/oscillating-sink.toml --out sink",
            "  firstpassage run examples/oscillating-sink.toml --out sink --resume \\",
            "      --samples 1e7"
        })
public final class RunCommand implements Callable<Integer> {
    private static final int MAX_THREADS = 1_024;

    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Parameters(paramLabel = "SCENARIO", description = "A TOML file; docs/scenarios.md has the format.")
    private Path file = Path.of("");

    @Option(
            names = "--samples",
            paramLabel = "N",
            converter = NumberOptions.Count.class,
            description = "The number of particles, in place of the scenario's.")
    private @Nullable Long samples;

    @Option(
            names = "--seed",
            paramLabel = "S",
            converter = NumberOptions.Whole.class,
            description = "The seed, in place of the scenario's.")
    private @Nullable Long seed;

    @Option(
            names = "--threads",
            paramLabel = "N",
            converter = NumberOptions.Count.class,
            description = "Default: one for each core. The results do not depend on it.")
    private @Nullable Long threads;

    @Option(names = "--out", paramLabel = "FOLDER", description = "Default: a new folder under results/.")
    private @Nullable Path out;

    @Option(names = "--events", description = "Also write each sample's outcome, time and place to events.csv.")
    private boolean events;

    @Option(names = "--resume", description = "Finish the run in the folder, or extend it to more samples.")
    private boolean resume;

    @Option(names = "--overwrite", description = "Replace the results in the folder given by --out.")
    private boolean overwrite;

    @Override
    public Integer call() throws IOException {
        if (resume && overwrite) {
            throw new InputException("--resume keeps the results and --overwrite discards them; give one of the two");
        }
        if (threads != null && threads > MAX_THREADS) {
            throw new InputException("--threads must be at most " + MAX_THREADS + ", but is " + threads);
        }
        Scenario scenario = Scenario.read(file);
        // Refuses a run that can never end, before any folder is touched.
        scenario.ensemble(scenario.seed());
        String name = String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
        try (StopSignal stop = new StopSignal();
                ResultFolder folder =
                        out != null ? ResultFolder.at(out) : ResultFolder.inSeries(Path.of("results"), name, resume)) {
            return run(scenario, folder, stop);
        }
    }

    private int run(Scenario scenario, ResultFolder folder, StopSignal stop) throws IOException {
        PrintWriter err = spec.commandLine().getErr();
        Checkpoint checkpoint = claim(folder);
        Checkpoint.Plan plan =
                checkpoint == null ? newPlan(scenario) : resumedPlan(scenario, checkpoint.plan(), folder);
        Ensemble ensemble = scenario.ensemble(plan.seed());
        Run run = new Run(
                plan,
                threads == null ? ensemble : ensemble.withThreads(threads.intValue()),
                folder,
                scenario.geometry().dimension());
        if (checkpoint != null) {
            run.restore(checkpoint);
            err.println("Resuming " + folder.path() + " at " + run.tally().samples() + " of " + plan.samples()
                    + " samples.");
        }
        try {
            run.advance(stop::isRequested, err);
        } catch (IllegalArgumentException | InputException refusal) {
            if (checkpoint == null) {
                // Samples of a faulty scenario are of no use, and would stand in the way of the mended one.
                folder.clear();
            }
            throw refusal instanceof InputException ? refusal : new Location(file, 0).error("" + refusal.getMessage());
        }
        if (run.tally().samples() < plan.samples()) {
            err.println("Stopped with " + run.tally().samples() + " of " + plan.samples() + " samples saved in "
                    + folder.path() + ". To go on, repeat the command with --resume.");
            return ExitCode.SOFTWARE;
        }
        publish(new Results(scenario, plan.seed(), run.tally()), folder);
        return ExitCode.OK;
    }

    /** Returns the checkpoint to resume from, or null once the folder is known to be free for a new run. */
    private @Nullable Checkpoint claim(ResultFolder folder) throws IOException {
        Path checkpoint = folder.file(ResultFolder.CHECKPOINT);
        if (resume && Files.exists(checkpoint)) {
            return Checkpoint.read(checkpoint);
        }
        if (overwrite) {
            folder.clear();
        }
        folder.anyResult().ifPresent(found -> {
            throw new InputException(folder.path() + " already holds " + found + (resume ? " but no checkpoint" : "")
                    + "; choose another --out, or " + (resume ? "use" : "go on with --resume, or use")
                    + " --overwrite to replace those results");
        });
        return null;
    }

    private Checkpoint.Plan newPlan(Scenario scenario) {
        return new Checkpoint.Plan(
                Version.number(),
                scenario.fingerprint(),
                Objects.requireNonNullElse(seed, scenario.seed()),
                Objects.requireNonNullElse(samples, scenario.samples()),
                scenario.samples(),
                events);
    }

    /** Options that are not given again keep the values that the run began with. */
    private Checkpoint.Plan resumedPlan(Scenario scenario, Checkpoint.Plan old, ResultFolder folder) {
        List<String> changed = Stream.concat(
                        old.fingerprint().keySet().stream(), scenario.fingerprint().keySet().stream())
                .distinct()
                .filter(part -> !Objects.equals(
                        old.fingerprint().get(part), scenario.fingerprint().get(part)))
                .toList();
        if (!changed.isEmpty()) {
            throw new Location(file, 0)
                    .error("the scenario has changed in " + String.join(", ", changed) + " since the run in "
                            + folder.path() + " began; undo the change, or start a new run in another folder");
        }
        if (seed != null && seed != old.seed()) {
            throw new InputException("the run in " + folder.path() + " has the seed " + old.seed() + ", not " + seed
                    + "; leave --seed out, or start a new run in another folder");
        }
        if (!old.version().equals(Version.number())) {
            spec.commandLine()
                    .getErr()
                    .println("firstpassage: version " + old.version() + " began this run. The results will be valid,"
                            + " but the seed alone will not reproduce them.");
        }
        long target = scenario.samples() == old.scenarioSamples() ? old.samples() : scenario.samples();
        return new Checkpoint.Plan(
                old.version(),
                old.fingerprint(),
                old.seed(),
                Objects.requireNonNullElse(samples, target),
                scenario.samples(),
                events || old.events());
    }

    /** The numbers come first, so that nothing that goes wrong with the pictures can cost them. */
    private void publish(Results results, ResultFolder folder) throws IOException {
        AtomicFile.writeText(folder.file(ResultFolder.CURVES), csv -> ResultTables.writeCurves(results, csv));
        AtomicFile.writeText(folder.file(ResultFolder.CELLS), csv -> ResultTables.writeCells(results, csv));
        AtomicFile.writeText(folder.file(ResultFolder.SUMMARY), json -> json.write(Summary.json(results)));
        PrintWriter err = spec.commandLine().getErr();
        AtomicFile.writeText(
                folder.file(ResultFolder.REPORT),
                html -> new Report(results, html, warning -> err.println("firstpassage: " + warning)).write());
        spec.commandLine().getOut().print(Summary.text(results) + "Results are in " + folder.path() + "\n");
    }
}
