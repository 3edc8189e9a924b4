package org.firstpassage.cli.output;

import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;

/** The layouts of a printed table. Cells are numbers and the program's own column names. */
enum TableFormat {
    TEXT,
    CSV,
    MARKDOWN,
    LATEX;

    String header(List<String> names, int[] widths) {
        return switch (this) {
            case TEXT, CSV -> row(names, widths);
            case MARKDOWN -> {
                StringJoiner rule = new StringJoiner("|", "|", "|\n");
                for (int width : widths) {
                    rule.add("-".repeat(width + 1) + ":");
                }
                yield row(names, widths) + rule;
            }
            case LATEX -> {
                String titles = String.join(" & ", names).replace("_", " ").replace("gamma", "$\\gamma$");
                yield "\\begin{tabular}{" + "r".repeat(names.size()) + "}\n\\hline\n" + titles + " \\\\\n\\hline\n";
            }
        };
    }

    String row(List<String> cells, int[] widths) {
        return switch (this) {
            case TEXT -> aligned(cells, widths, new StringJoiner("  ", "", "\n"));
            case CSV -> String.join(",", cells) + "\n";
            case MARKDOWN -> aligned(cells, widths, new StringJoiner(" | ", "| ", " |\n"));
            case LATEX ->
                String.join(" & ", cells.stream().map(TableFormat::mathematics).toList()) + " \\\\\n";
        };
    }

    String footer() {
        return this == LATEX ? "\\hline\n\\end{tabular}\n" : "";
    }

    private static String aligned(List<String> cells, int[] widths, StringJoiner line) {
        for (int i = 0; i < widths.length; i++) {
            line.add(" ".repeat(Math.max(0, widths[i] - cells.get(i).length())) + cells.get(i));
        }
        return line.toString();
    }

    private static String mathematics(String number) {
        return "$" + number.replaceFirst("e(.+)", " \\\\times 10^{$1}").replace("Infinity", "\\infty") + "$";
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
