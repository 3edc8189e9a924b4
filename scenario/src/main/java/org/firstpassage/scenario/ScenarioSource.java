package org.firstpassage.scenario;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.firstpassage.scenario.formula.Rounding;
import org.firstpassage.scenario.input.FileCache;
import org.firstpassage.scenario.input.FileSource;
import org.firstpassage.scenario.input.InputFile;
import org.firstpassage.scenario.input.TextFile;
import org.firstpassage.scenario.toml.Context;
import org.firstpassage.scenario.toml.Section;
import org.firstpassage.scenario.toml.TomlSyntax;
import org.tomlj.TomlTable;

/**
 * The text of a scenario and the way to its files. It can be read many times with other values of its parameters, and
 * parses each file only once. Thread-safe.
 */
public final class ScenarioSource {
    private static final int MAX_MEGABYTES = 4;

    private final Path file;
    private final String text;
    private final FileSource files;
    private final TomlTable table;
    private final FileCache cache = new FileCache();

    private ScenarioSource(Path file, String text, FileSource files) {
        this.file = file;
        this.text = text;
        this.files = files;
        table = TomlSyntax.parse(text, file);
    }

    /** A scenario on disk, with its files beside it. */
    public static ScenarioSource of(Path file) {
        return of(file, TextFile.read(InputFile.at(file), MAX_MEGABYTES), FileSource.beside(file));
    }

    /** A scenario from anywhere. The path only names it in messages. */
    public static ScenarioSource of(Path file, String text, FileSource files) {
        return new ScenarioSource(file, text, files);
    }

    /** Reads the scenario as it stands. Every mistake in it is an InputException that names the line. */
    public Scenario read() {
        return read(Map.of());
    }

    /**
     * Reads the scenario with other values for some of its [parameters]. Those below them follow.
     *
     * @param overrides by name, a number or a constant formula, which may use the parameters above that one
     */
    public Scenario read(Map<String, String> overrides) {
        return read(overrides, Rounding.strict());
    }

    Scenario read(Map<String, String> overrides, Rounding rounding) {
        Section top = Section.top(table, file, new Context(files, cache, rounding));
        ParametersSection.define(top.table("parameters"), overrides);
        return new Scenario(this, top, new LinkedHashMap<>(overrides), rounding);
    }

    public Path file() {
        return file;
    }

    /** The file as the user wrote it. */
    public String text() {
        return text;
    }

    /** Opens the files that {@link Scenario#files()} names. */
    public FileSource files() {
        return files;
    }
}
