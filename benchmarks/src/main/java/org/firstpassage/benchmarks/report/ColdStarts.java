package org.firstpassage.benchmarks.report;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** The goals that are times of a new process. Each case takes the fastest of a few runs. */
final class ColdStarts {
    private static final int RUNS = 5;
    private static final double FIRST_DRAW_MILLISECONDS = 150;
    private static final double TABLE_MILLISECONDS = 500;

    private static final List<List<String>> DRAWS = List.of(
            List.of("interval", "time", "0.3"),
            List.of("disk", "time", "0"),
            List.of("ball", "time", "0.5"),
            List.of("disk", "position", "0"),
            List.of("disk", "position", "0.9"),
            List.of("ball", "position", "0.9"),
            List.of("wedge", "position", "0.1"));

    private ColdStarts() {}

    static String firstDrawRow() throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        DoubleSummaryStatistics times = new DoubleSummaryStatistics();
        for (List<String> draw : DRAWS) {
            List<String> command = new ArrayList<>(
                    List.of(java, "-cp", System.getProperty("java.class.path"), FirstDraw.class.getName()));
            command.addAll(draw);
            double fastest = Double.POSITIVE_INFINITY;
            for (int run = 0; run < RUNS; run++) {
                fastest = Math.min(fastest, Double.parseDouble(output(command)));
            }
            times.accept(fastest);
        }
        String measured = Math.round(times.getMin()) + " to " + Math.round(times.getMax()) + " ms";
        return row("First draw after a cold class load", FIRST_DRAW_MILLISECONDS, measured, times.getMax());
    }

    static String escapeTableRow() throws IOException, InterruptedException {
        double fastest = Double.POSITIVE_INFINITY;
        for (int run = 0; run < RUNS; run++) {
            long before = System.nanoTime();
            output(List.of("./firstpassage", "table", "escape"));
            fastest = Math.min(fastest, (System.nanoTime() - before) * 1e-6);
        }
        return row("`./firstpassage table escape`", TABLE_MILLISECONDS, Math.round(fastest) + " ms", fastest);
    }

    private static String row(String text, double limit, String measured, double worst) {
        return Goal.row(text, "≤ " + Goal.rounded(limit) + " ms", measured, worst <= limit);
    }

    private static String output(List<String> command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0) {
            throw new IOException(command + " failed with status " + process.exitValue());
        }
        return output;
    }
}
