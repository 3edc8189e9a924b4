package org.firstpassage.cli.table;

import java.util.List;
import java.util.Locale;
import org.firstpassage.bessel.BesselZeros;
import org.firstpassage.cli.option.NumberOptions;
import org.firstpassage.cli.output.TablePrinter;
import org.firstpassage.scenario.input.InputException;
import org.firstpassage.scenario.text.Decimals;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "zeros",
        description = "Print positive zeros of a Bessel function or its derivative, counted from 1.",
        footer = {
            "  firstpassage table zeros --function j --order 0 --count 10",
            "  firstpassage table zeros --function jprime --order 2.5 --from 1e6 --count 3"
        })
final class ZerosCommand implements Runnable {
    enum Function {
        J,
        JPRIME,
        SPHERICALJ,
        SPHERICALJPRIME;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Option(names = "--function", paramLabel = "NAME", description = "${COMPLETION-CANDIDATES}. Default: j.")
    private Function function = Function.J;

    @Option(
            names = "--order",
            paramLabel = "NU",
            converter = NumberOptions.Real.class,
            description = "The order; a whole number for the spherical functions. Default: 0.")
    private double order;

    @Option(
            names = "--count",
            paramLabel = "N",
            converter = NumberOptions.Count.class,
            description = "How many zeros. Default: 10.")
    private long count = 10;

    @Option(
            names = "--from",
            paramLabel = "K",
            converter = NumberOptions.Count.class,
            description = "The index of the first zero. Default: 1.")
    private long from = 1;

    @Mixin
    private TablePrinter table = new TablePrinter();

    @Override
    public void run() {
        BesselZeros zeros = switch (function) {
            case J -> BesselZeros.ofJ(order);
            case JPRIME -> BesselZeros.ofJDerivative(order);
            case SPHERICALJ -> BesselZeros.ofSphericalJ(wholeOrder());
            case SPHERICALJPRIME -> BesselZeros.ofSphericalJDerivative(wholeOrder());
        };
        if (count > Integer.MAX_VALUE - from + 1) {
            throw new InputException("--from and --count reach past the largest index, " + Integer.MAX_VALUE);
        }
        table.print(
                spec.commandLine().getOut(),
                List.of("k", "zero"),
                count,
                i -> List.of(Long.toString(from + i), table.result(zeros.get((int) (from + i)))));
    }

    private int wholeOrder() {
        if (order != (int) order) {
            throw new InputException(
                    "--order must be a whole number for " + function + ", but is " + Decimals.exact(order));
        }
        return (int) order;
    }
}
