package org.firstpassage.cli.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Collection;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.firstpassage.cli.output.AtomicFile;
import org.firstpassage.scenario.ScenarioSource;
import org.firstpassage.scenario.input.FileFailure;
import org.firstpassage.scenario.input.Location;

/** A scenario with the files that it names, in one zip file, for a machine that cannot see the originals. */
public final class ScenarioArchive implements AutoCloseable {
    /** Its name in the folder of a job array's first part. */
    public static final String NAME = "merge-inputs.zip";

    private static final String PATH = "path.txt";
    private static final String TEXT = "scenario.toml";
    private static final String FILES = "files/";

    /** A fixed time gives the same scenario the same bytes. */
    private static final LocalDateTime TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

    private final ZipFile zip;
    private final ScenarioSource source;

    private ScenarioArchive(Path file) throws IOException {
        zip = new ZipFile(file.toFile());
        try {
            source = ScenarioSource.of(Path.of(text(PATH)), text(TEXT), name -> entry(FILES + name));
        } catch (IOException | RuntimeException e) {
            zip.close();
            throw e;
        }
    }

    public static void write(Path file, ScenarioSource source, Collection<String> names) throws IOException {
        AtomicFile.write(file, out -> {
            ZipOutputStream zip = new ZipOutputStream(out);
            zip.setLevel(Deflater.BEST_SPEED);
            add(zip, PATH, new ByteArrayInputStream(source.file().toString().getBytes(UTF_8)));
            add(zip, TEXT, new ByteArrayInputStream(source.text().getBytes(UTF_8)));
            for (String name : names) {
                try (InputStream content = source.files().open(name)) {
                    add(zip, FILES + name, content);
                }
            }
            zip.finish();
        });
    }

    private static void add(ZipOutputStream zip, String name, InputStream content) throws IOException {
        ZipEntry entry = new ZipEntry(name);
        entry.setTimeLocal(TIME);
        zip.putNextEntry(entry);
        content.transferTo(zip);
    }

    public static ScenarioArchive open(Path file) {
        try {
            return new ScenarioArchive(file);
        } catch (IOException e) {
            throw new Location(file, 0)
                    .error("cannot read this copy of the scenario: " + FileFailure.reason(e)
                            + "; repeat the command of that run with --resume, which writes it again");
        }
    }

    private InputStream entry(String name) throws IOException {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            throw new NoSuchFileException(name);
        }
        return zip.getInputStream(entry);
    }

    private String text(String name) throws IOException {
        try (InputStream in = entry(name)) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }

    /** It can open its files until the archive is closed. */
    public ScenarioSource source() {
        return source;
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
