package org.firstpassage.spark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.SparkConf;
import org.firstpassage.cli.Main;
import org.firstpassage.cli.run.Engine;
import org.firstpassage.cli.run.LocalEngine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Spark within the test's process. The script test-cluster tries separate processes, and kills one. */
class SparkEngineTest {
    private static final Engine.Factory SPARK =
            threads -> SparkEngine.of(settings().setMaster("local[8]"), threads);

    @TempDir
    Path folder;

    private static SparkConf settings() {
        return new SparkConf()
                .set("spark.ui.enabled", "false")
                .set("spark.driver.host", "127.0.0.1")
                .set("spark.driver.bindAddress", "127.0.0.1")
                .set("spark.log.level", "ERROR");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "../examples/cell-with-nucleus.toml --samples 3000 --seed -4 --events",
                "../examples/narrow-escape.toml --samples 2000 --sweep window=0.1..0.5:5 --set side=2",
                "../examples/oscillating-sink.toml --samples 5 --part 2/2 --events"
            })
    void filesAreThoseOfALocalRun(String arguments) throws IOException {
        Path local = folder.resolve("local");
        Path spark = folder.resolve("spark");
        assertEquals(run(LocalEngine::new, arguments, local, 0), run(SPARK, arguments, spark, 0));
        assertEquals(files(local), files(spark));
        assertFalse(files(local).isEmpty());
        for (Path file : files(local)) {
            assertEquals(-1, Files.mismatch(local.resolve(file), spark.resolve(file)), file.toString());
        }
    }

    @Test
    void sampleThatIsRefusedGivesTheMessageOfALocalRun() throws IOException {
        Path scenario = Files.writeString(folder.resolve("s.toml"), """
                diffusion = 1
                start = 0.5
                domain = {shape = "box", size = 1}
                rate.formula = "if(t > 50, -1, 0.2)"
                """);
        String local = run(LocalEngine::new, scenario.toString(), folder.resolve("out"), 2);
        assertEquals(local, run(SPARK, scenario.toString(), folder.resolve("out"), 2));
        assertFalse(Files.exists(folder.resolve("out")));
    }

    @Test
    void mistakesInTheCommandAreExplained() {
        String sink = "../examples/oscillating-sink.toml";
        String threads = run(SPARK, sink + " --threads 2", folder, 2);
        assertTrue(threads.contains("--total-executor-cores"), threads);
        String noMaster = run(given -> SparkEngine.of(settings(), given), sink, folder, 1);
        assertTrue(noMaster.startsWith("firstpassage: Spark did not start") && noMaster.contains("master"), noMaster);
    }

    /** Returns what the command wrote to standard error. */
    private static String run(Engine.Factory engines, String arguments, Path out, int status) {
        List<String> command = new ArrayList<>(List.of("run", "--out", out.toString()));
        command.addAll(List.of(arguments.split(" ")));
        StringWriter err = new StringWriter();
        int actual = Main.execute(
                engines, new PrintWriter(new StringWriter()), new PrintWriter(err), command.toArray(String[]::new));
        assertEquals(status, actual, err.toString());
        return err.toString();
    }

    private static List<Path> files(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(Files::isRegularFile)
                    .map(folder::relativize)
                    .sorted()
                    .toList();
        }
    }
}
