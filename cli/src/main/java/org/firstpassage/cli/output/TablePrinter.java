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
    private TableFormat format = TableFormat.TEXT;

    @Option(names = "--digits", paramLabel = "N", description = "Significant digits of the results, 1 to 17.")
    private @Nullable Integer digits;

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
        return digits == null && format != TableFormat.CSV
                ? Decimals.significant(value, readableDigits)
                : result(value);
    }

    /** Prints rows 0 to {@code count - 1}, asking for each once and in order. */
    public void print(PrintWriter out, List<String> columns, long count, LongFunction<List<String>> row) {
        int[] widths = columns.stream().mapToInt(String::length).toArray();
        List<List<String>> first = new ArrayList<>();
        while (first.size() < Math.min(count, MEASURED_ROWS)) {
            List<String> cells = row.apply(first.size());
            for (int i = 0; i < widths.length; i++) {
                widths[i] = Math.max(widths[i], cells.get(i).length());
            }
            first.add(cells);
        }
        out.print(format.header(columns, widths));
        for (long i = 0; i < count; i++) {
            out.print(format.row(i < first.size() ? first.get((int) i) : row.apply(i), widths));
        }
        out.print(format.footer());
    }
}
