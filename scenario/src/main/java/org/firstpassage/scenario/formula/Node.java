package org.firstpassage.scenario.formula;

import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;

/** One operation with its operands. {@link Nodes} shares equal subtrees, so equal means identical. */
final class Node {
    /** Counts the nodes of one formula in the order of their making, so operands come first. */
    final int index;

    final Operation operation;
    final double constant;
    /** The operands. One that the operation does not take is this node itself. */
    final Node a;

    final Node b;
    final Node c;
    /** The operation as a function, if it takes that many operands. */
    final DoubleUnaryOperator unary;

    final DoubleBinaryOperator binary;
    /** Bit i is set if the value depends on variable i of x, y, z, t. */
    final int variables;

    final int depth;
    /** The number of operations in one evaluation. */
    final int size;

    Node(int index, Operation operation, double constant, Node... operands) {
        this.index = index;
        this.operation = operation;
        this.constant = constant;
        a = operands.length > 0 ? operands[0] : this;
        b = operands.length > 1 ? operands[1] : this;
        c = operands.length > 2 ? operands[2] : this;
        if (operation == Operation.WHOLE_POWER) {
            unary = Arithmetic.wholePower((int) constant);
        } else {
            unary = operands.length == 1 ? Arithmetic.unary(operation) : DoubleUnaryOperator.identity();
        }
        binary = operands.length == 2 ? Arithmetic.binary(operation) : Double::sum;
        int used = switch (operation) {
            case X -> 1;
            case Y -> 2;
            case Z -> 4;
            case T -> 8;
            default -> 0;
        };
        int deepest = 0;
        int count = 1;
        for (Node operand : operands) {
            used |= operand.variables;
            deepest = Math.max(deepest, operand.depth);
            count += operand.size;
        }
        variables = used;
        depth = deepest + 1;
        size = count;
    }

    /** For an operation other than IF: whether it has one operand rather than two. */
    boolean isUnary() {
        return b.equals(this);
    }

    boolean isConstant() {
        return operation == Operation.CONSTANT;
    }

    double value(double x, double y, double z, double t) {
        return switch (operation) {
            case CONSTANT -> constant;
            case X -> x;
            case Y -> y;
            case Z -> z;
            case T -> t;
            case IF -> {
                double condition = a.value(x, y, z, t);
                yield Double.isNaN(condition) ? condition : (condition != 0 ? b : c).value(x, y, z, t);
            }
            default ->
                isUnary()
                        ? unary.applyAsDouble(a.value(x, y, z, t))
                        : binary.applyAsDouble(a.value(x, y, z, t), b.value(x, y, z, t));
        };
    }
}
