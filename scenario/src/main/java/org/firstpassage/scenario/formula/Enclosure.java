package org.firstpassage.scenario.formula;

import static org.firstpassage.scenario.formula.Range.INFINITY;

import org.jspecify.annotations.Nullable;

/**
 * Evaluates a tree on a box in x, y, z and t. Within a branch of an {@code if}, what the condition says about its
 * operands narrows their ranges, so that {@code if(r > 1, 1/r, 0)} is at most 1 on any box.
 */
final class Enclosure {
    /** A node is known to lie between two limits. */
    private record Fact(
            Node node, double low, double high, @Nullable Fact earlier) {}

    /** Conditions larger than this narrow nothing, which keeps the cost of nested conditions polynomial. */
    private static final int MAX_CONDITION_SIZE = 200;

    private final double[] low;
    private final double[] high;
    private final @Nullable Node radius;
    private final Range distances;
    private final @Nullable Range[] known;
    private boolean narrowing = true;

    /** Covers the points of the box whose distance from the origin is among {@code distances}. */
    Enclosure(Node root, double[] low, double[] high, @Nullable Node radius, Range distances) {
        this.low = low;
        this.high = high;
        this.radius = radius;
        this.distances = distances;
        known = new Range[root.index + 1];
    }

    Range of(Node node) {
        Range range = known[node.index];
        if (range == null) {
            range = narrowed(node, null);
            known[node.index] = range;
        }
        return range;
    }

    private Range range(Node node, @Nullable Fact facts) {
        return facts == null ? of(node) : narrowed(node, facts);
    }

    private Range narrowed(Node node, @Nullable Fact facts) {
        Range range = unconstrained(node, facts);
        if (node.equals(radius)) {
            range = range.clamp(distances.low(), distances.high());
        }
        for (Fact fact = facts; fact != null; fact = fact.earlier) {
            if (fact.node.equals(node)) {
                range = range.clamp(fact.low, fact.high);
            }
        }
        return range;
    }

    private Range unconstrained(Node node, @Nullable Fact facts) {
        return switch (node.operation) {
            case CONSTANT -> Range.of(node.constant, node.constant);
            case X, Y, Z, T -> {
                int axis = Integer.numberOfTrailingZeros(node.variables);
                yield Range.of(low[axis], high[axis]);
            }
            case IF -> choice(node, facts);
            default -> operation(node, facts);
        };
    }

    private Range operation(Node node, @Nullable Fact facts) {
        Range a = range(node.a, facts);
        if (node.isUnary()) {
            Range result = node.operation == Operation.WHOLE_POWER
                    ? RangeArithmetic.wholePower(a, (int) node.constant)
                    : RangeArithmetic.apply(node.operation, a);
            return result.undefinedIf(a.maybeUndefined());
        }
        Range b = range(node.b, facts);
        Range result = RangeArithmetic.apply(node.operation, a, b);
        if (node.operation == Operation.DIVIDE && (node.a.variables & node.b.variables) != 0 && a.isFinite()) {
            double limit = new Quotient(this).limit(node.a, node.b);
            result = result.clamp(-limit, limit);
        }
        return result.undefinedIf(a.maybeUndefined() || b.maybeUndefined());
    }

    private Range choice(Node node, @Nullable Fact facts) {
        Range condition = range(node.a, facts);
        Range result;
        if (!condition.contains(0)) {
            result = range(node.b, facts);
        } else if (condition.low() == condition.high()) {
            result = range(node.c, facts);
        } else {
            result = branch(node.b, node.a, true, facts).union(branch(node.c, node.a, false, facts));
        }
        return result.undefinedIf(condition.maybeUndefined());
    }

    private Range branch(Node branch, Node condition, boolean holds, @Nullable Fact facts) {
        if (!narrowing || branch.isConstant() || condition.size > MAX_CONDITION_SIZE) {
            return range(branch, facts);
        }
        narrowing = false;
        Fact more = assume(condition, holds, facts);
        narrowing = true;
        return range(branch, more);
    }

    private @Nullable Fact assume(Node condition, boolean holds, @Nullable Fact facts) {
        Node a = condition.a;
        Node b = condition.b;
        return switch (condition.operation) {
            case LESS -> holds ? ordered(a, b, true, facts) : ordered(b, a, false, facts);
            case LESS_OR_EQUAL -> holds ? ordered(a, b, false, facts) : ordered(b, a, true, facts);
            case EQUAL -> isZero(b) ? assume(a, !holds, facts) : facts;
            case IF -> {
                // "a and b" is if(a, b, 0), and "a or c" is if(a, 1, c).
                if (holds && isZero(condition.c)) {
                    yield assume(b, true, assume(a, true, facts));
                }
                boolean neither = !holds && b.isConstant() && b.constant != 0;
                yield neither ? assume(condition.c, false, assume(a, false, facts)) : facts;
            }
            default -> facts;
        };
    }

    private static boolean isZero(Node node) {
        return node.isConstant() && node.constant == 0;
    }

    private @Nullable Fact ordered(Node lesser, Node greater, boolean strictly, @Nullable Fact facts) {
        double ceiling = range(greater, facts).high();
        double floor = range(lesser, facts).low();
        Fact more = within(lesser, -INFINITY, strictly ? Math.nextDown(ceiling) : ceiling, facts);
        return within(greater, strictly ? Math.nextUp(floor) : floor, INFINITY, more);
    }

    private static @Nullable Fact within(Node node, double least, double greatest, @Nullable Fact facts) {
        if (node.isConstant()) {
            return facts;
        }
        Fact more = new Fact(node, least, greatest, facts);
        return node.operation == Operation.ABS && greatest >= 0 ? within(node.a, -greatest, greatest, more) : more;
    }
}
