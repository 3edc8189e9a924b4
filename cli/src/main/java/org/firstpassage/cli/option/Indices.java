package org.firstpassage.cli.option;

import org.firstpassage.scenario.input.InputException;
import picocli.CommandLine.Option;

/** The options that choose a stretch of a numbered sequence. */
public final class Indices {
    @Option(
            names = "--count",
            paramLabel = "N",
            converter = NumberOptions.Count.class,
            description = "How many. Default: 10.")
    private long count = 10;

    @Option(
            names = "--from",
            paramLabel = "K",
            converter = NumberOptions.Count.class,
            description = "The index of the first. Default: 1.")
    private long from = 1;

    public long count() {
        if (count > Integer.MAX_VALUE - from + 1) {
            throw new InputException("--from and --count reach past the largest index, " + Integer.MAX_VALUE);
        }
        return count;
    }

    /** The index of a row, for rows counted from 0. */
    public int get(long row) {
        return (int) (from + row);
    }
}
