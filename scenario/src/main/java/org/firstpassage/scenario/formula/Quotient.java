package org.firstpassage.scenario.formula;

import static org.firstpassage.scenario.formula.Range.INFINITY;

/**
 * Limits |a/b| by the form of a and b. Their ranges alone say nothing where both reach zero, as in x/r, sin(x)/x or
 * x/(x + y).
 */
final class Quotient {
    /** The work grows as the product of the sizes of a and b. */
    private static final int MAX_WORK = 2_500;

    private final Enclosure enclosure;

    Quotient(Enclosure enclosure) {
        this.enclosure = enclosure;
    }

    /** A number that |a/b| does not exceed as computed, or infinity. */
    double limit(Node a, Node b) {
        double factor = a.size * b.size <= MAX_WORK ? factor(a, b) : INFINITY;
        return factor < INFINITY ? factor * (1 + 1e-12) + Double.MIN_NORMAL : INFINITY;
    }

    /** A factor c with |a| ≤ c·|b|. */
    private double factor(Node a, Node b) {
        if (isAtMost(a, b)) {
            return 1;
        }
        return switch (a.operation) {
            case ABS, NEGATE, SIN, TANH, ATAN -> factor(a.a, b);
            case ADD, SUBTRACT -> factor(a.a, b) + factor(a.b, b);
            case MULTIPLY -> Math.min(product(a.a, a.b, b), product(a.b, a.a, b));
            case WHOLE_POWER -> a.constant == 2 ? product(a.a, a.a, b) : INFINITY;
            default -> INFINITY;
        };
    }

    /** Among the subnormal numbers, rounding can double a product. */
    private double product(Node first, Node second, Node b) {
        double factor = 2 * factor(first, b) * enclosure.of(second).abs().high();
        return factor < INFINITY ? Math.max(factor, Double.MIN_NORMAL) : INFINITY;
    }

    /** Whether |a| ≤ |b| everywhere. */
    private boolean isAtMost(Node a, Node b) {
        if (a.equals(b)) {
            return true;
        }
        return switch (b.operation) {
            case ABS, NEGATE -> isAtMost(a, b.a);
            case HYPOT -> isAtMost(a, b.a) || isAtMost(a, b.b);
            case ADD ->
                enclosure.of(b.a).low() >= 0 && enclosure.of(b.b).low() >= 0 && (isAtMost(a, b.a) || isAtMost(a, b.b));
            case WHOLE_POWER -> a.operation == b.operation && a.constant == b.constant && factor(a.a, b.a) <= 1;
            default -> false;
        };
    }
}
