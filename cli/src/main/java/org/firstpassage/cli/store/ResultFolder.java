package org.firstpassage.cli.store;

import java.io.IOException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.firstpassage.cli.output.AtomicFile;
import org.firstpassage.cli.report.ResultFiles;
import org.firstpassage.cli.sweep.Sweep;
import org.firstpassage.cli.sweep.SweepFiles;
import org.firstpassage.scenario.input.FileFailure;
import org.firstpassage.scenario.input.InputException;

/** The folder of a run or a sweep: known to be writable, and locked against a second run until it is closed. */
public final class ResultFolder implements AutoCloseable {
    private static final String POINTS = "points";
    private static final List<String> FILES = Stream.of(
                    List.of(Checkpoint.NAME, Request.NAME, SweepFiles.TABLE), ResultFiles.NAMES, List.of(EventLog.NAME))
            .flatMap(List::stream)
            .toList();

    private final Path path;
    private final boolean created;
    private final FolderLock lock;

    private ResultFolder(Path path, boolean created, Consumer<String> warnings) throws IOException {
        this.path = path;
        this.created = created;
        lock = new FolderLock(path, warnings);
    }

    public static ResultFolder at(Path path, Consumer<String> warnings) {
        try {
            boolean missing = !Files.isDirectory(path);
            create(path);
            return new ResultFolder(path, missing, warnings);
        } catch (IOException e) {
            throw unwritable(path, e);
        }
    }

    /** Makes a folder and those above it, so that they outlast a power cut. */
    public static void create(Path folder) throws IOException {
        List<Path> missing = new ArrayList<>();
        for (Path above = folder; above != null && !Files.isDirectory(above); above = above.getParent()) {
            missing.add(above);
        }
        if (!missing.isEmpty()) {
            Files.createDirectories(folder);
            missing.forEach(AtomicFile::syncFolderOf);
        }
    }

    /** Of the folders name, name.run2, name.run3 ... in the parent, a new one after the last. */
    public static ResultFolder nextInSeries(Path parent, String name, Consumer<String> warnings) {
        try {
            create(parent);
            int number = lastNumber(parent, name);
            while (true) {
                try {
                    Path folder = Files.createDirectory(numbered(parent, name, number + 1));
                    AtomicFile.syncFolderOf(folder);
                    return new ResultFolder(folder, true, warnings);
                } catch (FileAlreadyExistsException takenMeanwhile) {
                    number++;
                }
            }
        } catch (IOException e) {
            throw unwritable(parent, e);
        }
    }

    /** The last folder of such a series, or the name of its first if there is none. */
    public static Path lastInSeries(Path parent, String name) {
        try {
            return numbered(parent, name, Math.max(1, lastNumber(parent, name)));
        } catch (IOException e) {
            throw unwritable(parent, e);
        }
    }

    private static int lastNumber(Path parent, String name) throws IOException {
        Pattern member = Pattern.compile(Pattern.quote(name) + "(?:\\.run([0-9]{1,9}))?");
        return entries(parent).stream()
                .map(folder -> member.matcher(String.valueOf(folder.getFileName())))
                .filter(Matcher::matches)
                .mapToInt(match -> match.group(1) == null ? 1 : Integer.parseInt(match.group(1)))
                .max()
                .orElse(0);
    }

    private static Path numbered(Path parent, String name, int number) {
        return parent.resolve(number == 1 ? name : name + ".run" + number);
    }

    private static InputException unwritable(Path path, IOException failure) {
        return new InputException("cannot write to the folder " + path + ": " + FileFailure.reason(failure)
                + "; choose another with --out");
    }

    /** Where the run of one point lies. Without a sweep, that is the folder itself. */
    public static Path ofPoint(Path folder, Sweep sweep, int point) {
        return sweep.isNone() ? folder : folder.resolve(POINTS).resolve(sweep.label(point));
    }

    public Path path() {
        return path;
    }

    private List<Path> pointFolders() throws IOException {
        return entries(path.resolve(POINTS)).stream()
                .filter(entry -> String.valueOf(entry.getFileName()).contains("="))
                .filter(entry -> Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS))
                .toList();
    }

    /** The folders that hold a checkpoint: this one, or those of a sweep's points. */
    public List<Path> savedRuns() throws IOException {
        return Stream.concat(Stream.of(path), pointFolders().stream())
                .filter(folder -> Files.exists(folder.resolve(Checkpoint.NAME)))
                .toList();
    }

    /** Whether --resume can tell what is here. */
    public boolean isResumable() {
        return Files.exists(path.resolve(Checkpoint.NAME)) || Files.exists(path.resolve(Request.NAME));
    }

    /** One of the files of a run that is here already. */
    public Optional<Path> anyResult() throws IOException {
        return Stream.concat(Stream.of(path), pointFolders().stream())
                .flatMap(folder -> FILES.stream().map(folder::resolve))
                .filter(file -> Files.exists(file, LinkOption.NOFOLLOW_LINKS))
                .map(path::relativize)
                .findFirst();
    }

    /** Deletes the files of a run or a sweep, and no others. */
    public void clear() throws IOException {
        for (Path point : pointFolders()) {
            clear(point);
        }
        clear(path);
    }

    /** Deletes the files of the run of one point, and the folders of a sweep that this leaves empty. */
    public void clear(Path run) throws IOException {
        for (String name : FILES) {
            Files.deleteIfExists(run.resolve(name));
        }
        Files.deleteIfExists(run.resolve(ScenarioArchive.NAME));
        if (!run.equals(path)) {
            deleteIfEmpty(run);
            deleteIfEmpty(path.resolve(POINTS));
        }
    }

    /** A folder that was made for nothing goes too. */
    @Override
    public void close() throws IOException {
        lock.close();
        if (created) {
            deleteIfEmpty(path);
        }
    }

    private static void deleteIfEmpty(Path folder) throws IOException {
        try {
            if (Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)) {
                Files.delete(folder);
            }
        } catch (DirectoryNotEmptyException inUse) {
            // It holds results, or files of the user's.
        }
    }

    private static List<Path> entries(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.sorted().toList();
        }
    }
}
