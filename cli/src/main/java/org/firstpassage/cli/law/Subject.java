package org.firstpassage.cli.law;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.firstpassage.cli.plot.Picture;
import org.firstpassage.scenario.input.InputException;

/** Something that the command can print for a problem: a law, a probability or a hop. */
interface Subject {
    /** The name of what --at gives, or the empty text. */
    String variable();

    /** Refuses a query that has no meaning here. */
    void check(Query query, boolean plotted);

    /** The names of the columns: that of the query's input if it has one, then those of the results. */
    List<String> columns(Problem problem, Query query);

    /** Reads the problem at once, and returns the results for an input. Draws and summaries ignore the input. */
    DoubleFunction<double[]> answers(Problem problem, Query query, UniformRandomProvider rng);

    /** Refuses at once what cannot be plotted, and leaves the layout, which needs fonts, for later. */
    default Supplier<Picture> plot(Problem problem) {
        throw new InputException("this has no curve for --plot to draw");
    }
}
