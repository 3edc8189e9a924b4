package org.firstpassage.cli.report;

/** The names of the axes. They are kept apart from the pictures, so that tables can be written without graphics. */
final class Axes {
    private Axes() {}

    static String name(int axis) {
        return "xyz".substring(axis, axis + 1);
    }
}
