package org.firstpassage.cli.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.firstpassage.cli.option.NumberList;
import org.firstpassage.cli.option.NumberOptions;
import org.firstpassage.cli.store.Part;
import org.firstpassage.cli.store.Request;
import org.firstpassage.cli.store.ResultFolder;
import org.firstpassage.cli.sweep.Sweep;
import org.firstpassage.scenario.ScenarioSource;
import org.firstpassage.scenario.input.InputException;
import org.firstpassage.scenario.input.Typography;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Simulates a scenario, a sweep of it or a part of either into a folder. */
@Command(
        name = "run",
        description = "Simulate a scenario, and write its tables, summary.json and report.html.",
        footer = {
            "  firstpassage run examples/oscillating-sink.toml --out sink",
            "  firstpassage run examples/oscillating-sink.toml --out sink --resume \\",
            "      --samples 1e7",
            "  firstpassage run examples/narrow-escape.toml --sweep window=0.01..0.3:6:log"
        })
public final class RunCommand implements Callable<Integer> {
    private static final int MAX_THREADS = 1_024;
    private static final Pattern PART = Pattern.compile("\\s*([0-9]{1,9})\\s*/\\s*([0-9]{1,9})\\s*");

    private final Engine.Factory engines;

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
            names = "--set",
            paramLabel = "NAME=VALUE",
            parameterConsumer = Assignments.class,
            description = "Another value for one of the scenario's [parameters].")
    private List<String> settings = new ArrayList<>();

    @Option(
            names = "--sweep",
            paramLabel = "NAME=LIST",
            parameterConsumer = Assignments.class,
            description = {
                "Run once for each value of a parameter, and write sweep.csv. Several give every combination.",
                NumberList.HELP
            })
    private List<String> sweeps = new ArrayList<>();

    @Option(
            names = "--part",
            paramLabel = "I/N",
            description = "Draw only the I-th of N shares of the samples, for 'firstpassage merge'.")
    private @Nullable String part;

    @Option(
            names = "--threads",
            paramLabel = "N",
            converter = NumberOptions.Count.class,
            description = "Default: one for each core. The results do not depend on it.")
    private @Nullable Long threads;

    @Option(names = "--events", description = "Also write each sample's outcome, time and place to events.csv.")
    private boolean events;

    @Mixin
    private Destination destination = new Destination();

    @Option(names = "--resume", description = "Finish the run in the folder, or extend it to more samples or values.")
    private boolean resume;

    public RunCommand(Engine.Factory engines) {
        this.engines = engines;
    }

    @Override
    public Integer call() throws IOException {
        if (resume && destination.overwrites()) {
            throw new InputException("--resume keeps the results and --overwrite discards them; give one of the two");
        }
        if (threads != null && threads > MAX_THREADS) {
            throw new InputException("--threads must be at most " + MAX_THREADS + ", but is " + threads);
        }
        Request given = new Request(
                Assignments.values(settings), Sweep.of(Assignments.lists(sweeps)), seed, samples, events, part());
        ScenarioSource source = ScenarioSource.of(file);
        Path earlier = resume ? destination.earlier(file, given.part()) : null;
        Study study = new Study(source, earlier == null ? given : given.resuming(earlier));
        Terminal terminal = new Terminal(spec);
        try (StopSignal stop = new StopSignal();
                Engine engine =
                        engines.open(threads == null ? OptionalInt.empty() : OptionalInt.of(threads.intValue()));
                ResultFolder folder = earlier == null
                        ? destination.open(file, given.part(), terminal)
                        : ResultFolder.at(earlier, terminal::warn)) {
            boolean resuming = resume && folder.isResumable();
            Runner runner = new Runner(study, folder, resuming, terminal);
            if (!resuming) {
                destination.makeRoom(
                        folder,
                        resume
                                ? " but no checkpoint; choose another --out, or use"
                                : "; choose another --out, or go on with --resume, or use");
            }
            return runner.run(engine, stop::isRequested) ? ExitCode.OK : ExitCode.SOFTWARE;
        }
    }

    private Part part() {
        if (part == null) {
            return Part.WHOLE;
        }
        Matcher numbers = PART.matcher(part);
        if (!numbers.matches()) {
            throw new InputException("--part needs the part's number and the number of parts, as in 3/8, but is "
                    + Typography.quote(part));
        }
        Part read = new Part(Integer.parseInt(numbers.group(1)), Integer.parseInt(numbers.group(2)));
        if (read.number() < 1 || read.number() > read.count()) {
            throw new InputException("there is no part " + part.strip() + "; N parts are numbered from 1/N to N/N");
        }
        return read;
    }
}
