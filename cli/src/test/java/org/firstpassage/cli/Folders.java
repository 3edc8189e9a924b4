package org.firstpassage.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Copies, compares and reads the folders of runs. */
final class Folders {
    private Folders() {}

    /** Both hold the same files with the same bytes, at any depth. */
    static void assertSame(Path expected, Path actual) throws IOException {
        assertFalse(files(expected).isEmpty());
        assertEquals(files(expected), files(actual));
        for (Path file : files(expected)) {
            assertEquals(-1, Files.mismatch(expected.resolve(file), actual.resolve(file)), file.toString());
        }
    }

    static List<Path> files(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(Files::isRegularFile)
                    .map(folder::relativize)
                    .sorted()
                    .toList();
        }
    }

    static Path copy(Path from, Path to) throws IOException {
        for (Path file : files(from)) {
            Files.createDirectories(to.resolve(file).getParent());
            Files.copy(from.resolve(file), to.resolve(file));
        }
        return to;
    }

    /** A column of sweep.csv, with NaN for an empty cell. */
    static double[] sweepColumn(Path folder, String name) throws IOException {
        List<String> lines = Files.readAllLines(folder.resolve("sweep.csv"));
        int column = List.of(lines.get(0).split(",")).indexOf(name);
        assertFalse(column < 0, lines.get(0));
        return lines.stream()
                .skip(1)
                .map(line -> line.split(",", -1)[column])
                .mapToDouble(cell -> cell.isEmpty() ? Double.NaN : Double.parseDouble(cell))
                .toArray();
    }
}
