package org.firstpassage.scenario.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.firstpassage.scenario.input.Names;
import org.firstpassage.scenario.input.Typography;

/**
 * The meaning of the names in a formula. Letter case matters only between names that differ in nothing else, so a
 * parameter R can stand beside the variable r.
 */
final class Vocabulary {
    static final List<String> VARIABLES = List.of("x", "y", "z", "r", "t");
    static final List<String> KEYWORDS = List.of("pi", "and", "or", "not", "if");
    private static final Map<String, Operation> FUNCTIONS = functions();

    private final Nodes nodes;
    private final int dimension;
    private final Map<String, Double> parameters;

    /** With dimension 0 there are no variables. */
    Vocabulary(Nodes nodes, int dimension, Map<String, Double> parameters) {
        this.nodes = nodes;
        this.dimension = dimension;
        this.parameters = parameters;
    }

    private static Map<String, Operation> functions() {
        Map<String, Operation> functions = new TreeMap<>(Map.of("ln", Operation.LOG, "pow", Operation.POWER));
        for (Operation operation : Operation.values()) {
            if (operation.compareTo(Operation.IF) >= 0) {
                functions.put(operation.name().toLowerCase(Locale.ROOT), operation);
            }
        }
        return functions;
    }

    Node value(String name) {
        Double exact = parameters.get(name);
        if (exact != null) {
            return nodes.constant(exact);
        }
        String lower = name.toLowerCase(Locale.ROOT);
        List<String> alike =
                parameters.keySet().stream().filter(name::equalsIgnoreCase).toList();
        if (!alike.isEmpty() && !VARIABLES.contains(lower)) {
            if (alike.size() > 1) {
                throw new IllegalArgumentException(
                        name + " could be " + String.join(" or ", alike) + "; spell it as in [parameters]");
            }
            return value(alike.get(0));
        }
        return switch (lower) {
            case "pi", "π" -> nodes.constant(Math.PI);
            case "e" -> nodes.constant(Math.E);
            case "x" -> variable(lower, 1, Operation.X);
            case "y" -> variable(lower, 2, Operation.Y);
            case "z" -> variable(lower, 3, Operation.Z);
            case "t" -> variable(lower, 1, Operation.T);
            case "r" -> {
                requireDimension(lower, 1);
                yield nodes.radius(dimension);
            }
            default -> throw unknown(name);
        };
    }

    Node call(String name, List<Node> arguments) {
        Operation operation = FUNCTIONS.get(name.toLowerCase(Locale.ROOT));
        if (operation == null) {
            throw new IllegalArgumentException(
                    "unknown function " + Typography.quote(name) + "; " + Names.hint(name, FUNCTIONS.keySet()));
        }
        boolean variadic = operation == Operation.MIN || operation == Operation.MAX || operation == Operation.HYPOT;
        int needed = switch (operation) {
            case IF -> 3;
            case MIN, MAX, HYPOT, POWER, ATAN2 -> 2;
            default -> 1;
        };
        if (variadic ? arguments.size() < needed : arguments.size() != needed) {
            throw new IllegalArgumentException(name + " takes " + needed + (variadic ? " or more" : "")
                    + (needed == 1 ? " argument" : " arguments") + ", not " + arguments.size()
                    + (arguments.size() > needed ? "; write decimals with a point" : ""));
        }
        return variadic ? balanced(operation, arguments) : nodes.of(operation, arguments.toArray(Node[]::new));
    }

    private Node balanced(Operation operation, List<Node> arguments) {
        int half = arguments.size() / 2;
        return half == 0
                ? arguments.get(0)
                : nodes.of(
                        operation,
                        balanced(operation, arguments.subList(0, half)),
                        balanced(operation, arguments.subList(half, arguments.size())));
    }

    private Node variable(String name, int needed, Operation operation) {
        requireDimension(name, needed);
        return nodes.of(operation);
    }

    private void requireDimension(String name, int needed) {
        if (dimension < needed) {
            throw new IllegalArgumentException(
                    dimension == 0
                            ? "this value must be a constant, so it cannot use " + name
                            : "a domain of dimension " + dimension + " has no coordinate " + name);
        }
    }

    private IllegalArgumentException unknown(String name) {
        if (FUNCTIONS.containsKey(name.toLowerCase(Locale.ROOT))) {
            return new IllegalArgumentException(name + " is a function; put its argument in parentheses");
        }
        List<String> known = new ArrayList<>(parameters.keySet());
        known.addAll(List.of("x", "y", "z").subList(0, dimension));
        known.addAll(dimension > 0 ? List.of("r", "t", "pi") : List.of("pi"));
        return new IllegalArgumentException("unknown name " + Typography.quote(name) + "; " + Names.hint(name, known)
                + " A scenario defines its own constants under [parameters].");
    }
}
