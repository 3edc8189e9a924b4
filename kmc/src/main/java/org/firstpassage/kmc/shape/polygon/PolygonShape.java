package org.firstpassage.kmc.shape.polygon;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.apache.commons.rng.UniformRandomProvider;
import org.firstpassage.kmc.check.Checks;
import org.firstpassage.kmc.walk.Accuracy;
import org.firstpassage.kmc.walk.Boundary;
import org.firstpassage.kmc.walk.Medium;
import org.firstpassage.kmc.walk.Mover;
import org.firstpassage.kmc.walk.Shape;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.linearref.LinearLocation;

/** A polygon with holes, checked to be simple. */
public final class PolygonShape implements Shape.Straight {
    /** In the frame: vertices closer than this are one, and edges closer than this touch. */
    private static final double TOUCHING = 0x1p-40;

    private final double[] low = {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY};
    private final double[] high = {Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY};
    private final UnitFrame frame;
    private final List<String> names = new ArrayList<>();
    private final List<List<NamedSegment>> rings = new ArrayList<>();

    /** Null for the edge between a vertex and its repetition. */
    private final List<@Nullable NamedSegment> sidesByWall = new ArrayList<>();

    private final STRtree tree = new STRtree();
    private final IndexedPointInAreaLocator locator;

    public PolygonShape(double[][] vertices, double[][][] holes) {
        checkVertices(0, vertices);
        for (double[] vertex : vertices) {
            for (int axis = 0; axis < 2; axis++) {
                low[axis] = Math.min(low[axis], vertex[axis]);
                high[axis] = Math.max(high[axis], vertex[axis]);
            }
        }
        frame = UnitFrame.around(low, high);
        addRing(vertices);
        for (double[][] hole : holes) {
            checkVertices(rings.size(), hole);
            addRing(hole);
        }
        tree.build();
        for (List<NamedSegment> ring : rings) {
            for (int i = 0; i < ring.size(); i++) {
                checkSide(ring.get((i + ring.size() - 1) % ring.size()), ring.get(i), ring.get((i + 1) % ring.size()));
            }
        }
        for (int hole = 1; hole < rings.size(); hole++) {
            checkHole(hole);
        }
        GeometryFactory factory = new GeometryFactory();
        LinearRing[] closed = rings.stream()
                .map(ring -> factory.createLinearRing(NamedSegment.closed(ring)))
                .toArray(LinearRing[]::new);
        locator = new IndexedPointInAreaLocator(
                factory.createPolygon(closed[0], Arrays.copyOfRange(closed, 1, closed.length)));
    }

    private static void checkVertices(int ring, double[][] vertices) {
        requireThree(ring, vertices.length);
        for (int i = 0; i < vertices.length; i++) {
            Checks.point(NamedSegment.vertexName(ring, i + 1), vertices[i], 2);
        }
    }

    private static void requireThree(int ring, int vertices) {
        if (vertices < 3) {
            String name = "the number of different vertices of " + (ring == 0 ? "the polygon" : "hole-" + ring);
            throw Checks.refusal(name, "3 or more", vertices);
        }
    }

    /** A vertex that is repeated leaves an edge with a name and no length, so later names stay as the user counts. */
    private void addRing(double[][] vertices) {
        int ring = rings.size();
        Coordinate first = local(vertices[0]);
        int count = vertices.length;
        while (count > 1 && local(vertices[count - 1]).distance(first) <= TOUCHING) {
            count--;
        }
        List<NamedSegment> sides = new ArrayList<>();
        Coordinate from = first;
        for (int vertex = 1; vertex <= count; vertex++) {
            Coordinate to = vertex == count ? first : local(vertices[vertex]);
            if (to.distance(from) > TOUCHING || vertex == count) {
                NamedSegment side = new NamedSegment(ring, vertex, vertex % count + 1, names.size(), from, to);
                sides.add(side);
                tree.insert(side.envelope(0), side);
                sidesByWall.add(side);
                from = to;
            } else {
                sidesByWall.add(null);
            }
            names.add(NamedSegment.wallName(ring, vertex));
        }
        requireThree(ring, sides.size());
        rings.add(sides);
    }

    private void checkSide(NamedSegment before, NamedSegment side, NamedSegment after) {
        if (side.distance(after.to()) <= TOUCHING || after.distance(side.from()) <= TOUCHING) {
            throw new IllegalArgumentException(after.describe() + " runs back along " + side.describe());
        }
        tree.query(side.envelope(TOUCHING), item -> {
            NamedSegment other = (NamedSegment) item;
            if (other.wall() > side.wall() && !other.equals(before) && !other.equals(after) && meet(side, other)) {
                throw new IllegalArgumentException(side.describe() + " crosses or touches " + other.describe());
            }
        });
    }

    private static boolean meet(NamedSegment a, NamedSegment b) {
        return (separates(a, b) && separates(b, a))
                || Math.min(a.distance(b.from()), a.distance(b.to())) <= TOUCHING
                || Math.min(b.distance(a.from()), b.distance(a.to())) <= TOUCHING;
    }

    private static boolean separates(NamedSegment line, NamedSegment ends) {
        return Orientation.index(line.from(), line.to(), ends.from())
                        * Orientation.index(line.from(), line.to(), ends.to())
                < 0;
    }

    /** No edges cross, so one vertex speaks for the whole hole. */
    private void checkHole(int hole) {
        NamedSegment first = rings.get(hole).get(0);
        BitSet around = ringsAround(first.from());
        around.clear(hole);
        String vertex = NamedSegment.vertexName(hole, first.fromVertex());
        if (!around.get(0)) {
            throw new IllegalArgumentException(vertex + " lies outside the polygon");
        }
        if (around.cardinality() > 1) {
            throw new IllegalArgumentException(vertex + " lies inside hole-" + around.nextSetBit(1));
        }
    }

    /** The rings that a ray from the point towards +x crosses an odd number of times. */
    private BitSet ringsAround(Coordinate point) {
        BitSet around = new BitSet();
        tree.query(new Envelope(point.x, Double.MAX_VALUE, point.y, point.y), item -> {
            NamedSegment side = (NamedSegment) item;
            boolean rises = side.to().y > point.y;
            if (rises != (side.from().y > point.y)
                    && Orientation.index(side.from(), side.to(), point) == (rises ? 1 : -1)) {
                around.flip(side.ring());
            }
        });
        return around;
    }

    private Coordinate local(double[] point) {
        return new Coordinate(frame.localX(point[0]), frame.localY(point[1]));
    }

    @Override
    public boolean contains(double[] point) {
        Coordinate local = local(point);
        if (locator.locate(local) != Location.EXTERIOR) {
            return true;
        }
        Envelope near = new Envelope(local);
        near.expandBy(frame.onWall());
        List<?> sides = tree.query(near);
        return sides.stream().anyMatch(side -> ((NamedSegment) side).distance(local) <= frame.onWall());
    }

    @Override
    public double[] low() {
        return low;
    }

    @Override
    public double[] high() {
        return high;
    }

    @Override
    public List<String> wallNames() {
        return Collections.unmodifiableList(names);
    }

    @Override
    public boolean canBeReached(int wall) {
        return sidesByWall.get(wall) != null;
    }

    @Override
    public double distanceToWalls(double[] point) {
        Coordinate local = local(point);
        Object nearest = tree.nearestNeighbour(new Envelope(local), local, (a, b) -> {
            Object side = a.getItem() instanceof NamedSegment ? a.getItem() : b.getItem();
            return ((NamedSegment) side).distance(local);
        });
        return frame.unit() * ((NamedSegment) nearest).distance(local);
    }

    @Override
    public double wallSize(int wall) {
        NamedSegment side = sidesByWall.get(wall);
        return side == null ? 0 : frame.unit() * side.from().distance(side.to());
    }

    @Override
    public void pointOn(int wall, UniformRandomProvider rng, double[] out) {
        NamedSegment side = Objects.requireNonNull(sidesByWall.get(wall));
        Coordinate point = LinearLocation.pointAlongSegmentByFraction(side.from(), side.to(), rng.nextDouble());
        frame.toUser(new double[] {point.x, point.y}, out);
    }

    PolygonWalls walls(Medium medium) {
        return new PolygonWalls(rings, frame, medium);
    }

    @Override
    public Function<Accuracy, Mover> movers(Medium medium) {
        PolygonWalls walls = walls(medium);
        return accuracy -> new PolygonMover(this, walls, accuracy);
    }

    @Override
    public Function<Accuracy, Boundary> boundaries(Medium medium) {
        PolygonWalls walls = walls(medium);
        return accuracy -> new PolygonBoundary(walls, accuracy);
    }
}
