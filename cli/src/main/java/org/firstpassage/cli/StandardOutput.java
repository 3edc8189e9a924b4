package org.firstpassage.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** Standard output that stops the command when a write fails. System.out would carry on in silence. */
final class StandardOutput extends OutputStream {
    /** The reader has gone, as head does once it has its lines. */
    static final class ClosedPipeException extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    private static final int FILE_TYPE = 0xf000;
    private static final int PIPE = 0x1000;

    private final OutputStream out = new FileOutputStream(FileDescriptor.out);

    @Override
    public void write(int value) {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        try {
            out.write(bytes, offset, length);
        } catch (IOException e) {
            throw isPipe(e) ? new ClosedPipeException() : new UncheckedIOException(e);
        }
    }

    /** The system words its message in the user's language, so the type of the file is the better sign. */
    private static boolean isPipe(IOException failure) {
        if (String.valueOf(failure.getMessage()).toLowerCase(Locale.ROOT).contains("pipe")) {
            return true;
        }
        try {
            return ((Integer) Files.getAttribute(Path.of("/dev/stdout"), "unix:mode") & FILE_TYPE) == PIPE;
        } catch (IOException | UnsupportedOperationException | IllegalArgumentException notUnix) {
            return false;
        }
    }
}
