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

    /** One line of the table; a wall's line stands under that of all absorbed samples. */
    record Line(String label, boolean isWall, String share, String meanTime) {}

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
        tally.absorbedByWall().forEach(walls::whole);
        return estimate(json.object("absorbed_by_wall", walls), "mean_event_time", tally.meanEventTime())
                        .whole("hops", tally.hops())
                        .number("gamma", simulation.gamma())
                        .number("error_per_hop", simulation.errorPerHop())
                        .number("error_bound", tally.errorBound())
                + "\n";
    }

    private static Json estimate(Json json, String name, Estimate estimate) {
        return json.number(name, estimate.value()).number(name + "_se", estimate.standardError());
    }

    public static String text(Results results) {
        StringBuilder text = new StringBuilder(heading(results) + "\n");
        List<Line> lines = new ArrayList<>(List.of(new Line("", false, "share", "mean time")));
        lines.addAll(lines(results));
        int labels = lines.stream().mapToInt(line -> line.label.length()).max().orElseThrow() + 2;
        int shares = lines.stream().mapToInt(line -> line.share.length()).max().orElseThrow();
        for (Line line : lines) {
            String label = (line.isWall ? "  " : "") + line.label;
            String layout = "  %-" + labels + "s %-" + shares + "s   %s";
            text.append(String.format(Locale.ROOT, layout, label, line.share, line.meanTime)
                            .stripTrailing())
                    .append('\n');
        }
        return text + bias(results) + "\n";
    }

    static String heading(Results results) {
        double until = results.scenario().observation().until();
        return results.tally().samples() + " samples, seed " + results.seed() + ", "
                + (Double.isFinite(until) ? "up to t = " + Decimals.exact(until) : "each to its end");
    }

    static String bias(Results results) {
        double bound = results.tally().errorBound();
        return "Errors are standard errors."
                + (bound > 0 ? " The method biases a share by at most " + Decimals.rounded(bound, 2) + "." : "");
    }

    static List<Line> lines(Results results) {
        Tally tally = results.tally();
        List<Line> lines = new ArrayList<>();
        for (Outcome outcome : Results.OUTCOMES) {
            boolean timed = outcome != Outcome.ALIVE && tally.count(outcome) > 0;
            lines.add(new Line(
                    Results.name(outcome),
                    false,
                    shown(tally.share(outcome)),
                    timed ? shown(tally.meanTime(outcome)) : ""));
        }
        Map<String, Long> walls = tally.absorbedByWall();
        if (walls.size() <= MAX_LISTED_WALLS) {
            walls.forEach((wall, count) -> {
                double share = (double) count / tally.samples();
                double error = Math.sqrt(share * (1 - share) / tally.samples());
                lines.add(new Line("at " + wall, true, Decimals.withError(share, error), ""));
            });
        }
        return lines;
    }

    private static String shown(Estimate estimate) {
        return Decimals.withError(estimate.value(), estimate.standardError());
    }
}
