package org.firstpassage.scenario.boundary;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.algorithm.RayCrossingCounter;
import org.locationtech.jts.geom.Coordinate;

/**
 * Smooths loops within a resolution. Each keeps its area, and no wall moves further than the resolution or comes to
 * meet another. Fixed are the vertices at which the kind of wall changes, and true corners.
 *
 * <p>Wherever a fit breaks one of these promises, one more vertex is fixed and the fit is repeated. That ends at the
 * latest with the traced loops.
 */
public final class Smoothing {
    /** Pixels never make a corner between two edges that are both longer than this many resolutions. */
    private static final double CORNER_EDGE = 8;

    /** An edge longer than this many resolutions is a straight wall, and stays. */
    private static final double STRAIGHT_EDGE = 200;

    private record Span(int loop, int first, int edges, boolean isClosed) {}

    private final List<Loop> loops;
    private final double resolution;
    private final List<BitSet> fixed = new ArrayList<>();
    private Map<Span, Stretch> fitted = Map.of();

    private Smoothing(List<Loop> loops, double resolution) {
        this.loops = loops;
        this.resolution = resolution;
    }

    /**
     * Smooths the outer boundary and the holes of a valid polygon.
     *
     * @param kindOf a value for each written edge, which differs between edges that must stay apart
     * @param start a point that must stay on its side of the walls, or on its wall
     */
    public static List<Loop> of(List<Loop> traced, double resolution, IntFunction<?> kindOf, Optional<double[]> start) {
        Smoothing smoothing =
                new Smoothing(traced.stream().map(Smoothing::withoutRepeats).toList(), resolution);
        smoothing.loops.forEach(loop -> smoothing.fixed.add(smoothing.corners(loop, kindOf)));
        Optional<Coordinate> point = start.map(xy -> new Coordinate(xy[0], xy[1]));
        while (true) {
            List<List<Stretch>> stretches = smoothing.stretches();
            if (!smoothing.fixStrays(stretches) && !smoothing.fixNarrows(stretches)) {
                List<Loop> smoothed = stretches.stream().map(Smoothing::joined).toList();
                if (point.isEmpty() || !smoothing.fixAround(point.get(), smoothed)) {
                    return smoothed;
                }
            }
        }
    }

    private static Loop withoutRepeats(Loop loop) {
        double perimeter = IntStream.range(0, loop.size())
                .mapToDouble(edge -> length(loop, edge))
                .sum();
        int[] edges = IntStream.range(0, loop.size())
                .filter(edge -> length(loop, edge) > 1e-13 * perimeter)
                .toArray();
        return new Loop(
                IntStream.of(edges).mapToObj(loop::corner).toList(),
                IntStream.of(edges).map(loop::origin).toArray());
    }

    private static double length(Loop loop, int edge) {
        return Loop.distance(loop.corner(edge), loop.corner(edge + 1));
    }

    private BitSet corners(Loop loop, IntFunction<?> kindOf) {
        BitSet corners = new BitSet();
        int[] bends = IntStream.range(0, loop.size())
                .filter(vertex -> bends(loop, vertex))
                .toArray();
        for (int i = 0; i < bends.length; i++) {
            Coordinate bend = loop.corner(bends[i]);
            double before = Loop.distance(bend, loop.corner(bends[Math.floorMod(i - 1, bends.length)]));
            double after = Loop.distance(bend, loop.corner(bends[(i + 1) % bends.length]));
            corners.set(bends[i], Math.min(before, after) > CORNER_EDGE * resolution);
        }
        for (int vertex = 0; vertex < loop.size(); vertex++) {
            if (!kindOf.apply(loop.origin(vertex - 1)).equals(kindOf.apply(loop.origin(vertex)))
                    || Math.max(length(loop, vertex - 1), length(loop, vertex)) > STRAIGHT_EDGE * resolution) {
                corners.set(vertex);
            }
        }
        return corners;
    }

    /** Some tools list every pixel of a straight run, and their coordinates may be rounded. */
    private boolean bends(Loop loop, int vertex) {
        return Distance.pointToSegment(loop.corner(vertex), loop.corner(vertex - 1), loop.corner(vertex + 1))
                > 0.05 * Math.min(resolution, Math.min(length(loop, vertex - 1), length(loop, vertex)));
    }

    /** Only stretches with a new end are fitted again. */
    private List<List<Stretch>> stretches() {
        Map<Span, Stretch> current = new HashMap<>();
        List<List<Stretch>> all = new ArrayList<>();
        for (int index = 0; index < loops.size(); index++) {
            Loop loop = loops.get(index);
            int[] ends = fixed.get(index).isEmpty()
                    ? new int[1]
                    : fixed.get(index).stream().toArray();
            List<Stretch> stretches = new ArrayList<>();
            for (int i = 0; i < ends.length; i++) {
                int edges = (i + 1 < ends.length ? ends[i + 1] : ends[0] + loop.size()) - ends[i];
                Span span = new Span(index, ends[i], edges, fixed.get(index).isEmpty());
                Stretch known = fitted.get(span);
                Stretch stretch = known == null ? Stretch.of(loop, ends[i], edges, span.isClosed, resolution) : known;
                current.put(span, stretch);
                stretches.add(stretch);
            }
            all.add(stretches);
        }
        fitted = current;
        return all;
    }

    private boolean fixStrays(List<List<Stretch>> stretches) {
        boolean any = false;
        for (int loop = 0; loop < loops.size(); loop++) {
            for (Stretch stretch : stretches.get(loop)) {
                int stray = stretch.isUnchanged() ? -1 : stretch.stray();
                if (stray >= 0) {
                    fixed.get(loop).set(stray);
                    any = true;
                }
            }
        }
        return any;
    }

    private boolean fixNarrows(List<List<Stretch>> stretches) {
        List<Narrows.Vertex> narrows = Narrows.in(stretches, resolution);
        narrows.forEach(vertex -> fixed.get(vertex.loop()).set(vertex.index()));
        return !narrows.isEmpty();
    }

    /** Fixes the ends of the nearest edge that is not fixed yet, in each loop that has moved past the point. */
    private boolean fixAround(Coordinate point, List<Loop> smoothed) {
        boolean any = false;
        for (int index = 0; index < loops.size(); index++) {
            Loop loop = loops.get(index);
            if (side(loop, point) == side(smoothed.get(index), point)) {
                continue;
            }
            int nearest = -1;
            for (int edge = 0; edge < loop.size(); edge++) {
                boolean isFree =
                        !fixed.get(index).get(edge) || !fixed.get(index).get((edge + 1) % loop.size());
                if (isFree && (nearest < 0 || distance(loop, edge, point) < distance(loop, nearest, point))) {
                    nearest = edge;
                }
            }
            if (nearest >= 0) {
                fixed.get(index).set(nearest);
                fixed.get(index).set((nearest + 1) % loop.size());
                any = true;
            }
        }
        return any;
    }

    private static double distance(Loop loop, int edge, Coordinate point) {
        return Distance.pointToSegment(point, loop.corner(edge), loop.corner(edge + 1));
    }

    /** One of JTS's locations, or -1 on the loop or within rounding of it. */
    private int side(Loop loop, Coordinate point) {
        RayCrossingCounter counter = new RayCrossingCounter(point);
        for (int edge = 0; edge < loop.size(); edge++) {
            if (distance(loop, edge, point) < 1e-9 * resolution) {
                return -1;
            }
            counter.countSegment(loop.corner(edge), loop.corner(edge + 1));
        }
        return counter.getLocation();
    }

    private static Loop joined(List<Stretch> stretches) {
        List<Coordinate> corners = new ArrayList<>();
        IntStream.Builder origins = IntStream.builder();
        for (Stretch stretch : stretches) {
            for (int edge = 0; edge < stretch.edges(); edge++) {
                corners.add(stretch.corner(edge));
                origins.add(stretch.origin(edge));
            }
        }
        return new Loop(corners, origins.build().toArray());
    }
}
