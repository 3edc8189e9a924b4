package org.firstpassage.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;

/** A library that is added to the runnable jar fails this test until THIRD-PARTY.txt has its notice. */
class RunnableJarIT {
    @Test
    void everyLibraryHasItsNoticeAndEveryNoticeItsLibrary() throws IOException {
        try (ZipFile jar = new ZipFile("target/firstpassage.jar")) {
            List<String> listed = Pattern.compile("(?m)^Packages: (.*)$")
                    .matcher(text(jar, "META-INF/THIRD-PARTY.txt"))
                    .results()
                    .flatMap(line -> Pattern.compile(", ").splitAsStream(line.group(1)))
                    .toList();
            Set<String> unlisted = new TreeSet<>();
            Set<String> unused = new TreeSet<>(listed);
            jar.stream()
                    .map(entry -> entry.getName().replaceFirst("^META-INF/versions/\\d+/", ""))
                    .filter(name -> name.endsWith(".class") && !name.startsWith("org/firstpassage/"))
                    .map(name -> name.substring(0, name.lastIndexOf('/') + 1).replace('/', '.'))
                    .forEach(name -> {
                        List<String> notices = listed.stream()
                                .filter(prefix -> name.startsWith(prefix + "."))
                                .toList();
                        notices.forEach(unused::remove);
                        if (notices.isEmpty()) {
                            unlisted.add(name);
                        }
                    });
            assertEquals(Set.of(), unlisted, "packages with no notice");
            assertEquals(Set.of(), unused, "notices with no package");
            assertTrue(text(jar, "META-INF/LICENSE").contains("Apache License"));
            assertTrue(text(jar, "META-INF/NOTICE").contains("Apache Commons Numbers"));
        }
    }

    private static String text(ZipFile jar, String name) throws IOException {
        return new String(jar.getInputStream(jar.getEntry(name)).readAllBytes(), UTF_8);
    }
}
