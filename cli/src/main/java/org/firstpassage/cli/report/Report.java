package org.firstpassage.cli.report;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.firstpassage.cli.output.Version;
import org.firstpassage.cli.plot.Palette;
import org.firstpassage.cli.plot.Picture;
import org.firstpassage.kmc.Outcome;
import org.firstpassage.kmc.Tally;
import org.firstpassage.scenario.Scenario;
import org.firstpassage.scenario.StartSection;
import org.firstpassage.scenario.grid.RateGrid;
import org.firstpassage.scenario.text.Decimals;

/** Writes report.html: one file with its pictures inside, which runs no script and fetches nothing. */
final class Report {
    private static final int MAX_VIEWS = 100;

    private final Results results;
    private final Scenario scenario;
    private final List<SamplePaths.Trace> paths;
    private final Writer out;
    private final HtmlPage page;

    Report(Results results, List<SamplePaths.Trace> paths, Writer out, Consumer<String> warnings) {
        this.results = results;
        this.paths = paths;
        this.out = out;
        scenario = results.scenario();
        page = new HtmlPage(out, warnings);
    }

    void write() throws IOException {
        page.begin(results.scenarioName());
        page.paragraph(Summary.heading(results) + ". Made by firstpassage " + Version.number() + ".");
        writeTotals();
        writeDomain();
        writeTimes();
        writeMaps();
        writePaths();
        writeSnapshots(scenario.observation().snapshots());
        page.end(scenario.text());
    }

    /** The scene is made within the drawing, since its colours need the graphics libraries. */
    private void picture(String description, Function<Scene, Picture> layout) throws IOException {
        page.picture(description, () -> layout.apply(new Scene(results)));
    }

    private void writeTotals() throws IOException {
        out.write("<table>\n<tr><th>outcome<th>share<th>mean time\n");
        for (Summary.Line line : Summary.lines(results)) {
            out.write(line.depth() > 0 ? "<tr class=\"wall\">" : "<tr>");
            out.write("<td>" + "&emsp;".repeat(Math.max(0, line.depth() - 1)) + HtmlPage.escaped(line.label()));
            out.write(("<td>" + line.share() + "<td>" + line.meanTime()).replace("+/-", "±") + "\n");
        }
        out.write("</table>\n");
        page.paragraph(String.join(" ", Summary.remarks(results)));
    }

    private void writeDomain() throws IOException {
        page.heading("Domain");
        picture("The domain with its walls and its rate", scene -> new RatePicture(scene).picture());
        double[] drift = scenario.simulation().drift();
        StartSection start = scenario.startSection();
        page.paragraph("Particles start " + start.description() + "."
                + (start.isPoint() ? "" : " The picture shows " + RatePicture.STARTS + " such starts.")
                + (Arrays.stream(drift).anyMatch(speed -> speed != 0)
                        ? " They drift at " + Decimals.point(drift) + "."
                        : ""));
        Optional<RateGrid> image = scenario.rateGrid().filter(grid -> grid.axes().length == 2);
        if (image.isPresent()) {
            picture("The image of the rate with the outline", scene -> ImagePicture.of(scene, image.get()));
            page.paragraph("If the outline misses what it should enclose, check pixel, origin and first_row under"
                    + " [rate], and scale under [domain].");
        }
        for (String note : scenario.notes()) {
            page.paragraph("Note: " + note);
        }
    }

    private void writeTimes() throws IOException {
        if (results.curveRows().length > 0) {
            page.heading("Curves");
            page.picture("The shares of the outcomes over time", () -> new CurvePictures(results).picture());
            page.paragraph("Bands and bars reach two standard errors to either side; with many samples they are thinner"
                    + " than the lines. The numbers are in curves.csv and targets.csv."
                    + (results.targets().size() > Palette.TARGETS
                            ? " The first " + Palette.TARGETS + " targets are drawn."
                            : ""));
        }
        if (!results.tally().timeHistogram().isEmpty()) {
            page.heading("Event times");
            page.picture("The density of event times, and the survival", () -> new TimePictures(results).picture());
            page.paragraph("The area under a density is the share of those events. The numbers are in times.csv.");
        }
    }

    private void writeMaps() throws IOException {
        Tally tally = results.tally();
        boolean annihilated = tally.count(Outcome.ANNIHILATED) > 0;
        boolean absorbed = tally.count(Outcome.ABSORBED) > 0 && results.dimension() > 1;
        if (tally.detailedSamples() == 0 || !(annihilated || absorbed)) {
            return;
        }
        page.heading("Maps");
        if (annihilated) {
            picture("Where particles were annihilated", FieldPictures::annihilated);
        }
        if (absorbed) {
            picture("Where particles were absorbed", FieldPictures::absorbed);
        }
        page.paragraph("The numbers are in maps.csv." + beyondWindow());
    }

    private String beyondWindow() {
        double beyond = results.tally().timeHistogram(0, Double.MAX_VALUE).stream()
                        .mapToDouble(bin -> 1 - bin.survival().value())
                        .sum()
                - results.map(Outcome.ANNIHILATED).sum()
                - results.map(Outcome.ABSORBED).sum();
        return beyond * results.tally().detailedSamples() < 0.5
                ? ""
                : " A share of " + Decimals.rounded(beyond, 2)
                        + " of the samples ended outside these pictures; set window" + " under [observe] to see more.";
    }

    private void writePaths() throws IOException {
        if (!paths.isEmpty()) {
            page.heading("Paths");
            picture("Sample paths", scene -> new PathPicture(scene, paths).picture());
            page.paragraph(
                    "These particles are not among the samples. Their positions are drawn at equal steps of time,"
                            + " and joined by straight lines, which may cut a corner. The numbers are in paths.csv.");
        }
    }

    private void writeSnapshots(double[] times) throws IOException {
        if (times.length == 0) {
            return;
        }
        int count = Math.min(times.length, results.dimension() == 3 ? MAX_VIEWS / 3 : MAX_VIEWS);
        page.heading("Snapshots");
        page.paragraph("The density of the surviving particles, as a share of all samples per unit "
                + (results.dimension() == 1 ? "length" : "area")
                + ". Each picture has its own scale. The numbers are in cells.csv."
                + (times.length > count ? " Of the " + times.length + " snapshots, " + count + " are drawn." : ""));
        for (int i = 0; i < count; i++) {
            int snapshot = i * (times.length - 1) / Math.max(1, count - 1);
            picture(
                    "The density at t = " + Decimals.exact(times[snapshot]),
                    scene -> FieldPictures.snapshot(scene, snapshot));
        }
    }
}
