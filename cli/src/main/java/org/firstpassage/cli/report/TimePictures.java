package org.firstpassage.cli.report;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.firstpassage.cli.plot.Axis;
import org.firstpassage.cli.plot.Chart;
import org.firstpassage.cli.plot.Legend;
import org.firstpassage.cli.plot.Palette;
import org.firstpassage.cli.plot.Pen;
import org.firstpassage.cli.plot.Picture;
import org.firstpassage.kmc.Estimate;
import org.firstpassage.kmc.Tally;
import org.firstpassage.kmc.TimeBin;

/** The density of event times, and the survival on a logarithmic axis, from the tally's histogram. */
final class TimePictures {
    private static final int LINEAR_BINS = 50;
    private static final int SURVIVAL_POINTS = 200;

    /** A linear axis of the density leaves out this share of the events, the latest. */
    private static final double LATE = 0.005;

    /** Events whose late end is this many times their median need a logarithmic time axis. */
    private static final double SKEWED = 30;

    private final Results results;
    private final Tally tally;
    private final List<TimeBin> all;
    private final boolean logarithmic;

    /** The tally must have an event after time 0. */
    TimePictures(Results results) {
        this.results = results;
        tally = results.tally();
        all = tally.timeHistogram();
        logarithmic = quantile(1 - LATE) > SKEWED * quantile(0.5);
    }

    /** The end of the bin by which this share of the events after time 0 has happened. */
    double quantile(double share) {
        double[] sums = all.stream()
                .mapToDouble(bin -> bin.density().value() * (bin.to() - bin.from()))
                .toArray();
        Arrays.parallelPrefix(sums, Double::sum);
        int bin = 0;
        while (sums[bin] < share * sums[sums.length - 1]) {
            bin++;
        }
        return all.get(bin).to();
    }

    Picture picture() {
        List<Group> groups = new ArrayList<>(Group.events(results));
        groups.addAll(Group.targets(results));
        Legend legend = new Legend();
        groups.forEach(group -> legend.line(group.name(), Pen.ofCurve(group.colour())));
        legend.line("survived", Pen.ofCurve(Palette.SURVIVED));
        return legend.under(density(groups).picture(460, 330).beside(survival().picture(460, 330)));
    }

    private List<TimeBin> linearBins(double end, int count) {
        return tally.timeHistogram(IntStream.rangeClosed(0, count)
                .mapToDouble(i -> end * ((double) i / count))
                .toArray());
    }

    private Chart density(List<Group> groups) {
        double until = results.scenario().observation().until();
        int count = (int) Math.max(5, Math.min(LINEAR_BINS, Math.sqrt((double) tally.detailedSamples()) / 2));
        List<TimeBin> bins = logarithmic ? shownBins() : linearBins(Math.min(until, quantile(1 - LATE)), count);
        double[] times = bins.stream()
                .flatMapToDouble(bin -> DoubleStream.of(bin.from(), bin.to()))
                .toArray();
        List<List<Estimate>> steps =
                groups.stream().map(group -> steps(bins, group)).toList();
        double highest = steps.stream()
                .flatMapToDouble(each -> Arrays.stream(Group.shifted(each, 2, 0, Double.MAX_VALUE)))
                .max()
                .orElseThrow();
        Chart chart = new Chart(
                "Density of event times",
                timeAxis(bins),
                Axis.linear(logarithmic ? "t × density" : "density", 0, 1.05 * highest));
        for (int i = 0; i < groups.size(); i++) {
            Color colour = groups.get(i).colour();
            List<Estimate> values = steps.get(i);
            chart.band(colour, times, Group.shifted(values, -2, 0, highest), Group.shifted(values, 2, 0, highest))
                    .line("", colour, times, Group.shifted(values, 0, 0, highest));
        }
        return chart;
    }

    /** Starts next to a wall give a few events that are many decades earlier than the rest. */
    private List<TimeBin> shownBins() {
        double first = quantile(LATE / 5);
        return all.stream().filter(bin -> bin.to() >= first).toList();
    }

    /** Each bin's height twice. On a logarithmic axis it is the density of ln t, so that areas are still shares. */
    private List<Estimate> steps(List<TimeBin> bins, Group group) {
        List<Estimate> steps = new ArrayList<>();
        for (TimeBin bin : bins) {
            double factor = logarithmic ? (bin.to() - bin.from()) / Math.log(bin.to() / bin.from()) : 1;
            Estimate density = group.density().apply(bin);
            steps.addAll(
                    Collections.nCopies(2, new Estimate(factor * density.value(), factor * density.standardError())));
        }
        return steps;
    }

    private Axis timeAxis(List<TimeBin> bins) {
        double end = bins.get(bins.size() - 1).to();
        return logarithmic ? Axis.logarithmic("t", bins.get(0).from(), end) : Axis.linear("t", 0, end);
    }

    /** An exponential tail is straight over a linear time axis, and a power law over a logarithmic one. */
    private Chart survival() {
        List<TimeBin> bins = logarithmic ? shownBins() : linearBins(quantile(1), SURVIVAL_POINTS);
        List<TimeBin> alive =
                bins.stream().filter(bin -> bin.survival().value() > 0).toList();
        List<Estimate> shares = alive.stream().map(TimeBin::survival).toList();
        double least = shares.isEmpty() ? 1 : shares.get(shares.size() - 1).value();
        Axis share = Axis.decades("share of all samples", Math.min(least, 0.1), 1);
        Chart chart = new Chart("Survival", timeAxis(bins), share);
        double[] times = alive.stream().mapToDouble(TimeBin::to).toArray();
        double floor = share.at(0);
        return alive.isEmpty()
                ? chart
                : chart.band(
                                Palette.SURVIVED,
                                times,
                                Group.shifted(shares, -2, floor, 1),
                                Group.shifted(shares, 2, floor, 1))
                        .line("", Palette.SURVIVED, times, Group.shifted(shares, 0, floor, 1));
    }
}
