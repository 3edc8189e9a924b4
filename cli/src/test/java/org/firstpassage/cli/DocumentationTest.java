package org.firstpassage.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The Java in the docs compiles and runs, and what it prints begins as the comment on that line does. */
class DocumentationTest {
    private static final String PROGRAM = """
            import org.apache.commons.rng.*;
            import org.apache.commons.rng.simple.*;
            import org.firstpassage.bessel.*;
            import org.firstpassage.kmc.*;
            import org.firstpassage.series.*;
            public class Page { public static void run(java.io.PrintStream out) { {%s} } }
            """;

    @ParameterizedTest
    @ValueSource(strings = {"README.md", "docs/library.md", "docs/kmc.md", "docs/results.md"})
    void theCodeRuns(String page, @TempDir Path folder) throws IOException, ReflectiveOperationException {
        String code = String.join("} {", groups("(?s)```java\\R(.*?)```", Files.readString(Path.of("..", page))));
        String imports = String.join("\n", groups("(?m)(import [\\w.* ]+;)", code));
        String statements = code.replaceAll("import [\\w.* ]+;", "").replace("System.out", "out");
        Path source = Files.writeString(folder.resolve("Page.java"), imports + PROGRAM.formatted(statements));
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        int status = ToolProvider.getSystemJavaCompiler()
                .run(
                        null,
                        output,
                        output,
                        "-proc:none",
                        "-encoding",
                        "UTF-8",
                        "-cp",
                        System.getProperty("java.class.path"),
                        source.toString());
        assertEquals(0, status, output.toString(UTF_8));

        output.reset();
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
            loader.loadClass("Page")
                    .getMethod("run", PrintStream.class)
                    .invoke(null, new PrintStream(output, true, UTF_8));
        }
        List<String> promised = groups("println.*// (.*)", code);
        List<String> printed = output.toString(UTF_8).lines().toList();
        assertFalse(promised.isEmpty());
        assertEquals(promised.size(), printed.size());
        for (int i = 0; i < promised.size(); i++) {
            assertTrue(printed.get(i).startsWith(promised.get(i)), printed.get(i) + " for " + promised.get(i));
        }
    }

    private static List<String> groups(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }
}
