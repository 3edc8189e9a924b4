package org.firstpassage.cli.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;
import java.util.concurrent.ConcurrentSkipListMap;
import org.firstpassage.cli.report.ResultFiles;
import org.firstpassage.cli.report.Results;
import org.firstpassage.cli.report.Summary;
import org.firstpassage.cli.sweep.SweepFiles;
import org.firstpassage.cli.sweep.SweepRow;

/** Writes the results of a study, however its samples were drawn. Thread-safe. */
final class Publisher {
    private final Study study;
    private final Path folder;
    private final Terminal terminal;
    private final SortedMap<Integer, SweepRow> rows = new ConcurrentSkipListMap<>();
    private volatile String summary = "";

    Publisher(Study study, Path folder, Terminal terminal) {
        this.study = study;
        this.folder = folder;
        this.terminal = terminal;
    }

    /** The points of a sweep get their tables at once, and share one report at the end. */
    void add(int point, Results results) throws IOException {
        boolean single = study.sweep().isNone();
        ResultFiles.write(results, study.folder(folder, point), single, terminal::warn);
        if (single) {
            summary = Summary.text(results);
        } else {
            rows.put(point, new SweepRow(results));
        }
    }

    /** Ends the study, once every point is added. */
    void finish() throws IOException {
        if (!study.sweep().isNone()) {
            SweepFiles files = new SweepFiles(
                    study.source(), study.request().settings(), study.sweep(), List.copyOf(rows.values()));
            files.write(folder, terminal::warn);
            summary = files.summary();
        }
        terminal.out().print(summary + "Results are in " + folder + "\n");
    }
}
