package org.firstpassage.cli.law;

import java.util.List;
import org.firstpassage.cli.option.Indices;
import org.firstpassage.cli.output.TablePrinter;
import org.firstpassage.series.ExitLaws;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Prints the eigenvalues of a shape. It is a table, but takes its shape as the laws do. */
@Command(
        name = "rates",
        customSynopsis = "firstpassage table rates SHAPE [--count N] [--from K] [OPTION ...]",
        description =
                "Print the rates at which the modes of a bounded shape decay, as exp(-rate*t), from the slowest up."
                        + " Only modes that do not depend on an angle count.",
        footer = {
            "  firstpassage table rates interval --walls reflecting,2.5 --drift 1",
            "  firstpassage table rates shell --inner 0.1 --walls 4,absorbing --count 3"
        })
public final class RatesCommand implements Runnable {
    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Parameters(
            index = "0",
            paramLabel = "SHAPE",
            completionCandidates = Shape.Candidates.class,
            description = "interval, disk, ball, annulus, shell or sector.")
    private String shapeName = "";

    @Mixin
    private Indices indices = new Indices();

    @Mixin
    private ShapeOptions options = new ShapeOptions();

    @Mixin
    private TablePrinter table = new TablePrinter();

    @Override
    public void run() {
        Shape shape = Shape.named(shapeName);
        Problem problem = new Problem();
        options.addTo(problem);
        try {
            ExitLaws laws = shape.exitLaws(problem);
            problem.refuseUnread("table rates " + shape);
            table.print(
                    spec.commandLine().getOut(),
                    List.of("k", "rate"),
                    indices.count(),
                    i -> List.of(Integer.toString(indices.get(i)), table.result(laws.decayRate(indices.get(i)))));
        } catch (IllegalArgumentException e) {
            throw Problem.renamed(e);
        }
    }
}
