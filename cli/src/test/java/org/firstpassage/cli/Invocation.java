package org.firstpassage.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.firstpassage.cli.run.Engine;
import org.firstpassage.cli.run.LocalEngine;

/** One command, run within the test's own process. */
record Invocation(int status, String out, String err) {
    static final Path EXAMPLES = Path.of("../examples");
    static final Path REFERENCE = Path.of("../reference");

    /** Text is split at its spaces; a path is one argument. */
    static Invocation of(Object... parts) {
        return on(LocalEngine::new, parts);
    }

    static Invocation on(Engine.Factory engines, Object... parts) {
        String[] arguments = Arrays.stream(parts)
                .flatMap(part -> part instanceof String text ? Stream.of(text.split(" ")) : Stream.of(part.toString()))
                .filter(argument -> !argument.isEmpty())
                .toArray(String[]::new);
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Main.execute(engines, new PrintWriter(out), new PrintWriter(err), arguments);
        return new Invocation(status, out.toString(), err.toString());
    }

    static Invocation succeeding(Object... parts) {
        Invocation invocation = of(parts);
        assertEquals(0, invocation.status, invocation.err);
        return invocation;
    }

    void assertRefused(String expected) {
        assertEquals(2, status, err);
        assertTrue(err.contains(expected), err);
        assertFalse(err.contains("Exception") || err.contains("\tat "), err);
        assertEquals("", out);
    }

    /** The rows of a CSV table of numbers, without its header. */
    static List<double[]> rows(String csv) {
        return csv.lines()
                .skip(1)
                .map(line -> Arrays.stream(line.split(","))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
    }

    /** A number in summary.json, found by the keys that lead to it. */
    static double summary(Path folder, String... keys) throws IOException {
        Matcher number = Pattern.compile("(?s)\"" + String.join("\":.*?\"", keys) + "\": ([-0-9.e]+)")
                .matcher(Files.readString(folder.resolve("summary.json")));
        assertTrue(number.find(), String.join(".", keys));
        return Double.parseDouble(number.group(1));
    }
}
