package org.firstpassage.cli.run;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Stack;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.firstpassage.cli.option.NumberList;
import org.firstpassage.scenario.input.InputException;
import org.firstpassage.scenario.input.Typography;
import picocli.CommandLine.IParameterConsumer;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;

/** Reads the NAME=VALUE of --set and --sweep. One option may take several, with spaces or commas between them. */
final class Assignments implements IParameterConsumer {
    private static final Pattern ASSIGNMENT = Pattern.compile("(?sU)\\s*(\\w+)\\s*=(?!=)\\s*(.*)");

    /** The scenario may follow the option, and its path may begin like an assignment, as k=2/cell.toml does. */
    @Override
    public void consumeParameters(Stack<String> arguments, ArgSpec option, CommandSpec command) {
        if (arguments.isEmpty()) {
            throw new ParameterException(
                    command.commandLine(), ((OptionSpec) option).longestName() + " needs " + option.paramLabel());
        }
        List<String> texts = option.getValue();
        do {
            texts.add(arguments.pop());
        } while (!arguments.isEmpty()
                && ASSIGNMENT.matcher(arguments.peek()).matches()
                && !arguments.peek().toLowerCase(Locale.ROOT).endsWith(".toml"));
    }

    /** One value for each name. */
    static Map<String, String> values(List<String> texts) {
        Map<String, String> values = read("--set", "k=0.5", texts);
        values.forEach((name, value) -> {
            if (value.contains("..") || NumberList.items(value).size() > 1) {
                throw new InputException("--set " + name + " takes one value, but has " + Typography.quote(value)
                        + "; write decimals with a point, or use --sweep for several values");
            }
        });
        return values;
    }

    /** A list for each name. */
    static Map<String, String> lists(List<String> texts) {
        return read("--sweep", "k=0.1,0.2,0.5 or k=0..1:11", texts);
    }

    private static Map<String, String> read(String option, String example, List<String> texts) {
        Map<String, String> values = new LinkedHashMap<>();
        for (String text : texts) {
            String name = null;
            for (String item : NumberList.items(text)) {
                Matcher assignment = ASSIGNMENT.matcher(item);
                if (assignment.matches() && !assignment.group(2).isEmpty()) {
                    name = assignment.group(1);
                    if (values.put(name, assignment.group(2)) != null) {
                        throw new InputException(option + " names " + name + " twice; remove one");
                    }
                } else if (name != null && !assignment.matches()) {
                    values.merge(name, item, (earlier, more) -> earlier + "," + more);
                } else {
                    throw new InputException(option + " needs a name from [parameters] and its value, as in " + example
                            + ", but has " + Typography.quote(text));
                }
            }
        }
        return values;
    }
}
