package org.firstpassage.kmc.shape.polygon;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.locationtech.jts.algorithm.Orientation;

/** Turns a ring into edges: orients it, joins reflecting edges in a line, and measures the corners. */
final class EdgeBuilder {
    /** In the frame: a vertex this close to a chord lies on it. */
    private static final double STRAIGHT = 0x1p-44;

    private EdgeBuilder() {}

    /** The reactivities are κ/D in the frame, by the index of the wall. */
    static Edge[] edges(List<NamedSegment> ring, IntToDoubleFunction reactivities) {
        List<NamedSegment> sides = join(orient(ring), reactivities);
        int count = sides.size();
        double[] openings = new double[count];
        Arrays.setAll(openings, i -> opening(sides.get((i + count - 1) % count), sides.get(i)));
        Edge[] edges = new Edge[count];
        for (int i = 0; i < count; i++) {
            NamedSegment side = sides.get(i);
            edges[i] = new Edge(side, reactivities.applyAsDouble(side.wall()), openings[i], openings[(i + 1) % count]);
        }
        return edges;
    }

    /** The outline runs anticlockwise and holes clockwise. */
    private static List<NamedSegment> orient(List<NamedSegment> ring) {
        if (Orientation.isCCW(NamedSegment.closed(ring)) == (ring.get(0).ring() == 0)) {
            return ring;
        }
        List<NamedSegment> reversed =
                new ArrayList<>(ring.stream().map(NamedSegment::reversed).toList());
        Collections.reverse(reversed);
        return reversed;
    }

    private static List<NamedSegment> join(List<NamedSegment> ring, IntToDoubleFunction reactivities) {
        List<NamedSegment> joined = new ArrayList<>();
        int first = 0;
        for (int end = 1; end <= ring.size(); end++) {
            if (end < ring.size()
                    && bothReflect(ring.get(end - 1), ring.get(end), reactivities)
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
        return new NamedSegment(
                first.ring(), first.fromVertex(), last.toVertex(), first.wall(), first.from(), last.to());
    }

    private static boolean bothReflect(NamedSegment a, NamedSegment b, IntToDoubleFunction reactivities) {
        return reactivities.applyAsDouble(a.wall()) == 0 && reactivities.applyAsDouble(b.wall()) == 0;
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
}
