package org.firstpassage.kmc.check;

import java.util.Arrays;
import java.util.stream.Collectors;

/** Checks of input. Each rejects NaN, names the parameter and its value, and returns what it accepts. */
public final class Checks {
    private Checks() {}

    public static double positive(String name, double value) {
        require(value > 0 && value < Double.POSITIVE_INFINITY, name, "positive and finite", value);
        return value;
    }

    public static double nonNegative(String name, double value) {
        require(isRate(value), name, "finite and 0 or more", value);
        return value;
    }

    public static boolean isRate(double value) {
        return value >= 0 && value < Double.POSITIVE_INFINITY;
    }

    public static void times(double t0, double tMax) {
        nonNegative("t0", t0);
        require(tMax >= t0, "tMax", "at least the start time", tMax);
    }

    public static double[] point(String name, double[] point, int dimension) {
        if (point.length != dimension) {
            throw refusal(name, "a point with " + dimension + " coordinates", format(point));
        }
        for (double coordinate : point) {
            if (!Double.isFinite(coordinate)) {
                throw refusal(name, "finite", format(point));
            }
        }
        return point;
    }

    public static double[] pointInSpace(String name, double[] point) {
        if (point.length != 2 && point.length != 3) {
            throw refusal(name, "a point with 2 or 3 coordinates", format(point));
        }
        return point(name, point, point.length);
    }

    public static void name(String name) {
        if (name.isBlank()) {
            throw refusal("name", "more than white space", '"' + name + '"');
        }
    }

    public static void increasing(String name, double[] values) {
        for (int i = 0; i < values.length; i++) {
            require(Double.isFinite(values[i]), name, "finite", values[i]);
            if (i > 0 && !(values[i] > values[i - 1])) {
                throw new IllegalArgumentException(
                        name + " must increase, but " + values[i] + " follows " + values[i - 1]);
            }
        }
    }

    public static void require(boolean holds, String name, String rule, double value) {
        if (!holds) {
            throw refusal(name, rule, value);
        }
    }

    public static IllegalArgumentException refusal(String name, String rule, Object value) {
        return new IllegalArgumentException(name + " must be " + rule + ", but is " + value);
    }

    public static String place(double[] position, double t) {
        return format(position) + ", t = " + t;
    }

    public static String format(double[] point) {
        return Arrays.stream(point).mapToObj(Double::toString).collect(Collectors.joining(", ", "(", ")"));
    }
}
