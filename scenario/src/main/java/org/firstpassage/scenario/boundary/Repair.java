package org.firstpassage.scenario.boundary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.firstpassage.scenario.input.InputException;
import org.firstpassage.scenario.input.Notes;
import org.firstpassage.scenario.text.Decimals;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.noding.NodedSegmentString;
import org.locationtech.jts.noding.Noder;
import org.locationtech.jts.noding.SegmentString;
import org.locationtech.jts.noding.snap.SnappingNoder;
import org.locationtech.jts.operation.polygonize.Polygonizer;

/**
 * Mends boundaries that touch themselves or each other, as the outlines of masks do in whiskers and pinches.
 *
 * <p>The rings cut the plane into faces. A ring that only touches itself winds around each face once or not at all,
 * always in the same sense, and a ring that crosses itself does not. JTS's GeometryFixer would mend both alike.
 */
public final class Repair {
    /** Vertices and edges that are closer than this share of the outline's size meet. */
    private static final double SNAP = 1e-9;

    /**
     * A face is a sliver from rounded coordinates if it is thinner than these shares of both the outline's size and its
     * median edge.
     */
    private static final double SLIVER_OF_SIZE = 1e-3;

    private static final double SLIVER_OF_EDGE = 0.02;
    private static final int DIGITS = 7;

    private final WrittenEdges written;
    private final List<Loop> rings;
    private final List<Envelope> boxes = new ArrayList<>();
    private final GeometryFactory factory = new GeometryFactory();

    /** The pieces of the edges between the points where they meet, in the direction of their ring. */
    private final Map<LineSegment, Integer> origins = new LinkedHashMap<>();

    /** The written edges that begin at a point, or pass through it. */
    private final Map<Coordinate, List<Integer>> edgesAt = new HashMap<>();

    private Repair(WrittenEdges written) {
        this.written = written;
        rings = written.loops();
        for (Loop ring : rings) {
            Envelope box = new Envelope();
            ring.corners().forEach(box::expandToInclude);
            boxes.add(box);
        }
    }

    /** The outer boundary and the holes of the part that holds the start, or else of the largest part. */
    public static List<Loop> of(WrittenEdges written, Optional<double[]> start, Notes notes) {
        Repair repair = new Repair(written);
        Polygonizer faces = repair.cutIntoFaces();
        List<Polygon> parts = repair.parts(faces);
        Optional<Polygon> withStart = start.flatMap(point -> repair.partAt(point, parts));
        Polygon kept = withStart
                .or(() -> parts.stream().max(Comparator.comparingDouble(Polygon::getArea)))
                .orElseThrow(() -> written.place(0).error("the outline encloses no area; check its vertices"));
        List<Loop> loops = Pinches.opened(kept, repair::originOf);
        int edge = repair.edgeAtFirstTouch();
        notes.add(
                written.place(edge),
                "the outline touches itself" + (repair.rings.size() > 1 ? " or a hole" : "") + ", first at "
                        + written.name(edge) + ", and is repaired: "
                        + losses(faces, parts, kept, withStart.isPresent()));
        return loops;
    }

    private Polygonizer cutIntoFaces() {
        List<SegmentString> edges = new ArrayList<>();
        for (Loop ring : rings) {
            for (int i = 0; i < ring.size(); i++) {
                if (!ring.corner(i).equals2D(ring.corner(i + 1))) {
                    edges.add(new NodedSegmentString(
                            new Coordinate[] {ring.corner(i), ring.corner(i + 1)}, ring.origin(i)));
                }
            }
        }
        Noder noder = new SnappingNoder(SNAP * size());
        noder.computeNodes(edges);
        Polygonizer faces = new Polygonizer();
        for (SegmentString piece : listOf(noder.getNodedSubstrings(), SegmentString.class)) {
            for (int i = 1; i < piece.size(); i++) {
                LineSegment segment = new LineSegment(piece.getCoordinate(i - 1), piece.getCoordinate(i));
                if (segment.p0.equals2D(segment.p1)) {
                    continue;
                }
                if (!origins.containsKey(segment) && !origins.containsKey(new LineSegment(segment.p1, segment.p0))) {
                    faces.add(segment.toGeometry(factory));
                }
                origins.putIfAbsent(segment, (Integer) piece.getData());
                edgesAt.computeIfAbsent(segment.p0, unused -> new ArrayList<>()).add((Integer) piece.getData());
            }
        }
        return faces;
    }

    private static <T> List<T> listOf(Collection<?> untyped, Class<T> type) {
        return untyped.stream().map(type::cast).toList();
    }

    private double size() {
        return boxes.get(0).maxExtent();
    }

    /** The faces within the outer ring and outside the holes. */
    private List<Polygon> parts(Polygonizer faces) {
        double[] lengths = origins.keySet().stream()
                .mapToDouble(LineSegment::getLength)
                .sorted()
                .toArray();
        double sliver = lengths.length == 0
                ? 0
                : Math.min(SLIVER_OF_SIZE * size(), SLIVER_OF_EDGE * lengths[lengths.length / 2]);
        int[] senses =
                rings.stream().mapToInt(ring -> ring.signedArea() < 0 ? -1 : 1).toArray();
        List<Polygon> parts = new ArrayList<>();
        // JTS gives the faces and their corners in an order that changes from run to run.
        List<Polygon> ordered = listOf(faces.getPolygons(), Polygon.class).stream()
                .map(face -> (Polygon) face.norm())
                .sorted((a, b) -> a.compareTo(b))
                .toList();
        for (Polygon face : ordered) {
            Coordinate inside = face.getInteriorPoint().getCoordinate();
            int[] turns = IntStream.range(0, rings.size())
                    .map(ring -> boxes.get(ring).contains(inside) ? senses[ring] * winding(rings.get(ring), inside) : 0)
                    .toArray();
            int holes = Arrays.stream(turns).skip(1).sum();
            boolean crossed = Arrays.stream(turns).anyMatch(count -> count < 0 || count > 1) || holes > turns[0];
            if (crossed && 2 * face.getArea() > sliver * face.getLength()) {
                throw crossing(face);
            }
            if (!crossed && turns[0] == 1 && holes == 0) {
                parts.add(face);
            }
        }
        return parts;
    }

    private static int winding(Loop ring, Coordinate point) {
        int turns = 0;
        for (int i = 0; i < ring.size(); i++) {
            Coordinate from = ring.corner(i);
            Coordinate to = ring.corner(i + 1);
            int rise = (to.y > point.y ? 1 : 0) - (from.y > point.y ? 1 : 0);
            if (rise != 0 && Orientation.index(from, to, point) == rise) {
                turns += rise;
            }
        }
        return turns;
    }

    private InputException crossing(Polygon face) {
        Coordinate point = Arrays.stream(face.getCoordinates())
                .max(Comparator.comparingInt(
                        corner -> Math.min(2, edgesAt(corner).size())))
                .orElseThrow();
        List<Integer> edges = edgesAt(point).stream().sorted().toList();
        String at = "(" + Decimals.rounded(point.x, DIGITS) + ", " + Decimals.rounded(point.y, DIGITS) + ")";
        String problem = edges.size() > 1
                ? written.name(edges.get(0)) + " crosses " + written.name(edges.get(edges.size() - 1)) + " at " + at
                : "the boundary through " + at + " lies outside the outline or within a hole";
        return written.place(edges.isEmpty() ? 0 : edges.get(0))
                .error(problem + "; list the vertices in order along each boundary, with every hole inside the outline"
                        + " and apart from the others");
    }

    private List<Integer> edgesAt(Coordinate point) {
        return edgesAt.getOrDefault(point, List.of());
    }

    private Optional<Polygon> partAt(double[] start, List<Polygon> parts) {
        Geometry point = factory.createPoint(new Coordinate(start[0], start[1]));
        return parts.stream()
                .filter(part -> part.isWithinDistance(point, SNAP * size()))
                .max(Comparator.comparingDouble(Polygon::getArea));
    }

    /** Of an edge that the outline runs along twice, each side keeps its own origin. */
    private int originOf(LineSegment withInsideOnLeft) {
        LineSegment reversed = new LineSegment(withInsideOnLeft.p1, withInsideOnLeft.p0);
        Integer forward = origins.get(withInsideOnLeft);
        Integer backward = origins.get(reversed);
        if (forward == null || backward == null) {
            return Objects.requireNonNull(forward == null ? backward : forward);
        }
        return rings.get(0).signedArea() > 0 ? forward : backward;
    }

    private int edgeAtFirstTouch() {
        return edgesAt.values().stream()
                .filter(edges -> edges.size() > 1)
                .flatMap(List::stream)
                .min(Comparator.naturalOrder())
                .orElse(0);
    }

    private static String losses(Polygonizer faces, List<Polygon> parts, Polygon kept, boolean hasStart) {
        double whole = parts.stream().mapToDouble(Polygon::getArea).sum();
        double dropped = parts.stream()
                .filter(part -> !part.equalsExact(kept))
                .mapToDouble(Polygon::getArea)
                .sum();
        double whiskers = List.<Collection<?>>of(faces.getDangles(), faces.getCutEdges()).stream()
                .flatMap(lines -> listOf(lines, Geometry.class).stream())
                .mapToDouble(Geometry::getLength)
                .sum();
        String area = parts.size() == 1
                ? "no area is dropped"
                : (hasStart ? "the part with the start" : "the largest part") + " is kept, and an area of "
                        + Decimals.rounded(dropped, 4) + " (" + Decimals.rounded(100 * dropped / whole, 3)
                        + "%) is dropped";
        return area
                + (whiskers > 0
                        ? "; whiskers without width, " + Decimals.rounded(whiskers, 4) + " long in all, are dropped"
                        : "");
    }
}
