package org.firstpassage.scenario.input;

import java.nio.file.Path;

/**
 * A place in a user's file.
 *
 * @param file the file, as the user named it
 * @param line counted from 1, or 0 for the file as a whole
 */
public record Location(Path file, int line) {
    public InputException error(String problem) {
        return new InputException(this + ": " + problem);
    }

    @Override
    public String toString() {
        return line > 0 ? file + ":" + line : file.toString();
    }
}
