package org.firstpassage.cli.sweep;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import org.firstpassage.cli.output.AtomicFile;
import org.firstpassage.cli.output.Version;
import org.firstpassage.cli.report.HtmlPage;
import org.firstpassage.cli.report.ResultFiles;
import org.firstpassage.scenario.ScenarioSource;
import org.firstpassage.scenario.text.Decimals;

/** What a finished sweep leaves: sweep.csv, report.html, and a table on the terminal. */
public final class SweepFiles {
    public static final String TABLE = "sweep.csv";

    private static final int MAX_PRINTED_POINTS = 50;
    private static final int MAX_REPORTED_POINTS = 500;
    private static final int MAX_REPORTED_NOTES = 20;

    private final ScenarioSource source;
    private final Map<String, String> settings;
    private final SweepTable table;

    /** The settings are those that all points share. */
    public SweepFiles(ScenarioSource source, Map<String, String> settings, Sweep sweep, List<SweepRow> rows) {
        this.source = source;
        this.settings = settings;
        table = new SweepTable(sweep, rows);
    }

    public void write(Path folder, Consumer<String> warnings) throws IOException {
        AtomicFile.writeText(folder.resolve(TABLE), table::writeCsv);
        AtomicFile.writeText(folder.resolve(ResultFiles.REPORT), out -> writeReport(out, warnings));
    }

    public String summary() {
        List<List<String>> lines = table.readable(MAX_PRINTED_POINTS);
        int[] widths = new int[lines.get(0).size()];
        Arrays.setAll(
                widths,
                i -> lines.stream().mapToInt(line -> line.get(i).length()).max().orElseThrow());
        StringBuilder text = new StringBuilder(heading() + "\n");
        for (List<String> line : lines) {
            StringBuilder padded = new StringBuilder("  ");
            for (int i = 0; i < widths.length; i++) {
                padded.append(line.get(i))
                        .append(" ".repeat(widths[i] - line.get(i).length() + 3));
            }
            text.append(padded.toString().stripTrailing()).append('\n');
        }
        return text + remarks(MAX_PRINTED_POINTS) + "\n";
    }

    private String heading() {
        int points = table.rows().size();
        return points + (points == 1 ? " point of " : " points of ") + span(row -> row.samples) + " samples, seed "
                + span(row -> row.seed) + (settings.isEmpty() ? "" : ", with " + Sweep.label(settings));
    }

    private String span(ToLongFunction<SweepRow> number) {
        LongSummaryStatistics all = table.rows().stream().mapToLong(number).summaryStatistics();
        return all.getMin() + (all.getMax() == all.getMin() ? "" : " to " + all.getMax());
    }

    private String remarks(int maxPoints) {
        double bound =
                table.rows().stream().mapToDouble(row -> row.errorBound).max().orElseThrow();
        double tolerance =
                table.rows().stream().mapToDouble(row -> row.tolerance).max().orElseThrow();
        String bias = tolerance > 0
                ? " A tolerance of up to " + Decimals.rounded(tolerance, 2) + " allows a bias, which is measured, not"
                        + " proved, to stay below it."
                : bound > 0 ? " The method biases a share by at most " + Decimals.rounded(bound, 2) + "." : "";
        return (table.rows().size() > maxPoints ? "These are the first " + maxPoints + " points. " : "")
                + table.omission() + "Errors are standard errors." + bias;
    }

    private void writeReport(Writer out, Consumer<String> warnings) throws IOException {
        HtmlPage page = new HtmlPage(out, warnings);
        page.begin(source.file().getFileName() + ": a sweep of "
                + table.sweep().parameters().stream().map(Sweep.Parameter::name).collect(Collectors.joining(", ")));
        page.paragraph(heading() + ". Made by firstpassage " + Version.number() + ".");
        for (String note : table.rows().stream()
                .flatMap(row -> row.notes.stream())
                .distinct()
                .limit(MAX_REPORTED_NOTES)
                .toList()) {
            page.paragraph("Note: " + note);
        }
        new SweepPlots(table).addTo(page);
        page.heading("Shares and mean times");
        String tag = "<th>";
        out.write("<table>\n");
        for (List<String> line : table.readable(MAX_REPORTED_POINTS)) {
            out.write("<tr>");
            for (String cell : line) {
                out.write(tag + HtmlPage.escaped(cell).replace(" +/- ", "&nbsp;±&nbsp;"));
            }
            out.write("\n");
            tag = "<td>";
        }
        out.write("</table>\n");
        page.paragraph(remarks(MAX_REPORTED_POINTS) + " Points with the same seed share their random numbers, so their"
                + " errors are not independent. All numbers are in " + TABLE + ", and each point's curves in points/.");
        page.end(source.text());
    }
}
