package org.firstpassage.cli.output;

import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;

/** The layouts of a printed table. Cells are numbers or the program's own words, and columns have its own names. */
enum TableFormat {
    TEXT,
    CSV,
    MARKDOWN,
    LATEX,
    /** An array with one object for each row, each on its own line. */
    JSON;

    String header(List<String> names, int[] widths) {
        return switch (this) {
            case TEXT, CSV -> row(names, names, widths, true);
            case JSON -> "[";
            case MARKDOWN -> {
                StringJoiner rule = new StringJoiner("|", "|", "|\n");
                for (int width : widths) {
                    rule.add("-".repeat(width + 1) + ":");
                }
                yield row(names, names, widths, true) + rule;
            }
            case LATEX -> {
                String titles = String.join(" & ", names).replace("_", " ").replace("gamma", "$\\gamma$");
                yield "\\begin{tabular}{" + "r".repeat(names.size()) + "}\n\\hline\n" + titles + " \\\\\n\\hline\n";
            }
        };
    }

    String row(List<String> names, List<String> cells, int[] widths, boolean first) {
        return switch (this) {
            case JSON -> object(names, cells, first);
            case TEXT -> aligned(cells, widths, new StringJoiner("  ", "", "\n"));
            case CSV -> String.join(",", cells) + "\n";
            case MARKDOWN -> aligned(cells, widths, new StringJoiner(" | ", "| ", " |\n"));
            case LATEX ->
                String.join(" & ", cells.stream().map(TableFormat::mathematics).toList()) + " \\\\\n";
        };
    }

    String footer() {
        return this == LATEX ? "\\hline\n\\end{tabular}\n" : this == JSON ? "\n]\n" : "";
    }

    /** JSON has no number that is not finite. Such a cell is text, which Python, R and JavaScript turn into one. */
    private static String object(List<String> names, List<String> cells, boolean first) {
        StringBuilder line = new StringBuilder(128).append(first ? "\n{" : ",\n{");
        for (int i = 0; i < names.size(); i++) {
            String cell = cells.get(i);
            String quote = Character.isDigit(cell.charAt(cell.length() - 1)) ? "" : "\"";
            line.append(i == 0 ? "\"" : ", \"").append(names.get(i)).append("\": ");
            line.append(quote).append(cell).append(quote);
        }
        return line.append('}').toString();
    }

    private static String aligned(List<String> cells, int[] widths, StringJoiner line) {
        for (int i = 0; i < widths.length; i++) {
            line.add(" ".repeat(Math.max(0, widths[i] - cells.get(i).length())) + cells.get(i));
        }
        return line.toString();
    }

    private static String mathematics(String number) {
        if (Character.isLowerCase(number.charAt(0))) {
            return number;
        }
        return "$" + number.replaceFirst("e(.+)", " \\\\times 10^{$1}").replace("Infinity", "\\infty") + "$";
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
