package org.firstpassage.kmc.shape.polygon;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.firstpassage.kmc.walk.Mover;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;

/** Turns the rings of a polygon into edges: orients them, joins reflecting ones in a line, and classifies corners. */
final class EdgeBuilder {
    /** In the frame: a vertex this close to a chord lies on it. */
    private static final double STRAIGHT = 0x1p-44;

    /** The mirror images of a corner of π/n tile the plane, so such a corner is no obstacle. */
    private static final int MOST_IMAGES = 360;

    private static final double ANGLE_ROUNDING = 1e-12;

    private EdgeBuilder() {}

    static Edge[] edges(List<List<NamedSegment>> rings, boolean[] absorbing) {
        List<Edge> edges = new ArrayList<>();
        for (List<NamedSegment> ring : rings) {
            List<NamedSegment> sides = join(orient(ring), absorbing);
            for (int i = 0; i < sides.size(); i++) {
                NamedSegment before = sides.get((i + sides.size() - 1) % sides.size());
                NamedSegment side = sides.get(i);
                double opening = opening(before, side);
                boolean reflects = bothReflect(before, side, absorbing);
                edges.add(new Edge(
                        side,
                        absorbing[side.wall()],
                        opening,
                        opening(side, sides.get((i + 1) % sides.size())),
                        absorbing[side.wall()] || (reflects && !tiles(opening)),
                        reflects ? before.wall() : Mover.NO_WALL));
            }
        }
        return edges.toArray(Edge[]::new);
    }

    /** The outline runs anticlockwise and holes clockwise. */
    private static List<NamedSegment> orient(List<NamedSegment> ring) {
        Coordinate[] closed = new Coordinate[ring.size() + 1];
        for (int i = 0; i < closed.length; i++) {
            closed[i] = ring.get(i % ring.size()).from();
        }
        if (Orientation.isCCW(closed) == (ring.get(0).ring() == 0)) {
            return ring;
        }
        List<NamedSegment> reversed = new ArrayList<>(ring.stream().map(NamedSegment::reversed).toList());
        Collections.reverse(reversed);
        return reversed;
    }

    private static List<NamedSegment> join(List<NamedSegment> ring, boolean[] absorbing) {
        List<NamedSegment> joined = new ArrayList<>();
        int first = 0;
        for (int end = 1; end <= ring.size(); end++) {
            if (end < ring.size()
                    && bothReflect(ring.get(end - 1), ring.get(end), absorbing)
                    && isStraight(ring.subList(end - 1, end + 1))) {
                continue;
            }
            List<NamedSegment> run = ring.subList(first, end);
            joined.addAll(isStraight(run) ? List.of(chord(run)) : run);
            first = end;
        }
        return joined;
    }

    private static boolean isStraight(List<NamedSegment> run) {
        NamedSegment chord = chord(run);
        return run.stream().allMatch(side -> chord.distance(side.from()) <= STRAIGHT);
    }

    private static NamedSegment chord(List<NamedSegment> run) {
        NamedSegment first = run.get(0);
        NamedSegment last = run.get(run.size() - 1);
        return new NamedSegment(first.ring(), first.fromVertex(), last.toVertex(), first.wall(), first.from(), last.to());
    }

    private static boolean bothReflect(NamedSegment a, NamedSegment b, boolean[] absorbing) {
        return !absorbing[a.wall()] && !absorbing[b.wall()];
    }

    /** The angle in (0, 2π) from the leaving side, anticlockwise, to the arriving one. */
    private static double opening(NamedSegment arriving, NamedSegment leaving) {
        double outX = leaving.to().x - leaving.from().x;
        double outY = leaving.to().y - leaving.from().y;
        double backX = arriving.from().x - arriving.to().x;
        double backY = arriving.from().y - arriving.to().y;
        double angle = Math.atan2(outX * backY - outY * backX, outX * backX + outY * backY);
        return angle > 0 ? angle : angle + 2 * Math.PI;
    }

    private static boolean tiles(double opening) {
        double images = Math.rint(Math.PI / opening);
        return images >= 1 && images <= MOST_IMAGES && Math.abs(opening - Math.PI / images) <= ANGLE_ROUNDING;
    }
}
