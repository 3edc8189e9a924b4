package org.firstpassage.scenario;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.firstpassage.kmc.Estimate;
import org.firstpassage.scenario.input.FileSource;
import org.firstpassage.scenario.input.InputException;

/** Scenarios and files in memory, with | for a new line. */
public final class Scenarios {
    private Scenarios() {}

    /** The files are given as pairs of a name and its content, which is text or bytes. */
    public static ScenarioSource source(String lines, Object... files) {
        Map<String, byte[]> contents = new HashMap<>();
        for (int i = 0; i < files.length; i += 2) {
            contents.put(
                    (String) files[i],
                    files[i + 1] instanceof byte[] bytes
                            ? bytes
                            : ((String) files[i + 1]).replace('|', '\n').getBytes(UTF_8));
        }
        return ScenarioSource.of(Path.of("s.toml"), lines.replace('|', '\n'), FileSource.of(contents));
    }

    public static Scenario read(String lines, Object... files) {
        return source(lines, files).read();
    }

    public static void assertRefused(String expected, String lines, Object... files) {
        String message = assertThrows(InputException.class, () -> read(lines, files).ensemble(1))
                .getMessage();
        assertTrue(String.valueOf(message).contains(expected), message);
    }

    /** An empty expectation asks for no notes at all. */
    public static void assertNote(String expected, Scenario scenario) {
        String notes = String.join("\n", scenario.notes());
        assertTrue(expected.isEmpty() ? notes.isEmpty() : notes.contains(expected), notes);
    }

    /** A right program misses 4.5 standard errors once in 150,000 checks. */
    public static void assertAgrees(double expected, Estimate estimate) {
        assertEquals(expected, estimate.value(), 4.5 * estimate.standardError());
    }
}
