package org.firstpassage.scenario.formula;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Makes the nodes of one formula: folds constants, spots whole powers and shares equal subtrees. */
final class Nodes {
    private static final int MAX_WHOLE_EXPONENT = 64;

    private final Map<List<Object>, Node> made = new HashMap<>();
    private final Rounding rounding;

    Nodes(Rounding rounding) {
        this.rounding = rounding;
    }

    Node constant(double value) {
        return shared(Operation.CONSTANT, value);
    }

    Node of(Operation operation, Node... operands) {
        if (operation == Operation.IF && operands[0].isConstant() && !Double.isNaN(operands[0].constant)) {
            return operands[operands[0].constant != 0 ? 1 : 2];
        }
        if (operation == Operation.MULTIPLY) {
            // As a square, x*x is known not to be negative; so is the x*x in c*x*x.
            Node left = operands[0];
            Node right = operands[1];
            if (left.equals(right)) {
                return wholePower(left, 2);
            }
            if (left.operation == Operation.MULTIPLY && left.b.equals(right)) {
                return of(Operation.MULTIPLY, left.a, wholePower(right, 2));
            }
            if (left.operation == Operation.NEGATE && left.a.equals(right)) {
                return of(Operation.NEGATE, wholePower(right, 2));
            }
        }
        if (operation == Operation.SQRT && operands[0].operation == Operation.ADD && isSumOfSquares(operands[0])) {
            return length(operands[0]);
        }
        if (operation == Operation.POWER && operands[1].isConstant() && !operands[0].isConstant()) {
            double exponent = operands[1].constant;
            if (exponent == 0.5) {
                return of(Operation.SQRT, operands[0]);
            }
            if (exponent == Math.rint(exponent) && exponent != 0 && Math.abs(exponent) <= MAX_WHOLE_EXPONENT) {
                Node power = wholePower(operands[0], (int) Math.abs(exponent));
                return exponent > 0 ? power : of(Operation.DIVIDE, constant(1), power);
            }
        }
        return folded(shared(operation, 0, operands));
    }

    Node not(Node condition) {
        return of(Operation.EQUAL, condition, constant(0));
    }

    Node and(Node first, Node second) {
        return of(Operation.IF, first, truth(second), constant(0));
    }

    Node or(Node first, Node second) {
        return of(Operation.IF, first, constant(1), truth(second));
    }

    /** The distance from the origin. */
    Node radius(int dimension) {
        if (dimension == 1) {
            return of(Operation.ABS, of(Operation.X));
        }
        Node planar = of(Operation.HYPOT, of(Operation.X), of(Operation.Y));
        return dimension == 2 ? planar : of(Operation.HYPOT, planar, of(Operation.Z));
    }

    private static boolean isSumOfSquares(Node node) {
        return node.operation == Operation.ADD
                ? isSumOfSquares(node.a) && isSumOfSquares(node.b)
                : node.operation == Operation.WHOLE_POWER && node.constant == 2;
    }

    /** As hypot(x, y), sqrt(x^2 + y^2) is the same node as r, and is known to be no less than x. */
    private Node length(Node squares) {
        return squares.operation == Operation.ADD
                ? of(Operation.HYPOT, length(squares.a), length(squares.b))
                : squares.a;
    }

    private Node truth(Node condition) {
        return switch (condition.operation) {
            case LESS, LESS_OR_EQUAL, EQUAL -> condition;
            default -> not(not(condition));
        };
    }

    private Node wholePower(Node base, int exponent) {
        return exponent == 1 ? base : folded(shared(Operation.WHOLE_POWER, exponent, base));
    }

    private Node folded(Node node) {
        return node.variables == 0 ? constant(rounding.value(node)) : node;
    }

    private Node shared(Operation operation, double constant, Node... operands) {
        return made.computeIfAbsent(
                List.of(operation, constant, List.of(operands)),
                key -> new Node(made.size(), operation, constant, operands));
    }
}
