package org.firstpassage.cli.run;

import java.io.IOException;
import java.nio.file.Path;
import org.firstpassage.cli.store.Part;
import org.firstpassage.cli.store.ResultFolder;
import org.firstpassage.scenario.input.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say where results go. */
final class Destination {
    private static final Path DEFAULT_PARENT = Path.of("results");

    @Option(names = "--out", paramLabel = "FOLDER", description = "Default: a new folder under results/.")
    private @Nullable Path out;

    @Option(names = "--overwrite", description = "Replace the results in the folder given by --out.")
    private boolean overwrite;

    boolean overwrites() {
        return overwrite;
    }

    /** Where an earlier run of this command wrote, if there was one. */
    Path earlier(Path scenario, Part part) {
        return out != null ? out : ResultFolder.lastInSeries(DEFAULT_PARENT, seriesName(scenario, part));
    }

    ResultFolder open(Path scenario, Part part, Terminal terminal) {
        return out != null
                ? ResultFolder.at(out, terminal::warn)
                : ResultFolder.nextInSeries(DEFAULT_PARENT, seriesName(scenario, part), terminal::warn);
    }

    /** Each part has a series of its own, so that the jobs of an array never meet. */
    private static String seriesName(Path scenario, Part part) {
        return String.valueOf(scenario.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "")
                + (part.isWhole() ? "" : ".part" + part.number() + "of" + part.count());
    }

    /** Deletes the results in a folder if --overwrite allows it, and otherwise refuses a folder that has any. */
    void makeRoom(ResultFolder folder, String advice) throws IOException {
        if (overwrite) {
            folder.clear();
        }
        folder.anyResult().ifPresent(found -> {
            throw new InputException(
                    folder.path() + " already holds " + found + advice + " --overwrite to replace those results");
        });
    }
}
