package org.firstpassage.cli.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.firstpassage.cli.output.Json;
import org.firstpassage.cli.output.Version;
import org.firstpassage.kmc.Estimate;
import org.firstpassage.kmc.Outcome;
import org.firstpassage.kmc.Simulation;
import org.firstpassage.kmc.Tally;
import org.firstpassage.scenario.text.Decimals;

/** The totals of a run, as summary.json and as a short table. */
public final class Summary {
    private static final int MAX_LISTED_WALLS = 6;
    private static final int MAX_LISTED_TARGETS = 24;

    /** One line of the table; the depth is 0 for an outcome, 1 for a target and 2 for one of its walls. */
    record Line(String label, int depth, String share, String meanTime) {}

    private Summary() {}

    public static String json(Results results) {
        Tally tally = results.tally();
        Simulation simulation = results.scenario().simulation();
        Json json = new Json()
                .whole("format", 1)
                .text("version", Version.number())
                .text("scenario", results.scenarioName())
                .whole("seed", results.seed())
                .whole("samples", tally.samples())
                .number("until", results.scenario().observation().until());
        for (Outcome outcome : Results.OUTCOMES) {
            Json totals = estimate(new Json().whole("count", tally.count(outcome)), "share", tally.share(outcome));
            json.object(
                    Results.name(outcome),
                    outcome == Outcome.ALIVE ? totals : estimate(totals, "mean_time", tally.meanTime(outcome)));
        }
        Json walls = new Json();
        results.absorbedByWall().forEach(walls::whole);
        Json targets = new Json();
        for (String target : results.targets()) {
            Json totals = estimate(new Json().whole("count", tally.count(target)), "share", tally.share(target));
            targets.object(target, estimate(totals, "mean_time", tally.meanTime(target)));
        }
        json.object("absorbed_by_wall", walls).object("targets", targets);
        return estimate(json, "mean_event_time", tally.meanEventTime())
                        .whole("detailed_samples", tally.detailedSamples())
                        .whole("hops", tally.hops())
                        .number("gamma", simulation.gamma())
                        .number("error_per_hop", simulation.errorPerHop())
                        .number("error_bound", tally.errorBound())
                        .number("tolerance", simulation.tolerance())
                + "\n";
    }

    private static Json estimate(Json json, String name, Estimate estimate) {
        return json.number(name, estimate.value()).number(name + "_se", estimate.standardError());
    }

    public static String text(Results results) {
        StringBuilder text = new StringBuilder(heading(results) + "\n");
        List<Line> lines = new ArrayList<>(List.of(new Line("", 0, "share", "mean time")));
        lines.addAll(lines(results));
        int labels = lines.stream()
                .mapToInt(line -> line.label.length() + 2 * line.depth)
                .max()
                .orElseThrow();
        int shares = lines.stream().mapToInt(line -> line.share.length()).max().orElseThrow();
        for (Line line : lines) {
            String label = "  ".repeat(line.depth) + line.label;
            String layout = "  %-" + labels + "s %-" + shares + "s   %s";
            text.append(String.format(Locale.ROOT, layout, label, line.share, line.meanTime)
                            .stripTrailing())
                    .append('\n');
        }
        return text + String.join("\n", remarks(results)) + "\n";
    }

    static String heading(Results results) {
        double until = results.scenario().observation().until();
        return results.tally().samples() + " samples, seed " + results.seed() + ", "
                + (Double.isFinite(until) ? "up to t = " + Decimals.exact(until) : "each to its end");
    }

    /** What a reader must know to trust the table, a line each. */
    static List<String> remarks(Results results) {
        Tally tally = results.tally();
        List<String> remarks = new ArrayList<>();
        double bound = tally.errorBound();
        double tolerance = results.scenario().simulation().tolerance();
        if (tolerance > 0) {
            remarks.add("Errors are standard errors. The tolerance may add a bias of up to " + Decimals.exact(tolerance)
                    + " to a share,");
            remarks.add("and as much, relatively, to a mean time. That limit is measured on test cases, not proved.");
        } else {
            remarks.add("Errors are standard errors."
                    + (bound > 0 ? " The method biases a share by at most " + Decimals.rounded(bound, 2) + "." : ""));
        }
        if (Double.isInfinite(results.scenario().observation().until()) && tally.count(Outcome.ALIVE) > 0) {
            remarks.add("The particles that survived have escaped for good. Others may return after any time, so a");
            remarks.add("mean time can be infinite, and never settle. Set until under [observe] to get a finite one.");
        }
        if (tally.detailedSamples() < tally.samples()) {
            remarks.add("Release 1.0.0 drew " + (tally.samples() - tally.detailedSamples()) + " of the samples.");
            remarks.add("Histograms, maps, and the times and curves of competing targets rest on the other "
                    + tally.detailedSamples() + ".");
        }
        return remarks;
    }

    static List<Line> lines(Results results) {
        Tally tally = results.tally();
        List<Line> lines = new ArrayList<>();
        for (Outcome outcome : Results.OUTCOMES) {
            boolean timed = outcome != Outcome.ALIVE && tally.count(outcome) > 0;
            lines.add(new Line(
                    Results.name(outcome),
                    0,
                    shown(tally.share(outcome)),
                    timed ? shown(tally.meanTime(outcome)) : ""));
        }
        List<String> targets = results.targets();
        targets.stream().limit(MAX_LISTED_TARGETS).forEach(target -> lines.addAll(targetLines(results, target)));
        if (targets.size() > MAX_LISTED_TARGETS) {
            lines.add(new Line("and " + (targets.size() - MAX_LISTED_TARGETS) + " more", 1, "in summary.json", ""));
        }
        return lines;
    }

    /** A target of a few walls has their shares under it. */
    private static List<Line> targetLines(Results results, String target) {
        Tally tally = results.tally();
        List<Line> lines = new ArrayList<>();
        lines.add(
                new Line("at " + results.place(target), 1, shown(tally.share(target)), shown(tally.meanTime(target))));
        Map<String, Long> counts = results.absorbedByWall();
        List<String> walls = results.wallsOf(target).stream()
                .map(results.scenario()::wallAsWritten)
                .distinct()
                .toList();
        if (walls.size() > 1 && counts.size() <= MAX_LISTED_WALLS) {
            for (String wall : walls) {
                double share = (double) counts.getOrDefault(wall, 0L) / tally.samples();
                double error = Math.sqrt(share * (1 - share) / tally.samples());
                lines.add(new Line("at " + wall, 2, Decimals.withError(share, error), ""));
            }
        }
        return lines;
    }

    private static String shown(Estimate estimate) {
        return Double.isNaN(estimate.value()) ? "" : Decimals.withError(estimate.value(), estimate.standardError());
    }
}
