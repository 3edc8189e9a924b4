package org.firstpassage.cli.store;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.firstpassage.scenario.input.InputException;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultFolderTest {
    @TempDir
    Path parent;

    @Test
    void eachRunGetsAFreshFolderAndResumingTakesTheLast() throws IOException {
        assertEquals(parent.resolve("sink"), ResultFolder.lastInSeries(parent, "sink"));
        assertEquals("sink", use("sink"));
        assertEquals("sink-2", use("sink-2"));
        assertEquals("sink.run2", use("sink"));
        assertEquals("sink.run3", use("sink"));
        assertEquals(parent.resolve("sink.run3"), ResultFolder.lastInSeries(parent, "sink"));
    }

    @Test
    void folderInUseIsRefusedAndAnUnusedOneGoes() throws IOException {
        try (ResultFolder first = ResultFolder.at(parent.resolve("out"), Assertions::fail)) {
            assertThrows(InputException.class, () -> ResultFolder.at(first.path(), Assertions::fail));
        }
        assertFalse(Files.exists(parent.resolve("out")));
    }

    @Test
    void fileSystemWithoutLocksGivesAWarning() throws IOException {
        List<String> warnings = new ArrayList<>();
        new FolderLock(parent, warnings::add, channel -> {
                    throw new IOException("No locks available");
                })
                .close();
        assertEquals(1, warnings.size());
        assertTrue(warnings.get(0).startsWith("cannot lock " + parent + " (No locks available)"), warnings.get(0));
    }

    @Test
    void lockOnAFileThatWasRemovedMeanwhileDoesNotCount() {
        assertThrows(
                InputException.class,
                () -> new FolderLock(
                        parent, Assertions::fail, channel -> Files.deleteIfExists(parent.resolve(".lock"))));
    }

    private String use(String name) throws IOException {
        try (ResultFolder folder = ResultFolder.nextInSeries(parent, name, Assertions::fail)) {
            Files.writeString(folder.path().resolve("curves.csv"), "t");
            return folder.path().getFileName().toString();
        }
    }
}
