package org.firstpassage.cli.law;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.firstpassage.cli.option.NumberList;
import org.firstpassage.cli.option.NumberOptions;
import org.firstpassage.cli.output.AtomicFile;
import org.firstpassage.cli.output.TablePrinter;
import org.firstpassage.cli.plot.Picture;
import org.firstpassage.cli.plot.Png;
import org.firstpassage.scenario.input.InputException;
import org.firstpassage.scenario.input.Names;
import org.firstpassage.scenario.table.NamedRows;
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
                + "                        [--plot FILE | --rows FILE] [OPTION ...]",
        description = {
            "Evaluate, invert, sample or plot an exact law.",
            "With none of --at, --quantiles and --sample, print its moments and support.",
            "",
            "  interval, half-line          exit-time, WAYS, position, hop",
            "  box                          exit-time, hop",
            "  disk, ball, annulus, shell,  exit-time, WAYS, radius, angle, exit-angle, hop",
            "    outside-disk, outside-ball",
            "  sector                       exit-time, radius, angle, exit-angle, hop",
            "  wedge                        radius, angle, hop",
            "",
            "WAYS are exit-probability, exit-share and flux, for each way out. An interval also has exit-side.",
            NumberList.HELP,
            ""
        },
        footer = {
            "  firstpassage law disk exit-time --start 0.5 --quantiles 0.1,0.5,0.9",
            "  firstpassage law ball radius --start 0.9 --time 0.01 --plot radius.png",
            "  firstpassage law wedge radius --opening pi/3 --start 1 --time 2 --sample 10",
            "  firstpassage law shell exit-probability --inner 0.1 --walls 4,inf --start 0.2",
            "  firstpassage law interval flux --log --rows trials.csv"
        })
public final class LawCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Parameters(
            index = "0",
            paramLabel = "SHAPE",
            completionCandidates = Shape.Candidates.class,
            description = "${COMPLETION-CANDIDATES}.")
    private String shapeName = "";

    @Parameters(
            index = "1",
            paramLabel = "LAW",
            completionCandidates = Catalogue.Laws.class,
            description = "One of the shape's laws, above.")
    private String name = "";

    @Option(
            names = "--at",
            paramLabel = "LIST",
            hideParamSyntax = true,
            converter = NumberList.Converter.class,
            description = "Print the density and both tails at these points.")
    private List<NumberList> points = new ArrayList<>();

    @Option(names = "--log", description = "Natural logarithms, which stay finite far into the tails.")
    private boolean logarithms;

    @Option(
            names = "--quantiles",
            paramLabel = "LIST",
            hideParamSyntax = true,
            converter = NumberList.Converter.class,
            description = "Print the points with these cumulative probabilities.")
    private List<NumberList> probabilities = new ArrayList<>();

    @Option(names = "--upper", description = "With --quantiles: take them as survival probabilities.")
    private boolean upper;

    @Option(names = "--sample", paramLabel = "N", converter = NumberOptions.Count.class, description = "Print N draws.")
    private long draws;

    @Option(
            names = "--seed",
            paramLabel = "S",
            converter = NumberOptions.Whole.class,
            description = "The seed of the draws. Default: 1.")
    private long seed = 1;

    @Option(names = "--plot", paramLabel = "FILE", description = "Draw the law into a PNG file.")
    private @Nullable Path plot;

    @Option(
            names = "--rows",
            paramLabel = "FILE",
            description =
                    "Read one problem from each row of a CSV file, or of standard input for -. Columns are named as"
                            + " the options, --at and --quantiles included. The answers are CSV by default.")
    private @Nullable Path rows;

    @Option(
            names = "--ignore",
            paramLabel = "NAMES",
            split = ",",
            hideParamSyntax = true,
            description = "With --rows: columns to pass over.")
    private List<String> ignored = new ArrayList<>();

    @Mixin
    private ShapeOptions shapeOptions = new ShapeOptions();

    @Mixin
    private ParticleOptions particleOptions = new ParticleOptions();

    @Mixin
    private TablePrinter table = new TablePrinter();

    @Override
    public Integer call() throws IOException {
        checkOptions();
        Shape shape = Shape.named(shapeName);
        Subject subject = Catalogue.find(shape, Names.normal(name));
        String title = shape + " " + Names.normal(name);
        Problem problem = new Problem();
        shapeOptions.addTo(problem);
        particleOptions.addTo(problem);
        if (rows != null) {
            answerRows(new RowSource(rows), subject, title, problem);
            return ExitCode.OK;
        }
        try {
            Answers answers = answers(subject, title, Query.Kind.NONE);
            Supplier<Picture> curves = plot == null ? null : subject.plot(problem);
            answers.add(problem, inputs(), draws, 0);
            answers.finish();
            return curves == null
                    ? ExitCode.OK
                    : draw(() -> LawPicture.titled(title, problem.descriptions(shape.sizeName()), curves.get()));
        } catch (IllegalArgumentException e) {
            throw Problem.renamed(e);
        }
    }

    private void checkOptions() {
        if (rows == null ? !ignored.isEmpty() : plot != null) {
            throw new InputException("--ignore goes with --rows, and --plot with a single problem");
        }
        if (plot != null && !plot.toString().toLowerCase(Locale.ROOT).endsWith(".png")) {
            throw new InputException("--plot writes PNG; give a name that ends in .png, not " + plot);
        }
        if (plot != null && !Files.isWritable(plot.toAbsolutePath().resolveSibling("."))) {
            throw new InputException("cannot write " + plot + "; name a folder that exists and is writable");
        }
    }

    /** Begins the table, for the one query that the options and a column of a file of rows make together. */
    private Answers answers(Subject subject, String title, Query.Kind ofColumn) {
        List<Query.Kind> kinds = Stream.of(
                        ofColumn,
                        points.isEmpty() ? Query.Kind.NONE : Query.Kind.AT,
                        probabilities.isEmpty() ? Query.Kind.NONE : Query.Kind.QUANTILES,
                        draws == 0 ? Query.Kind.NONE : Query.Kind.SAMPLE)
                .filter(kind -> kind != Query.Kind.NONE)
                .toList();
        if (kinds.size() > 1) {
            throw new InputException("give only one of --at, --quantiles and --sample"
                    + (rows == null ? "" : ", as an option or as a column"));
        }
        Query query = new Query(kinds.isEmpty() ? Query.Kind.NONE : kinds.get(0), logarithms, upper);
        if (upper && query.kind() != Query.Kind.QUANTILES) {
            throw new InputException("--upper goes with --quantiles; for the upper wall, write --exit upper");
        }
        subject.check(query, plot != null);
        return new Answers(
                subject, "law " + title, query, table, spec.commandLine().getOut(), seed);
    }

    private double[] inputs() {
        return NumberList.joined(points.isEmpty() ? probabilities : points);
    }

    /** A bad row ends the command, after the answers to the rows above it. */
    private void answerRows(RowSource source, Subject subject, String title, Problem problem) {
        table.preferCsv();
        String variable = subject.variable();
        try (NamedRows file =
                new NamedRows(source.file(), heading -> RowColumns.isKnown(heading, variable), "start,at")) {
            RowColumns columns = located(file, () -> new RowColumns(file.headings(), variable, ignored, problem));
            Answers answers = answers(subject, title, columns.kind());
            source.beforeWaiting(answers::flush);
            double[] shared = inputs();
            boolean labelled = shared.length > 1 || draws > 1;
            long count = 0;
            try {
                while (file.next()) {
                    count++;
                    long label = labelled ? count : 0;
                    located(file, () -> {
                        columns.fill(problem, file);
                        answers.add(
                                problem,
                                columns.kind() == Query.Kind.NONE ? shared : new double[] {columns.input(file)},
                                draws,
                                label);
                        return answers;
                    });
                }
            } finally {
                answers.flush();
            }
            if (count == 0) {
                throw file.location().error("there are no rows below this header");
            }
            answers.finish();
        }
    }

    /** Puts the current line in front of a refusal. */
    private static <T> T located(NamedRows file, Supplier<T> step) {
        try {
            return step.get();
        } catch (InputException e) {
            throw file.location().error(String.valueOf(e.getMessage()));
        } catch (IllegalArgumentException e) {
            throw file.location().error(String.valueOf(Problem.renamed(e).getMessage()));
        }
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
