package org.firstpassage.cli.output;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import jdk.jfr.Recording;
import jdk.jfr.consumer.RecordedEvent;
import jdk.jfr.consumer.RecordingFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
    @TempDir
    Path folder;

    /** The flight recorder sees every sync of a file channel. */
    @Test
    @EnabledOnOs(OS.LINUX)
    void syncsTheDraftAndThenTheFolder() throws IOException {
        Path log = folder.resolve("syncs.jfr");
        try (Recording recording = new Recording()) {
            recording.enable("jdk.FileForce").withoutThreshold();
            recording.start();
            AtomicFile.writeText(folder.resolve("a"), out -> out.write("new"));
            recording.dump(log);
        }
        List<String> synced = RecordingFile.readAllEvents(log).stream()
                .sorted(Comparator.comparing(RecordedEvent::getStartTime))
                .map(event -> String.valueOf(event.getString("path")))
                .filter(path -> path.startsWith(folder.toString()))
                .limit(2)
                .toList();
        assertEquals(List.of(folder.resolve("a.part").toString(), folder.toString()), synced);
    }

    @Test
    void failureLeavesTheOldFile() throws IOException {
        Path file = Files.writeString(folder.resolve("a"), "old");
        assertThrows(
                IOException.class,
                () -> AtomicFile.writeText(file, out -> {
                    out.write("new");
                    throw new IOException("full");
                }));
        assertEquals("old", Files.readString(file));
        assertFalse(Files.exists(folder.resolve("a.part")));
    }
}
