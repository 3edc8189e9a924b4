package org.firstpassage.scenario.input;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/**
 * What has been parsed from the files of one scenario, so that a sweep reads each file once. Only the latest result of
 * each type is kept for a file, which bounds the memory. Thread-safe.
 */
public final class FileCache {
    private record Key(String name, Class<?> type) {}

    private record Entry(Object options, Object parsed, Notes notes) {}

    private final Map<Key, Entry> entries = new HashMap<>();

    /**
     * Parses a file, unless it was last parsed with equal options. The parser's notes are repeated each time.
     *
     * @param options all that the result depends on besides the file
     */
    public synchronized <T> T parsed(
            InputFile file, Class<T> type, Object options, Notes notes, Function<Notes, T> parser) {
        Key key = new Key(file.name(), type);
        Entry entry = entries.get(key);
        if (entry == null || !entry.options.equals(options)) {
            Notes fresh = new Notes();
            entry = new Entry(options, Objects.requireNonNull(parser.apply(fresh)), fresh);
            entries.put(key, entry);
        }
        notes.addAll(entry.notes);
        return type.cast(entry.parsed);
    }
}
