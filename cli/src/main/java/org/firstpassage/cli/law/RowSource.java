package org.firstpassage.cli.law;

import java.io.FileInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.firstpassage.scenario.input.FileSource;
import org.firstpassage.scenario.input.InputFile;
import org.firstpassage.scenario.input.Location;

/** Opens a file of problems, which may be a pipe whose writer waits for each answer before the next question. */
final class RowSource implements FileSource {
    private final Path path;
    private Runnable beforeWaiting = () -> {};

    RowSource(Path path) {
        this.path = path;
    }

    InputFile file() {
        Path shown = isStandardInput() ? Path.of("standard input") : path;
        return new InputFile(this, shown.toString(), shown, new Location(shown, 0));
    }

    /** Sets what to do whenever the next read may block. */
    void beforeWaiting(Runnable action) {
        beforeWaiting = action;
    }

    @Override
    public InputStream open(String name) throws IOException {
        if (!isStandardInput() && (!Files.isReadable(path) || Files.isDirectory(path) || Files.isRegularFile(path))) {
            return FileSource.beside(path).open(path.toAbsolutePath().toString());
        }
        // Unlike the streams of Files, these can tell how much a pipe holds.
        return new FilterInputStream(isStandardInput() ? System.in : new FileInputStream(path.toFile())) {
            @Override
            public int read(byte[] bytes, int offset, int length) throws IOException {
                if (in.available() == 0) {
                    beforeWaiting.run();
                }
                return in.read(bytes, offset, length);
            }
        };
    }

    private boolean isStandardInput() {
        return path.toString().equals("-");
    }
}
