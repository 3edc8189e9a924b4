package org.firstpassage.cli.table;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.firstpassage.bessel.BesselFunction;
import org.firstpassage.cli.option.NumberList;
import org.firstpassage.cli.output.TablePrinter;
import org.firstpassage.scenario.input.InputException;
import org.firstpassage.scenario.input.Names;
import org.firstpassage.scenario.input.Typography;
import org.firstpassage.scenario.text.Decimals;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "bessel",
        description = {"Print values of Bessel functions, with a row for each order and argument.", NumberList.HELP},
        footer = {
            "  firstpassage table bessel --function k --order 0.5 --at 0.1,1,10",
            "  firstpassage table bessel --function j,y --order 0..2 --at 0..10:21"
        })
final class BesselCommand implements Runnable {
    private static final Map<String, BesselFunction> FUNCTIONS = functions();

    /** For the help and for shell completion. */
    static final class FunctionNames implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return FUNCTIONS.keySet().iterator();
        }
    }

    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Option(
            names = "--function",
            paramLabel = "NAMES",
            completionCandidates = FunctionNames.class,
            description = "One or more of ${COMPLETION-CANDIDATES}. Default: j.")
    private String names = "j";

    @Option(
            names = "--order",
            paramLabel = "LIST",
            hideParamSyntax = true,
            converter = NumberList.Converter.class,
            defaultValue = "0",
            description = "The orders; whole numbers for the spherical functions. Default: 0.")
    private List<NumberList> orderLists = new ArrayList<>();

    @Option(
            names = {"--at", "--x"},
            paramLabel = "LIST",
            required = true,
            hideParamSyntax = true,
            converter = NumberList.Converter.class,
            description = "The arguments.")
    private List<NumberList> argumentLists = new ArrayList<>();

    @Mixin
    private TablePrinter table = new TablePrinter();

    @Override
    public void run() {
        List<String> chosen = NumberList.items(names).stream()
                .map(BesselCommand::known)
                .distinct()
                .toList();
        List<BesselFunction> functions = chosen.stream().map(FUNCTIONS::get).toList();
        double[] orders = NumberList.joined(orderLists);
        double[] xs = NumberList.joined(argumentLists);
        List<String> columns =
                Stream.concat(Stream.of("order", "x"), chosen.stream()).toList();
        table.print(spec.commandLine().getOut(), columns, (long) orders.length * xs.length, i -> {
            double order = orders[(int) (i / xs.length)];
            double x = xs[(int) (i % xs.length)];
            List<String> cells = new ArrayList<>(List.of(Decimals.exact(order), Decimals.exact(x)));
            functions.forEach(function -> cells.add(table.result(function.value(order, x))));
            return cells;
        });
    }

    private static String known(String typed) {
        String name = Names.normal(typed).replace("-", "");
        if (!FUNCTIONS.containsKey(name)) {
            throw new InputException(
                    "--function cannot be " + Typography.quote(typed) + "; " + Names.hint(name, FUNCTIONS.keySet()));
        }
        return name;
    }

    private static Map<String, BesselFunction> functions() {
        Map<String, BesselFunction> named = new LinkedHashMap<>();
        for (BesselFunction function : BesselFunction.values()) {
            String name = function.name().toLowerCase(Locale.ROOT).replace("_derivative", "prime");
            named.put(name.replaceFirst("(.)_log", "log$1").replace("_", ""), function);
        }
        return named;
    }
}
