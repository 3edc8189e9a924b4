package org.firstpassage.cli.table;

import java.util.ArrayList;
import java.util.List;
import org.firstpassage.cli.option.NumberList;
import org.firstpassage.cli.output.TablePrinter;
import org.firstpassage.scenario.text.Decimals;
import org.firstpassage.series.Escape;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "escape",
        description = "Print the probability w that a particle stays within the distance gamma*sqrt(D*t) of its start"
                + " up to time t, and the escape probability 1 - w, in two and three dimensions.",
        footer = {"  firstpassage table escape", "  firstpassage table escape --gamma 5,10,40 --digits 12 --format csv"
        })
final class EscapeCommand implements Runnable {
    private static final int READABLE_DIGITS = 6;

    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Option(
            names = "--gamma",
            paramLabel = "LIST",
            hideParamSyntax = true,
            converter = NumberList.Converter.class,
            defaultValue = "2,3,4,6,7,9",
            description = "Values of gamma. Default: ${DEFAULT-VALUE}. " + NumberList.HELP)
    private List<NumberList> gammas = new ArrayList<>();

    @Mixin
    private TablePrinter table = new TablePrinter();

    @Override
    public void run() {
        List<String> columns = List.of("gamma", "w2d", "escape2d", "w3d", "escape3d");
        double[] values = NumberList.joined(gammas);
        table.print(spec.commandLine().getOut(), columns, values.length, i -> row(values[(int) i]));
    }

    private List<String> row(double gamma) {
        return List.of(
                Decimals.exact(gamma),
                table.result(Escape.survival(2, gamma), READABLE_DIGITS),
                table.result(Escape.probability(2, gamma), READABLE_DIGITS),
                table.result(Escape.survival(3, gamma), READABLE_DIGITS),
                table.result(Escape.probability(3, gamma), READABLE_DIGITS));
    }
}
