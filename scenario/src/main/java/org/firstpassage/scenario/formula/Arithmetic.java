package org.firstpassage.scenario.formula;

import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;

/**
 * The operations on numbers. Each passes NaN on. Adding 0.0 turns -0 into 0, so that no result depends on the sign of a
 * zero.
 */
final class Arithmetic {
    private Arithmetic() {}

    static DoubleUnaryOperator unary(Operation operation) {
        return switch (operation) {
            case NEGATE -> a -> -a;
            case ABS -> Math::abs;
            case SQRT -> Math::sqrt;
            case EXP -> Math::exp;
            case LOG -> Math::log;
            case LOG10 -> Math::log10;
            case SIN -> Math::sin;
            case COS -> Math::cos;
            case TAN -> Math::tan;
            case ASIN -> Math::asin;
            case ACOS -> Math::acos;
            case ATAN -> Math::atan;
            case SINH -> Math::sinh;
            case COSH -> Math::cosh;
            case TANH -> Math::tanh;
            case FLOOR -> Math::floor;
            case CEIL -> Math::ceil;
            default -> throw new AssertionError(operation);
        };
    }

    static DoubleBinaryOperator binary(Operation operation) {
        return switch (operation) {
            case ADD -> (a, b) -> a + b;
            case SUBTRACT -> (a, b) -> a - b;
            case MULTIPLY -> (a, b) -> a * b;
            case DIVIDE -> (a, b) -> a / (b + 0.0);
            case POWER -> (a, b) -> unlessUndefined(a, b, Math.pow(a + 0.0, b));
            case LESS -> (a, b) -> unlessUndefined(a, b, a < b ? 1 : 0);
            case LESS_OR_EQUAL -> (a, b) -> unlessUndefined(a, b, a <= b ? 1 : 0);
            case EQUAL -> (a, b) -> unlessUndefined(a, b, a == b ? 1 : 0);
            case MIN -> Math::min;
            case MAX -> Math::max;
            case HYPOT -> Arithmetic::hypot;
            case ATAN2 -> (a, b) -> Math.atan2(a + 0.0, b + 0.0);
            default -> throw new AssertionError(operation);
        };
    }

    static DoubleUnaryOperator wholePower(int exponent) {
        return switch (exponent) {
            case 2 -> a -> a * a;
            case 3 -> a -> a * a * a;
            default -> a -> wholePower(a, exponent);
        };
    }

    /** Repeated squaring, which is monotone in |base| because each rounded product is. */
    static double wholePower(double base, int exponent) {
        double result = (exponent & 1) == 0 ? 1 : base;
        double square = base;
        for (int rest = exponent >> 1; rest > 0; rest >>= 1) {
            square *= square;
            if ((rest & 1) != 0) {
                result *= square;
            }
        }
        return result;
    }

    private static double unlessUndefined(double a, double b, double result) {
        return Double.isNaN(a) || Double.isNaN(b) ? Double.NaN : result;
    }

    /** Math.hypot is slow, and needed only where the squares overflow or underflow. */
    private static double hypot(double a, double b) {
        double length = Math.sqrt(a * a + b * b);
        return length > 1e-150 && length < 1e150 ? length : unlessUndefined(a, b, StrictMath.hypot(a, b));
    }
}
