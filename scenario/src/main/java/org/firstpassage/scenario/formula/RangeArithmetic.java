package org.firstpassage.scenario.formula;

import static org.firstpassage.scenario.formula.Range.INFINITY;

import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;

/** The operations of {@link Arithmetic} on ranges. Whether an operand may be undefined is the caller's concern. */
final class RangeArithmetic {
    /** Beyond this argument the phase of a periodic function is too coarse to place its extremes. */
    private static final double MAX_PHASE = 1e12;

    private RangeArithmetic() {}

    static Range apply(Operation operation, Range a) {
        return switch (operation) {
            case NEGATE -> a.negate();
            case ABS -> a.abs();
            case FLOOR, CEIL -> ends(operation, a);
            case SQRT -> ends(operation, a.clamp(0, INFINITY)).undefinedIf(a.low() < 0);
            case LOG, LOG10 -> ends(operation, a.clamp(0, INFINITY)).widen().undefinedIf(a.low() < 0);
            case EXP -> ends(operation, a).widen().clamp(0, INFINITY);
            case ATAN, SINH -> ends(operation, a).widen();
            case TANH -> ends(operation, a).widen().clamp(-1, 1);
            case COSH -> ends(operation, a.abs()).widen();
            case ASIN, ACOS ->
                ends(operation, a.clamp(-1, 1)).widen().undefinedIf(a.abs().high() > 1);
            case SIN -> wave(operation, a, Math.PI / 2);
            case COS -> wave(operation, a, 0);
            case TAN ->
                mayReach(a, Math.PI / 2, Math.PI)
                        ? new Range(-INFINITY, INFINITY, !a.isFinite())
                        : ends(operation, a).widen();
            default -> throw new AssertionError(operation);
        };
    }

    static Range apply(Operation operation, Range a, Range b) {
        return switch (operation) {
            case ADD -> a.plus(b);
            case SUBTRACT -> a.plus(b.negate());
            case MULTIPLY -> a.times(b);
            case DIVIDE -> a.dividedBy(b);
            case POWER -> power(a, b);
            case LESS -> truth(a.high() < b.low(), a.low() < b.high());
            case LESS_OR_EQUAL -> truth(a.high() <= b.low(), a.low() <= b.high());
            case EQUAL -> truth(a.high() <= b.low() && b.high() <= a.low(), a.low() <= b.high() && b.low() <= a.high());
            case MIN, MAX -> corners(operation, a, b);
            case HYPOT -> corners(operation, a.abs(), b.abs()).widen().clamp(0, INFINITY);
            case ATAN2 -> {
                boolean meetsCut = a.low() < 0 && a.high() >= 0 && b.low() <= 0;
                boolean meetsOrigin = a.contains(0) && b.contains(0);
                yield meetsCut || meetsOrigin
                        ? Range.of(-Math.PI, Math.PI)
                        : corners(operation, a, b).widen().clamp(-Math.PI, Math.PI);
            }
            default -> throw new AssertionError(operation);
        };
    }

    static Range wholePower(Range base, int exponent) {
        Range monotone = exponent % 2 == 0 ? base.abs() : base;
        return Range.of(
                Arithmetic.wholePower(monotone.low(), exponent), Arithmetic.wholePower(monotone.high(), exponent));
    }

    private static Range truth(boolean always, boolean sometimes) {
        return Range.of(always ? 1 : 0, sometimes ? 1 : 0);
    }

    private static Range power(Range base, Range exponent) {
        boolean mayBeWhole = Math.floor(exponent.high()) >= exponent.low();
        if (base.low() >= 0 || (!mayBeWhole && base.low() > -INFINITY)) {
            return corners(Operation.POWER, base.clamp(0, INFINITY), exponent)
                    .widen()
                    .clamp(0, INFINITY)
                    .undefinedIf(base.low() < 0 || !exponent.isFinite());
        }
        // A negative base has a power of either sign, and only for a whole exponent.
        Range size = power(base.abs(), exponent);
        boolean fixed = exponent.low() == exponent.high() && mayBeWhole;
        return fixed && exponent.low() % 2 == 0
                ? size
                : size.union(size.negate()).undefinedIf(!fixed);
    }

    /** A sine or cosine, whose maxima lie at the given phase. */
    private static Range wave(Operation operation, Range a, double crest) {
        boolean top = mayReach(a, crest, 2 * Math.PI);
        boolean bottom = mayReach(a, crest + Math.PI, 2 * Math.PI);
        if (top && bottom) {
            return new Range(-1, 1, !a.isFinite());
        }
        Range ends = ends(operation, a).widen().clamp(-1, 1);
        return Range.of(bottom ? -1 : ends.low(), top ? 1 : ends.high());
    }

    /** Whether the range may hold phase + n·period for a whole n, erring towards yes. */
    private static boolean mayReach(Range a, double phase, double period) {
        double size = Math.max(-a.low(), a.high());
        double margin = 1e-15 * (size + period);
        return !(size < MAX_PHASE)
                || Math.floor((a.high() - phase) / period + margin) >= (a.low() - phase) / period - margin;
    }

    /** The range of a function that is monotone over its argument. */
    private static Range ends(Operation operation, Range a) {
        DoubleUnaryOperator function = Arithmetic.unary(operation);
        double first = function.applyAsDouble(a.low());
        double last = function.applyAsDouble(a.high());
        return Range.of(Math.min(first, last), Math.max(first, last));
    }

    /** The range of a function that is monotone in each argument while the other is fixed. */
    private static Range corners(Operation operation, Range a, Range b) {
        DoubleBinaryOperator function = Arithmetic.binary(operation);
        double p = function.applyAsDouble(a.low(), b.low());
        double q = function.applyAsDouble(a.low(), b.high());
        double r = function.applyAsDouble(a.high(), b.low());
        double s = function.applyAsDouble(a.high(), b.high());
        return Range.of(Math.min(Math.min(p, q), Math.min(r, s)), Math.max(Math.max(p, q), Math.max(r, s)));
    }
}
