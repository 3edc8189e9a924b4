package org.firstpassage.cli.run;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.firstpassage.scenario.input.FileFailure;
import org.firstpassage.scenario.input.InputException;

/** The folder of one run: known to be writable, and locked against a second run until it is closed. */
final class ResultFolder implements AutoCloseable {
    static final String CHECKPOINT = "checkpoint.bin";
    static final String CURVES = "curves.csv";
    static final String CELLS = "cells.csv";
    static final String SUMMARY = "summary.json";
    static final String REPORT = "report.html";
    static final String EVENTS = "events.csv";

    private static final List<String> FILES = List.of(CHECKPOINT, CURVES, CELLS, SUMMARY, REPORT, EVENTS);
    private static final String LOCK = ".lock";

    private final Path path;
    private final boolean created;
    private final FileChannel lock;

    private ResultFolder(Path path, boolean created) throws IOException {
        this.path = path;
        this.created = created;
        lock = FileChannel.open(path.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        if (!acquire(lock)) {
            lock.close();
            throw new InputException("another run is writing to " + path + "; wait for it, or choose another --out");
        }
    }

    private static boolean acquire(FileChannel channel) {
        try {
            return channel.tryLock() != null;
        } catch (OverlappingFileLockException heldHere) {
            return false;
        } catch (IOException noLocksOnThisFileSystem) {
            return true;
        }
    }

    static ResultFolder at(Path path) {
        try {
            boolean missing = !Files.isDirectory(path);
            if (missing) {
                Files.createDirectories(path);
            }
            return new ResultFolder(path, missing);
        } catch (IOException e) {
            throw unwritable(path, e);
        }
    }

    /** Of the folders name, name.run2, name.run3 ... in the parent, a new one after the last, or the last itself. */
    static ResultFolder inSeries(Path parent, String name, boolean reuseLast) {
        try {
            if (!Files.isDirectory(parent)) {
                Files.createDirectories(parent);
            }
            int number = lastNumber(parent, name);
            if (reuseLast && number > 0) {
                return at(numbered(parent, name, number));
            }
            while (true) {
                try {
                    return new ResultFolder(Files.createDirectory(numbered(parent, name, number + 1)), true);
                } catch (FileAlreadyExistsException takenMeanwhile) {
                    number++;
                }
            }
        } catch (IOException e) {
            throw unwritable(parent, e);
        }
    }

    private static int lastNumber(Path parent, String name) throws IOException {
        Pattern member = Pattern.compile(Pattern.quote(name) + "(?:\\.run([0-9]{1,9}))?");
        try (Stream<Path> folders = Files.list(parent)) {
            return folders.map(folder -> member.matcher(String.valueOf(folder.getFileName())))
                    .filter(Matcher::matches)
                    .mapToInt(match -> match.group(1) == null ? 1 : Integer.parseInt(match.group(1)))
                    .max()
                    .orElse(0);
        }
    }

    private static Path numbered(Path parent, String name, int number) {
        return parent.resolve(number == 1 ? name : name + ".run" + number);
    }

    private static InputException unwritable(Path path, IOException failure) {
        return new InputException("cannot write to the folder " + path + ": " + FileFailure.reason(failure)
                + "; choose another with --out");
    }

    Path path() {
        return path;
    }

    Path file(String name) {
        return path.resolve(name);
    }

    /** One of the files of a run that is here already. */
    Optional<String> anyResult() {
        return FILES.stream()
                .filter(name -> Files.exists(file(name), LinkOption.NOFOLLOW_LINKS))
                .findFirst();
    }

    /** Deletes the files of a run, and no others. */
    void clear() throws IOException {
        for (String name : FILES) {
            Files.deleteIfExists(file(name));
        }
    }

    /** A folder that was made for nothing goes too. */
    @Override
    public void close() throws IOException {
        lock.close();
        Files.deleteIfExists(file(LOCK));
        try (Stream<Path> files = Files.list(path)) {
            if (!created || files.findAny().isPresent()) {
                return;
            }
        }
        Files.delete(path);
    }
}
