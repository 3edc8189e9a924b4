package org.firstpassage.cli.law;

import java.util.stream.Stream;

/**
 * What is asked of a law.
 *
 * @param logarithms whether values come as their natural logarithms
 * @param upper whether the probabilities of quantiles are those of the upper tail
 */
record Query(Kind kind, boolean logarithms, boolean upper) {
    /** Which of --at, --quantiles and --sample was given. */
    enum Kind {
        NONE,
        AT,
        QUANTILES,
        SAMPLE
    }

    /** Whether each answer belongs to a point or probability, which its row repeats. */
    boolean hasInput() {
        return kind == Kind.AT || kind == Kind.QUANTILES;
    }

    /** The names of columns that hold values or their logarithms. */
    Stream<String> named(Stream<String> names) {
        return names.map(name -> logarithms ? "log_" + name : name);
    }
}
