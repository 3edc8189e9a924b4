package org.firstpassage.cli.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.firstpassage.cli.output.AtomicFile;
import org.firstpassage.scenario.input.InputException;

/** The files that a finished run leaves in its folder. */
public final class ResultFiles {
    public static final String REPORT = "report.html";

    private static final String CURVES = "curves.csv";
    private static final String CELLS = "cells.csv";
    private static final String TARGETS = "targets.csv";
    private static final String TIMES = "times.csv";
    private static final String MAPS = "maps.csv";
    private static final String PATHS = "paths.csv";
    private static final String SUMMARY = "summary.json";

    /** Every file that may be written, so that --overwrite knows what to remove. */
    public static final List<String> NAMES = List.of(CURVES, CELLS, TARGETS, TIMES, MAPS, PATHS, SUMMARY, REPORT);

    private ResultFiles() {}

    /** The numbers come first, so that nothing that goes wrong with the pictures can cost them. */
    public static void write(Results results, Path folder, boolean withReport, Consumer<String> warnings)
            throws IOException {
        ResultTables tables = new ResultTables(results);
        AtomicFile.writeText(folder.resolve(CURVES), tables::writeCurves);
        AtomicFile.writeText(folder.resolve(CELLS), tables::writeCells);
        AtomicFile.writeText(folder.resolve(TARGETS), tables::writeTargets);
        AtomicFile.writeText(folder.resolve(TIMES), tables::writeTimes);
        AtomicFile.writeText(folder.resolve(MAPS), tables::writeMaps);
        AtomicFile.writeText(folder.resolve(SUMMARY), json -> json.write(Summary.json(results)));
        List<SamplePaths.Trace> paths = paths(results, warnings);
        AtomicFile.writeText(folder.resolve(PATHS), csv -> SamplePaths.write(paths, results, csv));
        if (withReport) {
            AtomicFile.writeText(folder.resolve(REPORT), html -> new Report(results, paths, html, warnings).write());
        } else {
            // An earlier report would no longer match the numbers.
            Files.deleteIfExists(folder.resolve(REPORT));
        }
    }

    /** A path may find a fault of the rate that no sample met. */
    private static List<SamplePaths.Trace> paths(Results results, Consumer<String> warnings) {
        try {
            return SamplePaths.of(results);
        } catch (IllegalArgumentException | InputException e) {
            warnings.accept("the sample paths are left out: " + e.getMessage());
            return List.of();
        }
    }
}
