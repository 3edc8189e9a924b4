package org.firstpassage.series.law;

/** Checks of parameters. Each rejects NaN, names the parameter and its value, and returns what it accepts. */
public final class Arguments {
    private Arguments() {}

    public static double number(String name, double value) {
        if (Double.isNaN(value)) {
            throw refusal(name, "a number", value);
        }
        return value;
    }

    public static double positive(String name, double value) {
        if (!(value > 0 && value < Double.POSITIVE_INFINITY)) {
            throw refusal(name, "positive and finite", value);
        }
        return value;
    }

    /** Infinity is accepted, as for a time. */
    public static double nonNegative(String name, double value) {
        if (!(value >= 0)) {
            throw refusal(name, "0 or more", value);
        }
        return value;
    }

    public static double within(String name, double value, double low, double high) {
        if (!(value >= low && value <= high)) {
            throw outside(name, value, low, high);
        }
        return value;
    }

    static void ordered(double lower, double upper) {
        if (number("lower bound", lower) > number("upper bound", upper)) {
            throw refusal("lower bound", "at most the upper bound " + upper, lower);
        }
    }

    public static void point(String name, double[] point, int dimension) {
        if (point.length != dimension) {
            throw wrongLength(name, point.length, dimension);
        }
    }

    /** The exception for a question about the exit from a shape that has none. */
    public static IllegalArgumentException noExit(double t) {
        return new IllegalArgumentException("there is no exit at t = " + t + ", because no wall absorbs");
    }

    /** The exception for any other rule: "name must be rule, but is value". */
    public static IllegalArgumentException refusal(String name, String rule, double value) {
        return new IllegalArgumentException(name + " must be " + rule + ", but is " + value);
    }

    /** The exception for a shape whose size²/D is no normal double. */
    public static IllegalArgumentException beyondRange(String sizeName, double size, double diffusion) {
        return new IllegalArgumentException(sizeName + " " + size + " and diffusion " + diffusion
                + " give a time scale beyond the range of a double");
    }

    // Messages are built apart from the checks, which then stay small enough to inline.

    private static IllegalArgumentException outside(String name, double value, double low, double high) {
        return refusal(name, "in [" + low + ", " + high + "]", value);
    }

    private static IllegalArgumentException wrongLength(String name, int length, int dimension) {
        return new IllegalArgumentException(name + " must have length " + dimension + ", but has length " + length);
    }
}
