package org.firstpassage.scenario.boundary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;

/**
 * The smoothed course of a loop between two fixed vertices, or of a whole loop that has none. It encloses the same area
 * as the traced course. Each place along it has a traced and a smoothed point, and where these are
 * further apart than the resolution, the stretch is {@link #stray}.
 */
final class Stretch {
    /** The step between samples, in resolutions. */
    private static final double STEP = 0.5;

    /** The spline's length in samples. It was measured to remove the steps of pixels at every slope. */
    private static final double STIFFNESS = 12;

    /** The spline forgets its ends within this many samples, to e⁻¹⁶. */
    private static final int OVERLAP = 32 * (int) STIFFNESS;

    /**
     * The share of the resolution by which an edge may cut a bend of the spline short. On traced cells, a fifth of this
     * was measured to take twice the hops, even with a tolerance.
     */
    private static final double SAG = 0.1;

    private static final double FIXED_WEIGHT = 1e13;
    private static final int MAX_REFITS = 40;

    private final Loop loop;
    private final int first;
    private final boolean isClosed;
    private final double resolution;

    /** The place of each traced vertex along the stretch, counted in samples. */
    private final double[] traced;

    /** The places of the smoothed vertices, likewise. The first is 0, and the last is the end of the stretch. */
    private final int[] places;

    private final List<Coordinate> corners;

    /**
     * Smooths so many edges from the vertex {@code first}.
     *
     * @param band the share of the resolution that the spline may use; the rest is for thinning it and for the area
     */
    private Stretch(Loop loop, int first, int edges, boolean isClosed, double resolution, double band) {
        this.loop = loop;
        this.first = first;
        this.isClosed = isClosed;
        this.resolution = resolution;
        traced = new double[edges + 1];
        for (int i = 0; i < edges; i++) {
            traced[i + 1] = traced[i] + Loop.distance(vertex(i), vertex(i + 1));
        }
        double length = traced[edges];
        int samples = edges == 1 ? 1 : (int) Math.max(isClosed ? 16 : 4, Math.ceil(length / (STEP * resolution)));
        Arrays.setAll(traced, i -> traced[i] / length * samples);
        if (edges == 1) {
            places = new int[] {0, 1};
            corners = List.of(vertex(0), vertex(1));
        } else {
            evenOutPace(samples);
            List<Coordinate> spline = spline(samples, band);
            places = thinned(spline);
            corners = withTracedArea(IntStream.of(places).mapToObj(spline::get).toList());
        }
    }

    /** The smoothest of a few attempts that does not stray, or else the last. */
    static Stretch of(Loop loop, int first, int edges, boolean isClosed, double resolution) {
        Stretch stretch = new Stretch(loop, first, edges, isClosed, resolution, 0.9);
        for (double band : new double[] {0.8, 0.65}) {
            stretch = stretch.stray() < 0 ? stretch : new Stretch(loop, first, edges, isClosed, resolution, band);
        }
        return stretch;
    }

    private Coordinate vertex(int index) {
        return loop.corner(first + index);
    }

    /** The traced edge at a place, counted from the first of the stretch. */
    private int edgeAt(double place) {
        int found = Arrays.binarySearch(traced, place);
        return Math.min(found >= 0 ? found : -found - 2, traced.length - 2);
    }

    Coordinate tracedAt(double place) {
        int edge = edgeAt(place);
        return between(vertex(edge), vertex(edge + 1), (place - traced[edge]) / (traced[edge + 1] - traced[edge]));
    }

    Coordinate smoothedAt(double place) {
        int found = Arrays.binarySearch(places, (int) place);
        int edge = Math.min(found >= 0 ? found : -found - 2, places.length - 2);
        return between(
                corners.get(edge), corners.get(edge + 1), (place - places[edge]) / (places[edge + 1] - places[edge]));
    }

    private static Coordinate between(Coordinate from, Coordinate to, double share) {
        return share == 1 ? to : new Coordinate(from.x + share * (to.x - from.x), from.y + share * (to.y - from.y));
    }

    /** A staircase is √2 times longer on a diagonal than along an axis. So places are measured along a first, soft fit. */
    private void evenOutPace(int samples) {
        List<Coordinate> soft = fit(sampled(samples), evenWeights(samples), STIFFNESS / 4);
        double[] arc = new double[samples + 1];
        for (int i = 0; i < samples; i++) {
            // The last term keeps the places apart where the fit has swallowed a spike.
            arc[i + 1] = arc[i] + Loop.distance(soft.get(i), soft.get(i + 1)) + 0.01 * resolution;
        }
        for (int i = 1; i < traced.length - 1; i++) {
            int below = Math.min((int) traced[i], samples - 1);
            traced[i] = (arc[below] + (traced[i] - below) * (arc[below + 1] - arc[below])) / arc[samples] * samples;
        }
    }

    private List<Coordinate> sampled(int samples) {
        return IntStream.rangeClosed(0, samples).mapToObj(this::tracedAt).toList();
    }

    private double[] evenWeights(int samples) {
        return IntStream.rangeClosed(0, samples)
                .mapToDouble(i -> !isClosed && i % samples == 0 ? FIXED_WEIGHT : 1)
                .toArray();
    }

    /** Fits the samples, and gives more weight to those that the fit leaves too far, until there are none. */
    private List<Coordinate> spline(int samples, double band) {
        List<Coordinate> points = sampled(samples);
        double[] weights = evenWeights(samples);
        for (int refit = 0; ; refit++) {
            List<Coordinate> fitted = fit(points, weights, STIFFNESS);
            boolean[] far = new boolean[samples + 1];
            for (int i = 0; i <= samples; i++) {
                far[i] = Loop.distance(fitted.get(i), points.get(i)) > band * resolution;
            }
            for (int i = 0; i < traced.length - 1; i++) {
                int below = Math.min((int) traced[i], samples - 1);
                Coordinate partner = between(fitted.get(below), fitted.get(below + 1), traced[i] - below);
                if (Loop.distance(partner, vertex(i)) > band * resolution) {
                    far[below] = true;
                    far[below + 1] = true;
                }
            }
            int[] heavier =
                    IntStream.rangeClosed(0, samples).filter(i -> far[i]).toArray();
            if (heavier.length == 0 || refit == MAX_REFITS) {
                return fitted;
            }
            IntStream.of(heavier).forEach(i -> weights[i] *= 2);
        }
    }

    /** A closed stretch is unrolled, so that the spline sees no ends. */
    private List<Coordinate> fit(List<Coordinate> points, double[] weights, double length) {
        int samples = points.size() - 1;
        int margin = isClosed ? OVERLAP : 0;
        int[] unrolled = IntStream.rangeClosed(-margin, samples + margin)
                .map(i -> isClosed ? Math.floorMod(i, samples) : i)
                .toArray();
        // Even a tiny loop must keep waves as long as itself.
        double stiffness = Math.min(length, samples / (isClosed ? 12.0 : 4.0));
        SmoothingSpline spline = new SmoothingSpline(
                IntStream.of(unrolled).mapToDouble(i -> weights[i]).toArray(), stiffness);
        Coordinate base = points.get(0);
        double[] x = spline.fit(IntStream.of(unrolled)
                .mapToDouble(i -> points.get(i).x - base.x)
                .toArray());
        double[] y = spline.fit(IntStream.of(unrolled)
                .mapToDouble(i -> points.get(i).y - base.y)
                .toArray());
        List<Coordinate> fitted = new ArrayList<>();
        for (int i = 0; i <= samples; i++) {
            fitted.add(new Coordinate(base.x + x[margin + i], base.y + y[margin + i]));
        }
        fitted.set(0, isClosed ? fitted.get(0) : base);
        fitted.set(samples, isClosed ? fitted.get(0) : points.get(samples));
        return fitted;
    }

    /** Makes each edge as long as it can be, but leaves enough vertices to restore the area with. */
    private int[] thinned(List<Coordinate> spline) {
        int samples = spline.size() - 1;
        int longest = Math.min(samples / (isClosed ? 16 : 4), 4 * (int) STIFFNESS);
        IntStream.Builder kept = IntStream.builder().add(0);
        for (int from = 0, to = 1; from < samples; from = to++) {
            while (to < samples && to - from < longest && staysNear(spline, from, to + 1)) {
                to++;
            }
            kept.add(to);
        }
        return kept.build().toArray();
    }

    /** The edge's pace along the spline may be off by twice its distance from it. */
    private boolean staysNear(List<Coordinate> spline, int from, int to) {
        Coordinate start = spline.get(from);
        Coordinate end = spline.get(to);
        double length = Loop.distance(start, end);
        for (int i = from + 1; i < to; i++) {
            Coordinate point = spline.get(i);
            double across = (end.x - start.x) * (point.y - start.y) - (end.y - start.y) * (point.x - start.x);
            Coordinate partner = between(start, end, (i - from) / (double) (to - from));
            if (Math.abs(across) > SAG * resolution * length || Loop.distance(partner, point) > 2 * SAG * resolution) {
                return false;
            }
        }
        return true;
    }

    /** Moves the vertices along their normals by one amount, which fades out towards fixed ends. */
    private List<Coordinate> withTracedArea(List<Coordinate> chain) {
        int last = chain.size() - 1;
        List<Coordinate> pushed = new ArrayList<>();
        for (int i = 0; i <= last; i++) {
            Coordinate before = chain.get(i == 0 ? last - 1 : i - 1);
            Coordinate after = chain.get(i == last ? 1 : i + 1);
            double fromEnd =
                    Math.min(places[i], places[last] - places[i]) / Math.min(places[last] / 2.0, 2 * STIFFNESS);
            double fade = isClosed || fromEnd >= 1 ? 1 : fromEnd * (2 - fromEnd);
            double push = fade == 0 ? 0 : fade * resolution / Loop.distance(before, after);
            pushed.add(new Coordinate(
                    chain.get(i).x + push * (after.y - before.y), chain.get(i).y - push * (after.x - before.x)));
        }
        // The area is quadratic in the amount, so three values give it.
        double area = Loop.sweptArea(chain);
        double ahead = Loop.sweptArea(moved(chain, pushed, 1)) - area;
        double behind = Loop.sweptArea(moved(chain, pushed, -1)) - area;
        double slope = (ahead - behind) / 2;
        double lacking = Loop.sweptArea(
                        IntStream.range(0, traced.length).mapToObj(this::vertex).toList())
                - area;
        double amount = 2 * lacking / (slope + Math.sqrt(slope * slope + 2 * (ahead + behind) * lacking));
        return moved(chain, pushed, amount);
    }

    private static List<Coordinate> moved(List<Coordinate> from, List<Coordinate> to, double share) {
        return IntStream.range(0, from.size())
                .mapToObj(i -> from.get(i).equals2D(to.get(i)) ? from.get(i) : between(from.get(i), to.get(i), share))
                .toList();
    }

    /** The vertex of the loop that is furthest from its partner, if that is too far, or else -1. */
    int stray() {
        int worst = -1;
        double furthest = resolution;
        double[] bends = Arrays.copyOf(traced, traced.length + places.length);
        Arrays.setAll(bends, i -> i < traced.length ? traced[i] : places[i - traced.length]);
        for (double place : bends) {
            double distance = Loop.distance(tracedAt(place), smoothedAt(place));
            if (!(distance <= furthest)) {
                furthest = Double.isNaN(distance) ? Double.POSITIVE_INFINITY : distance;
                worst = innerVertexNear(place);
            }
        }
        return worst;
    }

    /** The nearest vertex of the loop that is not fixed yet. The stretch must have one. */
    int innerVertexNear(double place) {
        int edge = edgeAt(place);
        int nearest = place - traced[edge] < traced[edge + 1] - place ? edge : edge + 1;
        return (first + (isClosed ? nearest : Math.max(1, Math.min(nearest, traced.length - 2)))) % loop.size();
    }

    /** Whether it is a single edge, which stays as it was traced. */
    boolean isUnchanged() {
        return traced.length == 2;
    }

    int edges() {
        return places.length - 1;
    }

    Coordinate corner(int index) {
        return corners.get(index);
    }

    int place(int corner) {
        return places[corner];
    }

    /** The written edge that the middle of a smoothed edge stems from. */
    int origin(int edge) {
        return loop.origin(first + edgeAt((places[edge] + places[edge + 1]) / 2.0));
    }
}
