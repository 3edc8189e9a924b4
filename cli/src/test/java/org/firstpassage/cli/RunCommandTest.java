package org.firstpassage.cli;

import static org.firstpassage.cli.Invocation.succeeding;
import static org.firstpassage.cli.Invocation.summary;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RunCommandTest {
    private static final Path FORMAT_1 = Path.of("src/test/resources/format-1");
    private static final String SCENARIO = """
            # <script>alert(1)</script> & more
            diffusion = 1
            start = 0.25
            samples = 700
            domain = {shape = "box", size = 1}
            walls.default = "absorbing"
            rate.formula = "8 * x"
            observe = {until = 0.2, every = 0.05}
            """;

    @TempDir
    Path folder;

    private Path scenario;
    private Path out;

    @BeforeEach
    void writeScenario() throws IOException {
        scenario = Files.writeString(folder.resolve("s.toml"), SCENARIO);
        out = folder.resolve("out");
    }

    @Test
    void brokenAndExtendedRunGivesTheFilesOfAnUnbrokenOne() throws IOException {
        Path unbroken = folder.resolve("unbroken");
        succeeding("run", scenario, "--events --seed 5 --samples 2500 --threads 1 --out", unbroken);

        succeeding("run", scenario, "--events --seed 5 --resume --out", out);
        // What kill -9 leaves behind: events past the checkpoint, and half a new checkpoint.
        Files.writeString(out.resolve("events.csv"), "701,absorbed,0.0", StandardOpenOption.APPEND);
        Files.writeString(out.resolve("checkpoint.bin.part"), "firstpass");
        Locale before = Locale.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag("ar-EG"));
            succeeding("run", scenario, "--resume --samples 2.5e3 --threads 3 --out", out);
        } finally {
            Locale.setDefault(before);
        }
        for (String file :
                List.of("curves.csv", "cells.csv", "summary.json", "report.html", "events.csv", "checkpoint.bin")) {
            assertEquals(-1, Files.mismatch(unbroken.resolve(file), out.resolve(file)), file);
        }
    }

    @Test
    void eventsAreInOrderAndMatchTheSummary() throws IOException {
        succeeding("run", scenario, "--events --out", out);
        List<String> lines = Files.readAllLines(out.resolve("events.csv"));
        assertEquals("sample,outcome,t,x,wall", lines.get(0));
        assertEquals(701, lines.size());
        for (int i = 1; i < lines.size(); i++) {
            String row = i + ",(survived,0.2,[^,]+,|annihilated,[^,]+,[^,]+,|absorbed,[^,]+,(0.0,x-min|1.0,x-max))";
            assertTrue(lines.get(i).matches(row), lines.get(i));
        }
        assertEquals(
                summary(out, "x-max"),
                lines.stream().filter(line -> line.endsWith("x-max")).count());

        String report = Files.readString(out.resolve("report.html"));
        assertTrue(report.contains("&lt;script&gt;alert(1)&lt;/script&gt; &amp; more"));
        assertFalse(report.contains("<script") || report.contains("http://") || report.contains("https://"));
    }

    @Test
    void resultsAreNeverOverwrittenUnasked() throws IOException {
        succeeding("run", scenario, "--out", out);
        Invocation.of("run", scenario, "--out", out).assertRefused("already holds");
        Invocation.of("run", scenario, "--resume --seed 9 --out", out).assertRefused("has the seed 1, not 9");
        Invocation.of("run", scenario, "--resume --samples 5 --out", out).assertRefused("already holds 700 samples");
        Invocation.of("run", scenario, "--resume --events --out", out).assertRefused("began without --events");
        Files.writeString(scenario, SCENARIO.replace("8 * x", "9 * x"));
        Invocation.of("run", scenario, "--resume --out", out).assertRefused("has changed in [rate]");
        Files.writeString(scenario, SCENARIO.replace("700", "800 # more"));
        succeeding("run", scenario, "--resume --out", out);
        assertEquals(800, summary(out, "samples"));

        Path checkpoint = out.resolve("checkpoint.bin");
        byte[] bytes = Files.readAllBytes(checkpoint);
        bytes[bytes.length - 9] ^= 1;
        Files.write(checkpoint, bytes);
        Invocation.of("run", scenario, "--resume --out", out).assertRefused("is damaged");
        bytes["firstpassage checkpoint\n".length() + 3] = 3;
        Files.write(checkpoint, bytes);
        Invocation.of("run", scenario, "--resume --out", out).assertRefused("format version 3");
        Files.delete(checkpoint);
        Invocation.of("run", scenario, "--resume --out", out).assertRefused("but no checkpoint");

        succeeding("run", scenario, "--overwrite --samples 1 --out", out);
        assertEquals(1, summary(out, "samples"));
    }

    /** The exact method takes some hops for each vertex of a reflecting outline, and folded hops do not. */
    @Test
    void finelyTracedOutlineGetsTheHintOfATolerance() throws IOException {
        Files.write(
                folder.resolve("circle.csv"),
                IntStream.range(0, 2000)
                        .mapToObj(i -> Math.cos(Math.PI * i / 1000) + "," + Math.sin(Math.PI * i / 1000))
                        .toList());
        String exact = """
                diffusion = 1
                start = [0, 0]
                samples = 2
                domain = {shape = "polygon", vertices = "circle.csv"}
                observe = {until = 0.5, paths = 0}
                """;
        Files.writeString(scenario, exact);
        String advice = succeeding("run", scenario, "--out", out).err();
        assertTrue(advice.startsWith("note: tolerance = 0.001 under [accuracy]"), advice);
        Files.writeString(scenario, exact + "accuracy.tolerance = 1e-4");
        assertEquals("", succeeding("run", scenario, "--overwrite --out", out).err());
    }

    @Test
    void unwritableFolderIsReportedFirst() {
        Invocation.of("run", scenario, "--samples 1e15 --out", scenario.resolve("out"))
                .assertRefused("cannot write to the folder");
    }

    /** The files in format-1 were written by release 1.0.0. Never make them anew: every release must open them. */
    @Test
    void opensTheFirstFormatOfCheckpointAndScenario() throws IOException {
        Files.copy(
                FORMAT_1.resolve("checkpoint.bin"), Files.createDirectory(out).resolve("checkpoint.bin"));
        succeeding("run", FORMAT_1.resolve("scenario.toml"), "--resume --out", out);
        assertEquals(Files.readString(FORMAT_1.resolve("curves.csv")), Files.readString(out.resolve("curves.csv")));
        assertEquals(Files.readString(FORMAT_1.resolve("cells.csv")), Files.readString(out.resolve("cells.csv")));
        succeeding("run", FORMAT_1.resolve("scenario.toml"), "--resume --samples 1100 --out", out);
        assertEquals(1100, summary(out, "samples"));
    }

    /** Release 1.0.0 wrote these too, and reported the counts. Other processors have another Math.exp(1). */
    @ParameterizedTest
    @ValueSource(strings = {"jdk-17", "jdk-25"})
    @EnabledOnOs(architectures = {"amd64", "x86_64"})
    void opensFirstCheckpointsWhoseConstantsWereRoundedOtherwise(String jdk) throws IOException {
        Path stored = Path.of("src/test/resources/format-1-rounding");
        Folders.copy(stored.resolve(jdk), out);
        String text = Files.readString(stored.resolve("scenario.toml"));
        Files.writeString(scenario, text.replace("4 * tanh(0.7)", "4 * tanh(0.7000001)"));
        Invocation.of("run", scenario, "--resume --out", out).assertRefused("has changed in [observe]");

        Files.writeString(scenario, text);
        succeeding("run", scenario, "--resume --out", out);
        assertEquals(180, summary(out, "annihilated", "count"));
        assertEquals(197, summary(out, "absorbed", "count"));
        succeeding("run", scenario, "--resume --samples 600 --out", out);
        assertEquals(600, summary(out, "samples"));
    }
}
