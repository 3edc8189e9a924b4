package org.firstpassage.benchmarks;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;
import org.firstpassage.cli.Main;
import org.firstpassage.cli.run.LocalEngine;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** One row of {@code law --rows}, from the file to the text of its answer, with a new interval and start in each. */
@State(Scope.Thread)
public class RowsBenchmark {
    private static final int ROWS = 50_000;

    /** The law, then the names of the columns beside length and start. */
    @Param({"exit-time at", "position time,at", "hop time", "hop time,drift", "flux at,drift,exit"})
    public String task = "";

    private Path file = Path.of("");

    @Setup
    public void write() throws IOException {
        String[] columns = task.split(" ", -1)[1].split(",", -1);
        SplittableRandom random = new SplittableRandom(1);
        StringBuilder text = new StringBuilder("length,start,").append(String.join(",", columns));
        for (int row = 0; row < ROWS; row++) {
            double length = random.nextDouble(1, 2);
            text.append('\n').append(length).append(',').append(random.nextDouble(length));
            for (String column : columns) {
                text.append(',')
                        .append(
                                switch (column) {
                                    case "exit" -> random.nextBoolean() ? "lower" : "upper";
                                    case "drift" -> Double.toString(random.nextDouble(-2, 2));
                                    default -> Double.toString(random.nextDouble(0.01, 1));
                                });
            }
        }
        file = Files.writeString(Files.createTempFile("rows", ".csv"), text);
    }

    @TearDown
    public void delete() throws IOException {
        Files.delete(file);
    }

    @Benchmark
    @OperationsPerInvocation(ROWS)
    public void row() {
        PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
        String law = task.split(" ", -1)[0];
        if (Main.execute(LocalEngine::new, nowhere, nowhere, "law", "interval", law, "--rows", file.toString()) != 0) {
            throw new IllegalStateException("the command failed for " + task);
        }
    }
}
