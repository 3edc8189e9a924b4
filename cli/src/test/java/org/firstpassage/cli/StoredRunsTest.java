package org.firstpassage.cli;

import static org.firstpassage.cli.Folders.sweepColumn;
import static org.firstpassage.cli.Invocation.succeeding;
import static org.firstpassage.cli.Invocation.summary;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Release 1.1.0 wrote the files in format-2. Never make them anew: every later release must open them. */
class StoredRunsTest {
    private static final Path STORED = Path.of("src/test/resources/format-2");

    @TempDir
    Path out;

    @ParameterizedTest
    @CsvSource({"outline, trap", "open, sink", "periodic, y-min"})
    void runOpensWholeAndGoesOn(String name, String target) throws IOException {
        Path stored = STORED.resolve(name);
        Files.copy(stored.resolve("checkpoint.bin"), out.resolve("checkpoint.bin"));
        succeeding("run", stored.resolve("scenario.toml"), "--resume --out", out);
        for (String key : List.of("share", "mean_time", "mean_time_se")) {
            assertEquals(summary(stored, "targets", target, key), summary(out, "targets", target, key), key);
        }
        assertEquals(Files.readString(stored.resolve("maps.csv")), Files.readString(out.resolve("maps.csv")));
        succeeding("run", stored.resolve("scenario.toml"), "--resume --samples 110 --out", out);
        assertEquals(110, summary(out, "samples"));
    }

    @Test
    void partsOfASweepMergeAndGoOn() throws IOException {
        Path stored = STORED.resolve("ball");
        succeeding("merge", stored.resolve("part-2"), stored.resolve("part-1"), "--out", out);
        for (String column :
                List.of("kappa", "annihilated.share", "targets.pore.share", "targets.nucleus.mean_time", "tolerance")) {
            assertArrayEquals(sweepColumn(stored, column), sweepColumn(out, column), column);
        }
        succeeding("run", stored.resolve("scenario.toml"), "--resume --samples 50 --out", out);
        assertEquals(
                51, Files.readAllLines(out.resolve("points/kappa=4/events.csv")).size());
    }
}
