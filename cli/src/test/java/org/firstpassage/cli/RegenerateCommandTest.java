package org.firstpassage.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RegenerateCommandTest {
    @Test
    void storedResourcesAreWhatTheGeneratorsMake() {
        String out = Invocation.succeeding("table regenerate --check").out();
        assertTrue(out.contains("bessel/src") && out.contains("series-samplers/src"), out);
    }

    @Test
    void checkFailsOnADifferenceAndRegeneratingMendsIt(@TempDir Path tree) throws IOException {
        Invocation check = Invocation.of("table regenerate --check --sources", tree);
        assertEquals(1, check.status());
        List<String> files = check.out()
                .lines()
                .map(line -> line.replaceFirst("^differs +", ""))
                .toList();
        assertFalse(Files.exists(tree.resolve(files.get(0))));

        Invocation.succeeding("table regenerate --sources", tree);
        for (String file : files) {
            assertArrayEquals(Files.readAllBytes(Path.of("..", file)), Files.readAllBytes(tree.resolve(file)), file);
        }
    }
}
