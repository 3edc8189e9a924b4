package org.firstpassage.scenario.outline;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.firstpassage.scenario.input.Location;

/** One closed boundary as the user gave it, with the place of each vertex in its file. Immutable. */
public final class Ring {
    /** With so many corners, a polygon's area is within 1e-4 of its ellipse's. */
    private static final int ELLIPSE_CORNERS = 256;

    private final double[] coordinates;
    private final IntFunction<Location> places;

    /** The coordinates are x, y, x, y ... A last vertex that repeats the first is dropped. */
    Ring(double[] coordinates, IntFunction<Location> places) {
        int end = coordinates.length;
        boolean repeats = end > 2 && coordinates[0] == coordinates[end - 2] && coordinates[1] == coordinates[end - 1];
        this.coordinates = repeats ? Arrays.copyOf(coordinates, end - 2) : coordinates;
        this.places = places;
    }

    Ring(double[] coordinates, Location place) {
        this(coordinates, vertex -> place);
    }

    /** The ellipse with this centre and these two half-axes. */
    static Ring ellipse(double[] centre, double[] first, double[] second, Location place) {
        double[] coordinates = new double[2 * ELLIPSE_CORNERS];
        Arrays.setAll(coordinates, i -> {
            double angle = Math.PI * (i - i % 2) / ELLIPSE_CORNERS;
            return centre[i % 2] + first[i % 2] * StrictMath.cos(angle) + second[i % 2] * StrictMath.sin(angle);
        });
        return new Ring(coordinates, place);
    }

    Ring times(double factor) {
        return new Ring(Arrays.stream(coordinates).map(value -> value * factor).toArray(), places);
    }

    public int size() {
        return coordinates.length / 2;
    }

    public double[][] vertices() {
        return IntStream.range(0, size())
                .mapToObj(i -> new double[] {coordinates[2 * i], coordinates[2 * i + 1]})
                .toArray(double[][]::new);
    }

    /** The place of a vertex, counted from 0. */
    public Location place(int vertex) {
        return places.apply(vertex);
    }
}
