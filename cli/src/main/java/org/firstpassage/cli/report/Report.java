package org.firstpassage.cli.report;

import java.io.IOException;
import java.io.Writer;
import java.util.Base64;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.firstpassage.cli.output.Version;
import org.firstpassage.cli.plot.Picture;
import org.firstpassage.cli.plot.Png;
import org.firstpassage.scenario.Scenario;
import org.firstpassage.scenario.text.Decimals;

/** Writes report.html: one file with its pictures inside, which runs no script and fetches nothing. */
public final class Report {
    private static final int MAX_MAPS = 100;
    private static final int MAX_NAMED_WALLS = 12;
    private static final String HEAD = """
            <!DOCTYPE html>
            <html lang="en">
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <style>
            body { font: 15px/1.5 system-ui, sans-serif; color: #222; background: #fff; max-width: 58rem;
                   margin: 2rem auto; padding: 0 1rem; }
            h1 { font-size: 1.6rem; margin-bottom: 0; overflow-wrap: anywhere; }
            h2 { font-size: 1.15rem; margin-top: 2rem; border-bottom: 1px solid #ddd; }
            p { color: #555; }
            table { border-collapse: collapse; font-variant-numeric: tabular-nums; }
            th, td { text-align: left; padding: 0.15rem 2rem 0.15rem 0; }
            .wall { color: #555; } .wall td:first-child { padding-left: 1.2rem; }
            img { max-width: 100%; zoom: 0.5; vertical-align: top; }
            pre { background: #f6f6f6; padding: 1rem; overflow: auto; max-height: 60rem; font-size: 13px; }
            </style>
            """;

    private final Results results;
    private final Writer out;
    private final Consumer<String> warnings;
    private boolean warned;

    /** If a picture cannot be drawn, the report says so in its place, and the user is warned once. */
    public Report(Results results, Writer out, Consumer<String> warnings) {
        this.results = results;
        this.out = out;
        this.warnings = warnings;
    }

    public void write() throws IOException {
        Scenario scenario = results.scenario();
        String name = escaped(results.scenarioName());
        out.write(HEAD + "<title>" + name + "</title>\n<h1>" + name + "</h1>\n");
        paragraph(Summary.heading(results) + ". Made by firstpassage " + Version.number() + ".");
        writeTotals();
        out.write("<h2>Domain</h2>\n");
        picture("The domain with its walls and its rate", () -> RatePicture.of(results));
        paragraph(walls() + " Particles start at " + Decimals.point(scenario.start())
                + (scenario.geometry().dimension() > 1 ? ", the white dot." : "."));
        if (results.curveRows().length > 0) {
            out.write("<h2>Curves</h2>\n");
            picture("The shares survived, annihilated and absorbed over time", () -> CurvePicture.of(results));
            paragraph("The bands are two standard errors to either side; with many samples they are thinner than"
                    + " the lines. The numbers are in curves.csv.");
        }
        writeSnapshots(scenario.observation().snapshots());
        out.write("<h2>Scenario</h2>\n<pre>\n" + escaped(scenario.text()) + "</pre>\n</html>\n");
    }

    private void writeTotals() throws IOException {
        out.write("<table>\n<tr><th>outcome<th>share<th>mean time\n");
        for (Summary.Line line : Summary.lines(results)) {
            out.write((line.isWall() ? "<tr class=\"wall\">" : "<tr>")
                    + String.join("<td>", "", line.label(), line.share(), line.meanTime())
                            .replace("+/-", "±") + "\n");
        }
        out.write("</table>\n");
        paragraph(Summary.bias(results));
    }

    private String walls() {
        List<String> absorbing = List.copyOf(results.tally().absorbedByWall().keySet());
        if (absorbing.isEmpty()) {
            return "Every wall reflects.";
        }
        String names = absorbing.size() > MAX_NAMED_WALLS ? absorbing.size() + " edges" : String.join(", ", absorbing);
        boolean flat = results.scenario().geometry().dimension() < 3;
        boolean all =
                absorbing.size() == results.scenario().geometry().wallNames().size();
        return (flat ? "" : "The view is along z. ") + "Absorbing, in red: " + names + "."
                + (all ? "" : " The other walls reflect.");
    }

    private void writeSnapshots(double[] times) throws IOException {
        if (times.length == 0) {
            return;
        }
        out.write("<h2>Snapshots</h2>\n");
        paragraph("The density of the surviving particles, as a share of all samples per unit "
                + (results.scenario().geometry().dimension() == 1 ? "length" : "area")
                + ". Each picture has its own scale. The numbers are in cells.csv."
                + (times.length > MAX_MAPS
                        ? " Of the " + times.length + " snapshots, " + MAX_MAPS + " are drawn."
                        : ""));
        int count = Math.min(times.length, MAX_MAPS);
        for (int i = 0; i < count; i++) {
            int snapshot = i * (times.length - 1) / Math.max(1, count - 1);
            picture(
                    "The density at t = " + Decimals.exact(times[snapshot]),
                    () -> FieldPictures.snapshot(results, snapshot));
        }
    }

    private void picture(String description, Supplier<Picture> layout) throws IOException {
        try {
            String data = Base64.getEncoder().encodeToString(Png.of(layout));
            out.write("<img alt=\"" + description + "\" src=\"data:image/png;base64," + data + "\">\n");
        } catch (Png.DrawingException e) {
            paragraph(description + ": " + e.getMessage() + ".");
            if (!warned) {
                warnings.accept("the report lacks pictures, as " + e.getMessage() + ". The numbers are complete, and"
                        + " --resume draws the report again.");
            }
            warned = true;
        }
    }

    private void paragraph(String text) throws IOException {
        out.write("<p>" + escaped(text) + "</p>\n");
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }
}
