package org.firstpassage.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What needs a process of its own: pipes, signals and a machine without fonts. */
@EnabledOnOs(OS.LINUX)
@Timeout(120)
class ProcessTest {
    private static final String EXAMPLE =
            Invocation.EXAMPLES.resolve("oscillating-sink.toml").toString();

    @TempDir
    Path out;

    @Test
    void closedPipeEndsQuietly() throws IOException, InterruptedException {
        Process process = start("-Xmx128m", "law", "interval", "exit-time", "--sample", "1e15");
        process.getInputStream().readNBytes(10);
        process.getInputStream().close();
        assertEquals("", errors(process));
        assertEquals(0, process.waitFor());
    }

    @Test
    void signalSavesTheRun() throws IOException, InterruptedException {
        Process process = start("-Xmx128m", "run", EXAMPLE, "--samples", "1e15", "--events", "--out", out.toString());
        try {
            Path events = out.resolve("events.csv");
            while (process.isAlive() && !(Files.exists(events) && Files.size(events) > 1_000)) {
                Thread.sleep(20);
            }
            process.toHandle().destroy();
            String message = errors(process);
            long saved = Files.readAllLines(events).size() - 1;
            assertTrue(message.contains("Stopped with " + saved + " of"), message);
            process.waitFor();
            Invocation resumed =
                    Invocation.succeeding("run", Path.of(EXAMPLE), "--resume --samples", saved + 1, "--out", out);
            assertTrue(resumed.err().contains("at " + saved + " of"), resumed.err());
        } finally {
            process.destroyForcibly();
        }
    }

    @Test
    void numbersAreWrittenWithoutGraphics() throws IOException, InterruptedException {
        Process process =
                start("--limit-modules=java.base,java.sql", "run", EXAMPLE, "--samples", "10", "--out", out.toString());
        String warning = errors(process);
        assertEquals(0, process.waitFor(), warning);
        assertTrue(warning.contains("the report lacks pictures"), warning);
        assertEquals(201, Files.readAllLines(out.resolve("curves.csv")).size());
        assertTrue(Files.readString(out.resolve("report.html")).contains("<h2>Scenario</h2>"));
    }

    private static Process start(String javaOption, String... arguments) throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        List<String> command = new ArrayList<>(List.of(java, javaOption, "-XX:TieredStopAtLevel=1"));
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command);
        // Java would announce these on standard error.
        builder.environment().keySet().removeIf(name -> name.matches("JAVA_TOOL_OPTIONS|.*_JAVA_OPTIONS"));
        return builder.start();
    }

    private static String errors(Process process) throws IOException {
        return new String(process.getErrorStream().readAllBytes(), UTF_8);
    }
}
