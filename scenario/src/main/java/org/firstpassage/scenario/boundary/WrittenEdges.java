package org.firstpassage.scenario.boundary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.firstpassage.scenario.input.Location;
import org.firstpassage.scenario.outline.Ring;
import org.locationtech.jts.geom.Coordinate;

/** The edges of a polygon as the user wrote them, counted from 0 through the outer ring and then through each hole. */
public final class WrittenEdges {
    private final List<Ring> rings;
    private final List<Loop> loops = new ArrayList<>();
    private final int[] ringOfEdge;

    public WrittenEdges(List<Ring> rings) {
        this.rings = rings;
        ringOfEdge = new int[rings.stream().mapToInt(Ring::size).sum()];
        int first = 0;
        for (Ring ring : rings) {
            int end = first + ring.size();
            Arrays.fill(ringOfEdge, first, end, loops.size());
            loops.add(new Loop(
                    Arrays.stream(ring.vertices())
                            .map(vertex -> new Coordinate(vertex[0] + 0.0, vertex[1] + 0.0))
                            .toList(),
                    IntStream.range(first, end).toArray()));
            first = end;
        }
    }

    public List<Loop> loops() {
        return List.copyOf(loops);
    }

    /** The name that the geometry gives to an edge of a ring. Both count from 0 here. */
    public static String name(int ring, int edge) {
        return (ring == 0 ? "" : "hole-" + ring + "-") + "edge-" + (edge + 1);
    }

    public String name(int edge) {
        return name(ringOfEdge[edge], withinRing(edge));
    }

    public List<String> names() {
        return IntStream.range(0, ringOfEdge.length).mapToObj(this::name).toList();
    }

    /** The place of the vertex at which an edge begins. */
    public Location place(int edge) {
        return rings.get(ringOfEdge[edge]).place(withinRing(edge));
    }

    private int withinRing(int edge) {
        return edge - loops.get(ringOfEdge[edge]).origin(0);
    }
}
