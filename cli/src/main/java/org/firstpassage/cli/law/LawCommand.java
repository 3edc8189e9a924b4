package org.firstpassage.cli.law;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.rng.simple.RandomSource;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.firstpassage.cli.option.NumberOptions;
import org.firstpassage.cli.output.AtomicFile;
import org.firstpassage.cli.output.TablePrinter;
import org.firstpassage.cli.plot.Axis;
import org.firstpassage.cli.plot.Picture;
import org.firstpassage.cli.plot.Png;
import org.firstpassage.scenario.input.InputException;
import org.firstpassage.scenario.input.Names;
import org.firstpassage.scenario.text.Decimals;
import org.firstpassage.series.Interval;
import org.firstpassage.series.Law;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Evaluates, inverts, samples and draws the exact laws. */
@Command(
        name = "law",
        customSynopsis = "firstpassage law SHAPE LAW [--at LIST | --quantiles LIST | --sample N]%n"
                + "                        [--plot FILE] [OPTION ...]",
        description = {
            "Evaluate, invert, sample or plot an exact law.",
            "With none of --at, --quantiles and --sample, print its moments and support.",
            "",
            "  interval    exit-time, position, exit-side",
            "  box         exit-time",
            "  disk, ball  exit-time, radius, angle, exit-angle",
            "  wedge       radius, angle",
            ""
        },
        footer = {
            "  firstpassage law disk exit-time --start 0.5 --quantiles 0.1,0.5,0.9",
            "  firstpassage law ball radius --start 0.9 --time 0.01 --plot radius.png",
            "  firstpassage law wedge radius --opening pi/3 --start 1 --time 2 --sample 10"
        })
public final class LawCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Parameters(
            index = "0",
            paramLabel = "SHAPE",
            completionCandidates = Catalogue.Shapes.class,
            description = "${COMPLETION-CANDIDATES}.")
    private String shape = "";

    @Parameters(
            index = "1",
            paramLabel = "LAW",
            completionCandidates = Catalogue.Laws.class,
            description = "One of the shape's laws, above.")
    private String name = "";

    @Option(
            names = "--at",
            paramLabel = "LIST",
            split = ",",
            hideParamSyntax = true,
            converter = NumberOptions.Real.class,
            description = "Print the density and both tails at these points.")
    private List<Double> points = new ArrayList<>();

    @Option(names = "--log", description = "With --at: natural logarithms, which stay finite far into the tails.")
    private boolean logarithms;

    @Option(
            names = "--quantiles",
            paramLabel = "LIST",
            split = ",",
            hideParamSyntax = true,
            converter = NumberOptions.Real.class,
            description = "Print the points with these cumulative probabilities.")
    private List<Double> probabilities = new ArrayList<>();

    @Option(names = "--upper", description = "With --quantiles: take them as survival probabilities.")
    private boolean upper;

    @Option(names = "--sample", paramLabel = "N", converter = NumberOptions.Count.class, description = "Print N draws.")
    private long draws;

    @Option(
            names = "--seed",
            paramLabel = "S",
            converter = NumberOptions.Whole.class,
            description = "The seed of --sample. Default: 1.")
    private long seed = 1;

    @Option(names = "--plot", paramLabel = "FILE", description = "Draw the law into a PNG file.")
    private @Nullable Path plot;

    @Mixin
    private Setting setting = new Setting();

    @Mixin
    private TablePrinter table = new TablePrinter();

    @Override
    public Integer call() throws IOException {
        checkOptions();
        setting.noteGivenOptions();
        String title = Names.normal(shape) + " " + Names.normal(name);
        if (title.equals("interval " + Catalogue.EXIT_SIDE)) {
            return exitSide(title);
        }
        Catalogue.Entry entry = Catalogue.find(Names.normal(shape), Names.normal(name));
        Law law = setting.naming(entry.law());
        setting.refuseUnread(title);
        Axis range = plot == null ? null : LawPicture.range(law, entry.variable());
        print(law, entry.variable());
        return range == null ? ExitCode.OK : draw(() -> LawPicture.of(law, title, entry.variable(), range));
    }

    private void checkOptions() {
        if (Stream.of(!points.isEmpty(), !probabilities.isEmpty(), draws > 0)
                        .filter(given -> given)
                        .count()
                > 1) {
            throw new InputException("give only one of --at, --quantiles and --sample");
        }
        if ((logarithms && points.isEmpty()) || (upper && probabilities.isEmpty())) {
            throw new InputException("--log goes with --at, and --upper with --quantiles");
        }
        if (plot != null && !plot.toString().toLowerCase(Locale.ROOT).endsWith(".png")) {
            throw new InputException("--plot writes PNG; give a name that ends in .png, not " + plot);
        }
        if (plot != null && !Files.isWritable(plot.toAbsolutePath().resolveSibling("."))) {
            throw new InputException("cannot write " + plot + "; name a folder that exists and is writable");
        }
    }

    private void print(Law law, String variable) {
        if (logarithms) {
            rows(
                    List.of(variable, "log_density", "log_cumulative", "log_survival"),
                    points,
                    x -> DoubleStream.of(
                            law.logDensity(x), law.logCumulativeProbability(x), law.logSurvivalProbability(x)));
        } else if (!points.isEmpty()) {
            rows(
                    List.of(variable, "density", "cumulative", "survival"),
                    points,
                    x -> DoubleStream.of(law.density(x), law.cumulativeProbability(x), law.survivalProbability(x)));
        } else if (!probabilities.isEmpty()) {
            DoubleUnaryOperator inverse = upper ? law::inverseSurvivalProbability : law::inverseCumulativeProbability;
            rows(
                    List.of(upper ? "survival" : "cumulative", variable),
                    probabilities,
                    p -> DoubleStream.of(inverse.applyAsDouble(p)));
        } else if (draws > 0) {
            ContinuousDistribution.Sampler sampler = law.createSampler(RandomSource.XO_SHI_RO_256_PP.create(seed));
            table.print(
                    spec.commandLine().getOut(),
                    List.of(variable),
                    draws,
                    i -> List.of(table.result(sampler.sample())));
        } else {
            DoubleStream summary = DoubleStream.of(
                    law.getMean(),
                    law.getVariance(),
                    law.inverseCumulativeProbability(0.5),
                    law.getSupportLowerBound(),
                    law.getSupportUpperBound());
            List<String> row = summary.mapToObj(table::result).toList();
            table.print(spec.commandLine().getOut(), List.of("mean", "variance", "median", "low", "high"), 1, i -> row);
        }
    }

    private int exitSide(String title) throws IOException {
        if (logarithms || (points.isEmpty() && (plot == null || draws > 0 || !probabilities.isEmpty()))) {
            throw new InputException("exit-side is the probability that an exit at a given time is through the right"
                    + " wall; it takes --at with the times, or --plot");
        }
        Interval interval = setting.interval();
        double start = setting.start(setting.size() / 2);
        setting.refuseUnread(title);
        DoubleUnaryOperator right = t -> interval.rightExitProbability(start, t);
        Axis times = plot == null ? null : LawPicture.range(interval.exitTime(start), "t");
        if (!points.isEmpty()) {
            rows(List.of("t", "right"), points, t -> DoubleStream.of(right.applyAsDouble(t)));
        }
        return times == null ? ExitCode.OK : draw(() -> LawPicture.ofExitSide(right, times));
    }

    private void rows(List<String> columns, List<Double> inputs, DoubleFunction<DoubleStream> results) {
        table.print(spec.commandLine().getOut(), columns, inputs.size(), i -> {
            double input = inputs.get((int) i);
            return Stream.concat(
                            Stream.of(Decimals.exact(input)),
                            results.apply(input).mapToObj(table::result))
                    .toList();
        });
    }

    private int draw(Supplier<Picture> layout) throws IOException {
        try {
            byte[] png = Png.of(layout);
            AtomicFile.write(Objects.requireNonNull(plot), file -> file.write(png));
            return ExitCode.OK;
        } catch (Png.DrawingException e) {
            spec.commandLine().getErr().println("firstpassage: no plot was written, as " + e.getMessage());
            return ExitCode.SOFTWARE;
        }
    }
}
