package org.firstpassage.cli.output;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongFunction;
import org.firstpassage.scenario.input.InputException;
import org.firstpassage.scenario.text.Decimals;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that all printed tables share, and the printing. */
public final class TablePrinter {
    /** Column widths come from this many rows. The rest are streamed, so a table can be of any length. */
    private static final int MEASURED_ROWS = 1_000;

    @Option(names = "--format", paramLabel = "FORMAT", description = "${COMPLETION-CANDIDATES}. Default: text.")
    private @Nullable TableFormat format;

    @Option(names = "--digits", paramLabel = "N", description = "Significant digits of the results, 1 to 17.")
    private @Nullable Integer digits;

    /** Makes CSV the default, for a table that a program will read. */
    public void preferCsv() {
        format = format == null ? TableFormat.CSV : format;
    }

    /** A computed value, in full unless the user asks for fewer digits. */
    public String result(double value) {
        if (digits == null) {
            return Decimals.exact(value);
        }
        if (digits < 1 || digits > Decimals.ALL_DIGITS) {
            throw new InputException("--digits must be from 1 to " + Decimals.ALL_DIGITS + ", but is " + digits);
        }
        return Decimals.significant(value, digits);
    }

    /** As {@link #result(double)}, but with fewer digits by default in the formats that people read. */
    public String result(double value, int readableDigits) {
        return digits == null && format != TableFormat.CSV && format != TableFormat.JSON
                ? Decimals.significant(value, readableDigits)
                : result(value);
    }

    /** Prints rows 0 to {@code count - 1}, asking for each once and in order. */
    public void print(PrintWriter out, List<String> columns, long count, LongFunction<List<String>> row) {
        Rows rows = open(out, columns);
        for (long i = 0; i < count; i++) {
            rows.add(row.apply(i));
        }
        rows.finish();
    }

    /** Begins a table whose length is not known. Nothing is printed before its first row. */
    public Rows open(PrintWriter out, List<String> columns) {
        return new Rows(format == null ? TableFormat.TEXT : format, out, columns);
    }

    /** A table that is being printed. */
    public static final class Rows {
        private final TableFormat format;
        private final PrintWriter out;
        private final List<String> columns;
        private final int[] widths;
        private final List<List<String>> held = new ArrayList<>();
        private boolean begun;
        private long printed;

        private Rows(TableFormat format, PrintWriter out, List<String> columns) {
            this.format = format;
            this.out = out;
            this.columns = columns;
            widths = columns.stream().mapToInt(String::length).toArray();
        }

        public void add(List<String> cells) {
            if (begun) {
                out.print(format.row(columns, cells, widths, printed++ == 0));
                return;
            }
            for (int i = 0; i < widths.length; i++) {
                widths[i] = Math.max(widths[i], cells.get(i).length());
            }
            held.add(cells);
            if (held.size() == MEASURED_ROWS) {
                begin();
            }
        }

        /** Hands every row so far to the reader, who may be waiting for it. */
        public void flush() {
            if (!held.isEmpty()) {
                begin();
            }
            out.flush();
        }

        public void finish() {
            if (!begun) {
                begin();
            }
            out.print(format.footer());
        }

        private void begin() {
            out.print(format.header(columns, widths));
            begun = true;
            held.forEach(this::add);
            held.clear();
        }
    }
}
