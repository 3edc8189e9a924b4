package org.firstpassage.scenario.formula;

import static java.lang.invoke.MethodType.methodType;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;

/**
 * Evaluates a formula at speed. The tree becomes one method handle, which the JIT compiler turns into straight code,
 * several times as fast as {@link Node#value}, with the same results.
 */
final class Evaluator {
    /** A handle takes several stack frames for each level, and the JIT compiler gives up on a large one. */
    private static final int MAX_DEPTH = 40;

    private static final int MAX_SIZE = 300;
    /** No coordinate or time of a run comes near this. */
    private static final double FAR = 1e300;

    private static final List<Class<?>> VARIABLES = Collections.nCopies(4, double.class);
    private static final MethodHandle UNARY = method(DoubleUnaryOperator.class, "applyAsDouble", double.class, 1);
    private static final MethodHandle BINARY = method(DoubleBinaryOperator.class, "applyAsDouble", double.class, 2);
    private static final MethodHandle TEST = method(DoublePredicate.class, "test", boolean.class, 1);
    private static final MethodHandle WALK = method(Node.class, "value", double.class, 4);

    private final MethodHandle handle;

    Evaluator(Node root) {
        handle = root.depth <= MAX_DEPTH && root.size <= MAX_SIZE ? compile(root) : WALK.bindTo(root);
    }

    double value(double x, double y, double z, double t) {
        try {
            return (double) handle.invokeExact(x, y, z, t);
        } catch (RuntimeException | Error e) {
            throw e;
        } catch (Throwable e) {
            throw new IllegalStateException("arithmetic throws no checked exception", e);
        }
    }

    private static MethodHandle compile(Node node) {
        return switch (node.operation) {
            case CONSTANT -> constant(node.constant);
            case X, Y, Z, T ->
                MethodHandles.permuteArguments(
                        MethodHandles.identity(double.class),
                        methodType(double.class, VARIABLES),
                        Integer.numberOfTrailingZeros(node.variables));
            case IF -> choice(node);
            case MULTIPLY -> product(node);
            default ->
                node.isUnary()
                        ? MethodHandles.filterReturnValue(compile(node.a), UNARY.bindTo(node.unary))
                        : combined(node);
        };
    }

    private static MethodHandle combined(Node node) {
        return MethodHandles.foldArguments(
                MethodHandles.collectArguments(BINARY.bindTo(node.binary), 1, compile(node.b)), compile(node.a));
    }

    /** A rate is often a cut-off times something costly. Where the first is 0, a finite second does not matter. */
    private static MethodHandle product(Node node) {
        Node cutOff = isCutOff(node.a) ? node.a : node.b;
        Node other = isCutOff(node.a) ? node.b : node.a;
        if (!isCutOff(cutOff) || other.isConstant() || !isAlwaysFinite(other)) {
            return combined(node);
        }
        MethodHandle scaled = MethodHandles.collectArguments(BINARY.bindTo(node.binary), 1, compile(other));
        return MethodHandles.foldArguments(guarded(value -> value == 0, branch(constant(0)), scaled), compile(cutOff));
    }

    private static boolean isCutOff(Node node) {
        return switch (node.operation) {
            case MAX, IF, LESS, LESS_OR_EQUAL -> true;
            default -> false;
        };
    }

    private static boolean isAlwaysFinite(Node node) {
        double[] high = {FAR, FAR, FAR, FAR};
        double[] low = {-FAR, -FAR, -FAR, -FAR};
        Range range = new Enclosure(node, low, high, null, Range.of(0, Double.POSITIVE_INFINITY)).of(node);
        return range.isFinite() && !range.maybeUndefined();
    }

    private static MethodHandle constant(double value) {
        return MethodHandles.dropArguments(MethodHandles.constant(double.class, value), 0, VARIABLES);
    }

    private static MethodHandle choice(Node node) {
        MethodHandle defined = guarded(value -> value != 0, branch(compile(node.b)), branch(compile(node.c)));
        return MethodHandles.foldArguments(
                guarded(Double::isNaN, branch(constant(Double.NaN)), defined), compile(node.a));
    }

    /** A branch takes the value of the condition before the variables. */
    private static MethodHandle branch(MethodHandle value) {
        return MethodHandles.dropArguments(value, 0, double.class);
    }

    private static MethodHandle guarded(DoublePredicate test, MethodHandle then, MethodHandle otherwise) {
        return MethodHandles.guardWithTest(TEST.bindTo(test), then, otherwise);
    }

    private static MethodHandle method(Class<?> owner, String name, Class<?> result, int arguments) {
        try {
            return MethodHandles.lookup().findVirtual(owner, name, methodType(result, VARIABLES.subList(0, arguments)));
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(name, e);
        }
    }
}
