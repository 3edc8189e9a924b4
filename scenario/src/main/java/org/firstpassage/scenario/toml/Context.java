package org.firstpassage.scenario.toml;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.firstpassage.scenario.formula.Formula;
import org.firstpassage.scenario.formula.Rounding;
import org.firstpassage.scenario.input.FileCache;
import org.firstpassage.scenario.input.FileSource;
import org.firstpassage.scenario.input.InputFile;
import org.firstpassage.scenario.input.Location;
import org.firstpassage.scenario.input.Notes;

/** What the values of one reading of a scenario share: its parameters, its files and its notes. Not thread-safe. */
public final class Context {
    private final FileSource source;
    private final FileCache cache;
    private final Rounding rounding;
    private final Map<String, Double> parameters = new LinkedHashMap<>();
    /** The parameters that were written as whole numbers, which a double may not hold. */
    private final Map<String, Long> wholes = new HashMap<>();

    private final Set<String> files = new LinkedHashSet<>();
    private final Notes notes = new Notes();

    public Context(FileSource source, FileCache cache, Rounding rounding) {
        this.source = source;
        this.cache = cache;
        this.rounding = rounding;
    }

    /** Makes a parameter known to the values that are read from now on. */
    public void define(Value parameter) {
        parameters.put(parameter.key(), parameter.number());
        parameter.exactWhole().ifPresent(whole -> wholes.put(parameter.key(), whole));
    }

    /** In the order of the file. */
    public Map<String, Double> parameters() {
        return Collections.unmodifiableMap(parameters);
    }

    /** The names of the files that have been asked for. */
    public List<String> files() {
        return List.copyOf(files);
    }

    public Notes notes() {
        return notes;
    }

    /** Parses a file, unless an earlier reading has done so with equal options. The result must not be changed. */
    public <T> T parsed(InputFile file, Class<T> type, Object options, Function<Notes, T> parser) {
        return cache.parsed(file, type, options, notes, parser);
    }

    double constant(String formula) {
        return Formula.constant(formula, parameters, rounding);
    }

    Optional<Long> whole(String parameter) {
        return Optional.ofNullable(wholes.get(parameter));
    }

    InputFile file(String name, Location namedAt) {
        files.add(name);
        return new InputFile(source, name, namedAt.file().resolveSibling(name), namedAt);
    }
}
