package org.firstpassage.cli.law;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.firstpassage.cli.output.TablePrinter;
import org.firstpassage.scenario.input.InputException;
import org.firstpassage.scenario.text.Decimals;
import org.jspecify.annotations.Nullable;

/** Prints the answers to one problem or to many, as one table. */
final class Answers {
    private final Subject subject;
    private final String command;
    private final Query query;
    private final TablePrinter table;
    private final PrintWriter out;
    private final UniformRandomProvider rng;
    private TablePrinter.@Nullable Rows rows;
    private int width;

    Answers(Subject subject, String command, Query query, TablePrinter table, PrintWriter out, long seed) {
        this.subject = subject;
        this.command = command;
        this.query = query;
        this.table = table;
        this.out = out;
        rng = RandomSource.XO_SHI_RO_256_PP.create(seed);
    }

    /**
     * Adds a row for each input, or for each draw if the query has no input.
     *
     * @param label the number of the problem, for a first column; 0 for no such column
     */
    void add(Problem problem, double[] inputs, long draws, long label) {
        DoubleFunction<double[]> answer = subject.answers(problem, query, rng);
        if (rows == null) {
            problem.refuseUnread(command);
            List<String> columns = new ArrayList<>(subject.columns(problem, query));
            if (columns.isEmpty()) {
                return;
            }
            if (label > 0) {
                columns.add(0, "row");
            }
            width = columns.size();
            rows = table.open(out, columns);
        }
        long count = query.hasInput() ? inputs.length : Math.max(1, draws);
        for (long i = 0; i < count; i++) {
            rows.add(cells(answer, query.hasInput() ? inputs[(int) i] : 0, label));
        }
    }

    private List<String> cells(DoubleFunction<double[]> answer, double input, long label) {
        List<String> cells = new ArrayList<>(width);
        if (label > 0) {
            cells.add(Long.toString(label));
        }
        if (query.hasInput()) {
            cells.add(Decimals.exact(input));
        }
        for (double value : answer.apply(input)) {
            cells.add(table.result(value));
        }
        if (cells.size() != width) {
            throw new InputException("this problem has another number of axes than the first; give each its own file");
        }
        return cells;
    }

    /** Hands over what has been answered so far. */
    void flush() {
        if (rows != null) {
            rows.flush();
        }
    }

    void finish() {
        if (rows != null) {
            rows.finish();
        }
    }
}
