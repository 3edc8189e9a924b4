package org.firstpassage.cli.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.firstpassage.scenario.input.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultFolderTest {
    @TempDir
    Path parent;

    @Test
    void eachRunGetsAFreshFolderAndResumingTakesTheLast() throws IOException {
        assertEquals("sink", use("sink", true));
        assertEquals("sink-2", use("sink-2", false));
        assertEquals("sink.run2", use("sink", false));
        assertEquals("sink.run3", use("sink", false));
        assertEquals("sink.run3", use("sink", true));
    }

    @Test
    void folderInUseIsRefusedAndAnUnusedOneGoes() throws IOException {
        try (ResultFolder first = ResultFolder.at(parent.resolve("out"))) {
            assertThrows(InputException.class, () -> ResultFolder.at(first.path()));
        }
        assertFalse(Files.exists(parent.resolve("out")));
    }

    private String use(String name, boolean resume) throws IOException {
        try (ResultFolder folder = ResultFolder.inSeries(parent, name, resume)) {
            Files.writeString(folder.file(ResultFolder.CURVES), "t");
            return folder.path().getFileName().toString();
        }
    }
}
