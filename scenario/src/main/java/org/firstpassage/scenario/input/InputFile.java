package org.firstpassage.scenario.input;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/**
 * A file that the user named.
 *
 * @param name by which the source knows it
 * @param path by which messages call it
 * @param namedAt where the user named it, for the message if it cannot be read
 */
public record InputFile(FileSource source, String name, Path path, Location namedAt) {
    /** A file on disk that the user named on the command line. */
    public static InputFile at(Path path) {
        String name = Objects.toString(path.getFileName(), path.toString());
        return new InputFile(FileSource.beside(path), name, path, new Location(path, 0));
    }

    /** The content, unpacked if the file is gzipped, as Xenium's tables are. */
    public InputStream open() throws IOException {
        InputStream in = new BufferedInputStream(source.open(name));
        try {
            in.mark(2);
            boolean gzipped = (in.read() | in.read() << 8) == GZIPInputStream.GZIP_MAGIC;
            in.reset();
            return gzipped ? new GZIPInputStream(in) : in;
        } catch (IOException e) {
            in.close();
            throw e;
        }
    }

    /** A line counted from 1, or 0 for the file as a whole. */
    public Location line(int line) {
        return new Location(path, line);
    }

    public byte[] bytes(int maxMegabytes) {
        int limit = maxMegabytes << 20;
        try (InputStream in = open()) {
            byte[] bytes = in.readNBytes(limit + 1);
            if (bytes.length > limit) {
                throw namedAt.error(subject() + " is larger than the limit of " + maxMegabytes + " MB");
            }
            return bytes;
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    /** Whether the file begins with one of these signatures, each with a character for a byte. */
    public boolean beginsWith(String... signatures) {
        return Arrays.stream(signatures).anyMatch(new String(head(16), StandardCharsets.ISO_8859_1)::startsWith);
    }

    /** The first bytes, or all if there are fewer. */
    public byte[] head(int count) {
        try (InputStream in = open()) {
            return in.readNBytes(count);
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    public InputException unreadable(IOException failure) {
        if (failure instanceof ZipException || failure instanceof EOFException) {
            return line(0).error("the file is damaged or cut short; save it again");
        }
        return namedAt.error("cannot read " + subject() + ": " + FileFailure.reason(failure) + "; check the path"
                + (namedAt.line() > 0 ? ", which is relative to the scenario" : ""));
    }

    private String subject() {
        return namedAt.line() > 0 ? path.toString() : "the file";
    }
}
