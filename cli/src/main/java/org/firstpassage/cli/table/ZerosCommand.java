package org.firstpassage.cli.table;

import java.util.List;
import java.util.Locale;
import org.firstpassage.bessel.BesselZeros;
import org.firstpassage.cli.option.Indices;
import org.firstpassage.cli.option.NumberOptions;
import org.firstpassage.cli.output.TablePrinter;
import org.firstpassage.scenario.input.InputException;
import org.firstpassage.scenario.text.Decimals;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "zeros",
        description = "Print positive zeros of a Bessel function, of its derivative, or of the cross product"
                + " J(x)*Y(ratio*x) - J(ratio*x)*Y(x), counted from 1.",
        footer = {
            "  firstpassage table zeros --function j --order 0 --count 10",
            "  firstpassage table zeros --function jprime --order 2.5 --from 1e6 --count 3",
            "  firstpassage table zeros --function cross --order 0 --ratio 2"
        })
final class ZerosCommand implements Runnable {
    enum Function {
        J,
        JPRIME,
        SPHERICALJ,
        SPHERICALJPRIME,
        Y,
        YPRIME,
        CROSS;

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
            names = "--ratio",
            paramLabel = "RATIO",
            converter = NumberOptions.Real.class,
            description = "The ratio of the two arguments of the cross product.")
    private @Nullable Double ratio;

    @Mixin
    private Indices indices = new Indices();

    @Mixin
    private TablePrinter table = new TablePrinter();

    @Override
    public void run() {
        if (ratio != null && function != Function.CROSS) {
            throw new InputException("--ratio goes with --function cross");
        }
        BesselZeros zeros = switch (function) {
            case J -> BesselZeros.ofJ(order);
            case JPRIME -> BesselZeros.ofJDerivative(order);
            case SPHERICALJ -> BesselZeros.ofSphericalJ(wholeOrder());
            case SPHERICALJPRIME -> BesselZeros.ofSphericalJDerivative(wholeOrder());
            case Y -> BesselZeros.ofY(order);
            case YPRIME -> BesselZeros.ofYDerivative(order);
            case CROSS -> BesselZeros.ofCrossProduct(order, givenRatio());
        };
        table.print(
                spec.commandLine().getOut(),
                List.of("k", "zero"),
                indices.count(),
                i -> List.of(Integer.toString(indices.get(i)), table.result(zeros.get(indices.get(i)))));
    }

    private double givenRatio() {
        if (ratio == null) {
            throw new InputException("--function cross needs --ratio, the outer radius over the inner");
        }
        return ratio;
    }

    private int wholeOrder() {
        if (order != (int) order) {
            throw new InputException(
                    "--order must be a whole number for " + function + ", but is " + Decimals.exact(order));
        }
        return (int) order;
    }
}
