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
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The manual's code runs and prints what the manual says, and its links lead somewhere. */
class DocumentationTest {
    private static final Path ROOT = Path.of("..");

    private static final String IMPORT = "(?m)^(import [\\w.* ]+;)";

    /** Each block stands alone, with its own imports. What it prints begins as the comment on that line does. */
    @Test
    void theJavaRuns(@TempDir Path folder) throws IOException, ReflectiveOperationException {
        List<String> names = new ArrayList<>();
        List<String> blocks = new ArrayList<>();
        List<String> arguments = new ArrayList<>(
                List.of("-proc:none", "-encoding", "UTF-8", "-cp", System.getProperty("java.class.path")));
        for (Path page : pages()) {
            for (String code : groups("(?s)```java\\R(.*?)```", Files.readString(page))) {
                String name = page.getFileName().toString().replaceAll("\\W", "_") + blocks.size();
                names.add(name);
                blocks.add(code);
                arguments.add(Files.writeString(folder.resolve(name + ".java"), program(name, code))
                        .toString());
            }
        }
        assertFalse(blocks.isEmpty());
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        int status = ToolProvider.getSystemJavaCompiler().run(null, errors, errors, arguments.toArray(String[]::new));
        assertEquals(0, status, errors.toString(UTF_8));

        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
            for (int i = 0; i < blocks.size(); i++) {
                assertPrints(groups("println.*// (.*)", blocks.get(i)), loader.loadClass(names.get(i)));
            }
        }
    }

    /** Another JDK or processor may draw other samples, so the numbers need only agree within their errors. */
    @Test
    void theFirstScenarioGivesWhatTheReadmeShows(@TempDir Path folder) throws IOException {
        String readme = Files.readString(ROOT.resolve("README.md"));
        Path scenario = Files.writeString(
                folder.resolve("cell.toml"),
                groups("(?s)```toml\\R(.*?)```", readme).get(0));
        String printed = Invocation.succeeding("run", scenario, "--samples 3000 --out", folder.resolve("out"))
                .out();

        String table = "(?s)(  survived .*?Errors are standard errors)";
        String shown = groups(table, readme).get(0);
        String drawn = groups(table, printed).get(0);
        assertEquals(shown.replaceAll("[\\d. ]", ""), drawn.replaceAll("[\\d. ]", ""));
        List<String> expected = groups("(\\S+) \\+/-", shown);
        List<String> actual = groups("(\\S+) \\+/-", drawn);
        List<String> errors = groups("\\+/- (\\S+)", drawn);
        for (int i = 0; i < expected.size(); i++) {
            assertEquals(
                    Double.parseDouble(expected.get(i)),
                    Double.parseDouble(actual.get(i)),
                    5 * Double.parseDouble(errors.get(i)),
                    printed);
        }
    }

    @Test
    void everyLinkLeadsToAFileAndAHeading() throws IOException {
        List<String> broken = new ArrayList<>();
        for (Path page : pages()) {
            for (String link : groups("\\]\\((?!https?:)([^)\\s]+)\\)", prose(page))) {
                String[] parts = link.split("#", 2);
                Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
                if (!Files.exists(target)
                        || (parts.length > 1 && !anchors(target).contains(parts[1]))) {
                    broken.add(page + ": " + link);
                }
            }
        }
        assertEquals(List.of(), broken);
    }

    private static String program(String name, String code) {
        return String.join("\n", groups(IMPORT, code))
                + "\npublic class " + name + " { public static void run(java.io.PrintStream out) {"
                + code.replaceAll(IMPORT, "").replace("System.out", "out") + "} }";
    }

    private static void assertPrints(List<String> expected, Class<?> program) throws ReflectiveOperationException {
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        program.getMethod("run", PrintStream.class).invoke(null, new PrintStream(output, true, UTF_8));
        List<String> printed = output.toString(UTF_8).lines().toList();
        assertEquals(expected.size(), printed.size(), program.getName());
        for (int i = 0; i < expected.size(); i++) {
            assertTrue(
                    printed.get(i).startsWith(expected.get(i)),
                    program.getName() + " prints " + printed.get(i) + " for " + expected.get(i));
        }
    }

    private static List<Path> pages() throws IOException {
        List<Path> pages = new ArrayList<>(List.of(ROOT.resolve("README.md"), ROOT.resolve("CHANGELOG.md")));
        for (String folder : List.of("docs", "examples", "reference")) {
            try (Stream<Path> files = Files.walk(ROOT.resolve(folder), 2)) {
                files.filter(file -> file.toString().endsWith(".md")).sorted().forEach(pages::add);
            }
        }
        return pages;
    }

    /** The names that GitHub gives to the headings of a page. */
    private static List<String> anchors(Path page) throws IOException {
        return groups("(?m)^#+ (.*)", prose(page)).stream()
                .map(heading -> heading.toLowerCase(Locale.ROOT)
                        .replaceAll("(?U)[^\\w -]", "")
                        .replace(' ', '-'))
                .toList();
    }

    private static String prose(Path page) throws IOException {
        return Files.readString(page).replaceAll("(?s)```.*?```", "");
    }

    private static List<String> groups(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }
}
