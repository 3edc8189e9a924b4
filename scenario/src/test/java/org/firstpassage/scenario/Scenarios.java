package org.firstpassage.scenario;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.firstpassage.kmc.Estimate;
import org.firstpassage.scenario.input.FileSource;
import org.firstpassage.scenario.input.InputException;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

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

    /** A file of the test resources, below this package. */
    public static byte[] resource(String name) {
        try (InputStream in = Objects.requireNonNull(Scenarios.class.getResourceAsStream(name), name)) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The outer boundary and the holes that are simulated. */
    public static Polygon polygon(Scenario scenario) {
        GeometryFactory factory = new GeometryFactory();
        List<LinearRing> rings = scenario.outline().rings().stream()
                .map(ring -> factory.createLinearRing(Stream.concat(ring.stream(), Stream.of(ring.get(0)))
                        .map(corner -> new Coordinate(corner.x(), corner.y()))
                        .toArray(Coordinate[]::new)))
                .toList();
        return factory.createPolygon(rings.get(0), rings.stream().skip(1).toArray(LinearRing[]::new));
    }

    public static void assertRefused(String expected, String lines, Object... files) {
        String message = assertThrows(
                        InputException.class, () -> read(lines, files).ensemble(1))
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
