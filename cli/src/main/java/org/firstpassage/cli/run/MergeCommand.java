package org.firstpassage.cli.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.firstpassage.cli.report.Results;
import org.firstpassage.cli.store.Checkpoint;
import org.firstpassage.cli.store.EventLog;
import org.firstpassage.cli.store.Part;
import org.firstpassage.cli.store.Plan;
import org.firstpassage.cli.store.ResultFolder;
import org.firstpassage.cli.store.ScenarioArchive;
import org.firstpassage.kmc.Tally;
import org.firstpassage.scenario.Scenario;
import org.firstpassage.scenario.input.InputException;
import org.firstpassage.scenario.input.Location;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Adds up the parts of a job array, into the folder that one run would have left. It only reads the parts. */
@Command(
        name = "merge",
        description = "Join the folders that 'run --part' wrote, into the results of one run.",
        footer = {
            "  firstpassage run cell.toml --part 1/2 --out p1",
            "  firstpassage run cell.toml --part 2/2 --out p2",
            "  firstpassage merge p1 p2 --out all"
        })
public final class MergeCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Parameters(paramLabel = "PART", arity = "1..*", description = "The folder of each part, in any order.")
    private List<Path> folders = new ArrayList<>();

    @Mixin
    private Destination destination = new Destination();

    @Override
    public Integer call() throws IOException {
        List<Parts.Member> parts = Parts.in(folders);
        Parts.Member first = parts.get(0);
        Terminal terminal = new Terminal(spec);
        try (ScenarioArchive archive = ScenarioArchive.open(first.folder().resolve(ScenarioArchive.NAME))) {
            Study study = new Study(archive.source(), first.request().whole());
            try (ResultFolder folder = destination.open(archive.source().file(), Part.WHOLE, terminal)) {
                requireNoPart(folder.path());
                destination.makeRoom(folder, "; choose another --out, or use");
                study.request().write(folder.path());
                Publisher publisher = new Publisher(study, folder.path(), terminal);
                for (int point = 0; point < study.sweep().size(); point++) {
                    publisher.add(point, merge(parts, study, point, study.folder(folder.path(), point), terminal));
                }
                publisher.finish();
            }
        }
        return ExitCode.OK;
    }

    private void requireNoPart(Path out) throws IOException {
        for (Path part : folders) {
            if (Files.isSameFile(part, out)) {
                throw new InputException(out + " is one of the parts; choose another --out");
            }
        }
    }

    /** The checkpoint lets --resume extend the merged run. */
    private static Results merge(List<Parts.Member> parts, Study study, int point, Path out, Terminal terminal)
            throws IOException {
        Scenario scenario = study.scenario(point);
        Plan plan = checkpoint(parts.get(0).folder(study.sweep(), point)).plan().whole();
        List<String> changed = scenario.changedParts(plan.fingerprint());
        if (!changed.isEmpty()) {
            throw new Location(parts.get(0).folder().resolve(ScenarioArchive.NAME), 0)
                    .error("this copy of the scenario differs in " + String.join(", ", changed) + " from the one that"
                            + " was run; repeat the command of the first part with --resume, which writes it again");
        }
        Tally tally = scenario.ensemble(plan.seed()).run(0, 0);
        ResultFolder.create(out);
        try (EventLog log =
                plan.events() ? new EventLog(out, 0, scenario.geometry().dimension()) : null) {
            for (Parts.Member part : parts) {
                Path folder = part.folder(study.sweep(), point);
                Checkpoint checkpoint = checkpoint(folder);
                tally = tally.plus(checkpoint.tally(scenario));
                if (log != null) {
                    log.addAll(folder, checkpoint.eventBytes());
                }
                if (!checkpoint.plan().version().equals(plan.version())) {
                    terminal.warn("versions " + plan.version() + " and "
                            + checkpoint.plan().version() + " drew these"
                            + " parts. The results are valid, but the seed alone will not reproduce them.");
                }
            }
            Checkpoint.write(out, plan, log == null ? 0 : log.commit(), tally);
        }
        return new Results(scenario, plan.seed(), tally);
    }

    private static Checkpoint checkpoint(Path folder) {
        return Checkpoint.in(folder).orElseThrow(() -> new InputException(folder + " has lost its checkpoint"));
    }
}
