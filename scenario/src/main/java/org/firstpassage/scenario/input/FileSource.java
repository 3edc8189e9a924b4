package org.firstpassage.scenario.input;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Map;

/** A way to find the files that a scenario names. A name is as the scenario has it, with / between folders. */
@FunctionalInterface
public interface FileSource {
    /** Opens a file from its start. The same file may be opened several times. */
    InputStream open(String name) throws IOException;

    /** The files on disk, with names relative to the folder of a scenario. */
    static FileSource beside(Path scenario) {
        return name -> {
            Path file = scenario.resolveSibling(name);
            if (Files.isDirectory(file)) {
                throw new FileSystemException(file.toString(), null, "it is a folder");
            }
            return Files.newInputStream(file);
        };
    }

    /** Files held in memory, as a machine that cannot see the user's disk gets them. */
    static FileSource of(Map<String, byte[]> contents) {
        return name -> {
            byte[] bytes = contents.get(name);
            if (bytes == null) {
                throw new NoSuchFileException(name);
            }
            return new ByteArrayInputStream(bytes);
        };
    }
}
