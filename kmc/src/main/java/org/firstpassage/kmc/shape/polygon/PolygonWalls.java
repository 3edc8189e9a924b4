package org.firstpassage.kmc.shape.polygon;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntToDoubleFunction;
import org.firstpassage.kmc.walk.Medium;

/** A polygon's edges with their kinds, and their index for each tolerance in use. All walks share it. */
final class PolygonWalls {
    /** The indices are dropped and built anew if more tolerances than this are in use. */
    private static final int MOST_INDICES = 16;

    /** In the frame: a wall with a greater κ/D takes a particle within rounding of its first contact, so it absorbs. */
    private static final double AS_ABSORBING = 0x1p48;

    final UnitFrame frame;

    /** The frame's unit of time, in which D is 1. */
    final double timeUnit;

    private final List<Edge[]> rings;
    private final Map<Double, StretchIndex> indices = new ConcurrentHashMap<>();

    PolygonWalls(List<List<NamedSegment>> sides, UnitFrame frame, Medium medium) {
        this.frame = frame;
        double perSpeed = frame.unit() / medium.diffusion();
        timeUnit = perSpeed * frame.unit();
        IntToDoubleFunction reactivities = wall -> {
            double reactivity = medium.wall(wall).reactivity();
            double reduced = reactivity == 0 ? 0 : reactivity * perSpeed;
            return reduced < AS_ABSORBING ? reduced : Double.POSITIVE_INFINITY;
        };
        rings = sides.stream()
                .map(ring -> EdgeBuilder.edges(ring, reactivities))
                .toList();
    }

    StretchIndex index(double tolerance) {
        StretchIndex index = indices.get(tolerance);
        if (index != null) {
            return index;
        }
        if (indices.size() >= MOST_INDICES) {
            indices.clear();
        }
        return indices.computeIfAbsent(tolerance, key -> new StretchIndex(StretchBuilder.stretches(rings, key)));
    }
}
