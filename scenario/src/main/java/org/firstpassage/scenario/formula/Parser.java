package org.firstpassage.scenario.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Recursive descent, from the loosest binding to the tightest: or, and, not, comparisons, + -, * /, signs, ^. */
final class Parser {
    private static final int MAX_LENGTH = 100_000;
    private static final int MAX_NESTING = 200;
    private static final int MAX_DEPTH = 1_000;
    private static final int MAX_SIZE = 20_000;

    private final Nodes nodes;
    private final Tokens tokens;
    private final Vocabulary vocabulary;
    private int nesting;

    private Parser(String text, int dimension, Map<String, Double> parameters, Rounding rounding) {
        nodes = new Nodes(rounding);
        tokens = new Tokens(text);
        vocabulary = new Vocabulary(nodes, dimension, parameters);
    }

    static Formula parse(String text, int dimension, Map<String, Double> parameters, Rounding rounding) {
        if (text.length() > MAX_LENGTH) {
            throw new FormulaException("the formula is longer than the limit of " + MAX_LENGTH + " characters");
        }
        if (text.isBlank()) {
            throw new FormulaException("the formula is empty; write a number or an expression such as \"2 * x^2\"");
        }
        Parser parser = new Parser(text, dimension, parameters, rounding);
        Node root = parser.disjunction();
        if (!parser.tokens.atEnd()) {
            throw parser.unexpected("an operator");
        }
        return new Formula(root, dimension, parser.nodes.radius(dimension), parser.tokens.canonical());
    }

    private Node disjunction() {
        Node node = conjunction();
        while (tokens.skip("or", "||")) {
            node = limited(nodes.or(node, conjunction()));
        }
        return node;
    }

    private Node conjunction() {
        Node node = negation();
        while (tokens.skip("and", "&&")) {
            node = limited(nodes.and(node, negation()));
        }
        return node;
    }

    private Node negation() {
        return tokens.skip("not") ? limited(nodes.not(nested(this::negation))) : comparison();
    }

    /** As in mathematics, {@code a < x < b} means {@code a < x and x < b}. */
    private Node comparison() {
        Node left = sum();
        Node chain = left;
        for (boolean first = true; atComparison(); first = false) {
            String sign = tokens.next();
            Node right = sum();
            Node link = switch (sign) {
                case "<" -> nodes.of(Operation.LESS, left, right);
                case ">" -> nodes.of(Operation.LESS, right, left);
                case "<=", "≤" -> nodes.of(Operation.LESS_OR_EQUAL, left, right);
                case ">=", "≥" -> nodes.of(Operation.LESS_OR_EQUAL, right, left);
                case "==" -> nodes.of(Operation.EQUAL, left, right);
                default -> nodes.not(nodes.of(Operation.EQUAL, left, right));
            };
            chain = limited(first ? link : nodes.and(chain, link));
            left = right;
        }
        return chain;
    }

    private boolean atComparison() {
        return List.of("<", ">", "<=", "≤", ">=", "≥", "==", "!=", "≠").stream().anyMatch(tokens::at);
    }

    private Node sum() {
        Node node = product();
        while (tokens.at("+") || tokens.at("-")) {
            Operation operation = tokens.next().equals("+") ? Operation.ADD : Operation.SUBTRACT;
            node = limited(nodes.of(operation, node, product()));
        }
        return node;
    }

    private Node product() {
        Node node = signed();
        while (true) {
            if (tokens.skip("*", "×", "·", "⋅")) {
                node = limited(nodes.of(Operation.MULTIPLY, node, signed()));
            } else if (tokens.skip("/")) {
                node = limited(nodes.of(Operation.DIVIDE, node, signed()));
            } else {
                return node;
            }
        }
    }

    private Node signed() {
        if (tokens.skip("-")) {
            return limited(nodes.of(Operation.NEGATE, nested(this::signed)));
        }
        if (tokens.skip("+")) {
            return nested(this::signed);
        }
        Node base = operand();
        return tokens.skip("^", "**") ? limited(nodes.of(Operation.POWER, base, nested(this::signed))) : base;
    }

    private Node operand() {
        int position = tokens.position();
        if (tokens.atNumber()) {
            double value = Double.parseDouble(tokens.next().replace("_", ""));
            tokens.recordAs(value);
            if (Double.isInfinite(value)) {
                throw tokens.error(position, "this number is too large; the largest is about 1.8e308");
            }
            return nodes.constant(value);
        }
        if (tokens.skip("(")) {
            Node inner = nested(this::disjunction);
            close();
            return inner;
        }
        if (!tokens.atName()) {
            throw tokens.error("expected a number, a name or '(', but found " + tokens.describe());
        }
        String name = tokens.next();
        List<Node> arguments = tokens.skip("(") ? arguments() : List.of();
        try {
            Node node = arguments.isEmpty() ? vocabulary.value(name) : vocabulary.call(name, arguments);
            if (arguments.isEmpty() && node.isConstant()) {
                tokens.recordAs(node.constant);
            }
            return limited(node);
        } catch (IllegalArgumentException e) {
            throw tokens.error(position, String.valueOf(e.getMessage()));
        }
    }

    private List<Node> arguments() {
        List<Node> arguments = new ArrayList<>();
        do {
            arguments.add(nested(this::disjunction));
        } while (tokens.skip(","));
        close();
        return arguments;
    }

    private void close() {
        if (!tokens.skip(")")) {
            throw unexpected("')'");
        }
    }

    private FormulaException unexpected(String expected) {
        String advice = "";
        if (tokens.atName() || tokens.atNumber() || tokens.at("(")) {
            advice = "; write a product with *, as in 2*x";
        } else if (tokens.at(",") || tokens.at(";")) {
            advice = "; in a formula, write decimals with a point and separate arguments with commas";
        } else if (tokens.at("=")) {
            advice = "; compare with ==, and give only the right-hand side of an equation";
        } else if (tokens.at("²") || tokens.at("³")) {
            advice = "; write a power with ^, as in x^2";
        }
        return tokens.error("expected " + expected + ", but found " + tokens.describe() + advice);
    }

    private Node nested(Supplier<Node> part) {
        if (++nesting > MAX_NESTING) {
            throw tokens.error("nested deeper than the limit of " + MAX_NESTING + " levels; simplify the formula");
        }
        Node node = part.get();
        nesting--;
        return node;
    }

    private Node limited(Node node) {
        if (node.depth > MAX_DEPTH || node.size > MAX_SIZE) {
            throw tokens.error("past the limit of " + MAX_DEPTH + " operations in a row and " + MAX_SIZE
                    + " in all; give such a rate as a grid");
        }
        return node;
    }
}
