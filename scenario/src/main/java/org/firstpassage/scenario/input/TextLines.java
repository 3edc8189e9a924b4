package org.firstpassage.scenario.input;

import java.io.IOException;
import java.io.Reader;
import org.jspecify.annotations.Nullable;

/** The lines of a text file of any size, with any line ends, and with plain characters for their look-alikes. */
public final class TextLines implements AutoCloseable {
    private static final int MAX_LINE = 16 << 20;

    private final InputFile file;
    private final Reader reader;
    private final char[] buffer = new char[1 << 14];
    private final StringBuilder line = new StringBuilder();
    private int position;
    private int filled;
    private int number;
    private boolean afterReturn;

    public TextLines(InputFile file) {
        this.file = file;
        try {
            reader = TextFile.open(file);
        } catch (IOException e) {
            throw file.unreadable(e);
        }
    }

    /** The next line, or null at the end of the file. */
    public @Nullable String next() {
        line.setLength(0);
        while (position < filled || fill()) {
            if (afterReturn && buffer[position] == '\n') {
                position++;
            }
            afterReturn = false;
            int from = position;
            while (position < filled && buffer[position] != '\n' && buffer[position] != '\r') {
                position++;
            }
            line.append(buffer, from, position - from);
            if (position < filled) {
                afterReturn = buffer[position++] == '\r';
                return finished();
            }
            if (line.length() > MAX_LINE) {
                throw file.line(number + 1).error("this line is longer than the limit of " + MAX_LINE + " characters");
            }
        }
        return line.isEmpty() ? null : finished();
    }

    private String finished() {
        number++;
        String text = line.toString();
        if (text.indexOf('\0') >= 0) {
            throw TextFile.notText(file);
        }
        // The fence of a code block may have been copied along with its content, and DOS ends a file with Ctrl-Z.
        return text.startsWith("```") ? "" : Typography.plain(text.replace('\032', ' '));
    }

    private boolean fill() {
        try {
            position = 0;
            filled = Math.max(0, reader.read(buffer));
            return filled > 0;
        } catch (IOException e) {
            throw file.unreadable(e);
        }
    }

    /** The number of the line that was read last, from 1. */
    public int number() {
        return number;
    }

    @Override
    public void close() {
        try {
            reader.close();
        } catch (IOException e) {
            throw file.unreadable(e);
        }
    }
}
