package org.firstpassage.kmc;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import org.firstpassage.kmc.check.Checks;
import org.firstpassage.kmc.shape.BoxShape;
import org.firstpassage.kmc.shape.RoundShape;
import org.firstpassage.kmc.shape.polygon.PolygonShape;
import org.firstpassage.kmc.walk.Mover;
import org.firstpassage.kmc.walk.Shape;
import org.firstpassage.series.Wall;

/**
 * The region in which a particle diffuses, with named walls. Every wall reflects until it is changed. Immutable and
 * thread-safe.
 *
 * <pre>{@code
 * Geometry channel = Geometry.box(10, 5).with(Wall.ABSORBING, "x-max");
 * }</pre>
 */
public final class Geometry {
    private final Shape shape;
    private final Map<String, Integer> wallIndex;
    private final boolean[] absorbing;

    private Geometry(Shape shape, Map<String, Integer> wallIndex, boolean[] absorbing) {
        this.shape = shape;
        this.wallIndex = wallIndex;
        this.absorbing = absorbing;
    }

    private static Geometry reflecting(Shape shape) {
        Map<String, Integer> wallIndex = new HashMap<>();
        for (String name : shape.wallNames()) {
            wallIndex.put(name, wallIndex.size());
        }
        return new Geometry(shape, wallIndex, new boolean[wallIndex.size()]);
    }

    /**
     * Returns an interval, a rectangle or a cuboid from the origin, with the walls {@code x-min}, {@code x-max},
     * {@code y-min} and so on.
     *
     * @param size one to three sides, positive and finite
     * @return the box
     */
    public static Geometry box(double... size) {
        return reflecting(new BoxShape(size));
    }

    /**
     * Returns a disk about the origin, with the one wall {@code rim}.
     *
     * @param radius positive and finite
     * @return the disk
     */
    public static Geometry disk(double radius) {
        return reflecting(new RoundShape(2, radius));
    }

    /**
     * Returns a ball about the origin, with the one wall {@code rim}.
     *
     * @param radius positive and finite
     * @return the ball
     */
    public static Geometry ball(double radius) {
        return reflecting(new RoundShape(3, radius));
    }

    /**
     * Returns a simple polygon with holes. The wall {@code edge-1} runs from vertex 1 to vertex 2, and the last edge
     * back to vertex 1. The edges of the first hole are {@code hole-1-edge-1} and so on, and {@code hole-1} stands for
     * all of them. Each ring may have either orientation, and may repeat its first vertex at the end.
     *
     * @param vertices at least three pairs (x, y)
     * @param holes the vertices of each hole
     * @return the polygon
     * @throws IllegalArgumentException if edges cross or come within about 10⁻¹² of the polygon's size of each other,
     *     or if a hole lies outside the polygon or inside another hole
     */
    public static Geometry polygon(double[][] vertices, double[][]... holes) {
        return reflecting(new PolygonShape(vertices, holes));
    }

    /**
     * Returns this geometry with every wall of one type.
     *
     * @param wall the type
     * @return the changed copy
     */
    public Geometry withAllWalls(Wall wall) {
        boolean[] changed = new boolean[absorbing.length];
        Arrays.fill(changed, wall.equals(Wall.ABSORBING));
        return new Geometry(shape, wallIndex, changed);
    }

    /**
     * Returns this geometry with some walls changed.
     *
     * @param wall the type
     * @param names names from {@link #wallNames()}, or of whole holes
     * @return the changed copy
     * @throws IllegalArgumentException for an unknown name
     */
    public Geometry with(Wall wall, String... names) {
        boolean absorbs = wall.equals(Wall.ABSORBING);
        boolean[] changed = absorbing.clone();
        List<String> all = shape.wallNames();
        for (String name : names) {
            Integer firstOfHole = wallIndex.get(name + "-edge-1");
            if (firstOfHole == null) {
                changed[indexOf(name)] = absorbs;
                continue;
            }
            for (int i = firstOfHole; i < all.size() && all.get(i).startsWith(name + "-"); i++) {
                changed[i] = absorbs;
            }
        }
        return new Geometry(shape, wallIndex, changed);
    }

    /**
     * Returns the number of coordinates of a point.
     *
     * @return 1, 2 or 3
     */
    public int dimension() {
        return shape.low().length;
    }

    /**
     * Returns the lowest corner of the bounding box.
     *
     * @return a new array
     */
    public double[] low() {
        return shape.low().clone();
    }

    /**
     * Returns the highest corner of the bounding box.
     *
     * @return a new array
     */
    public double[] high() {
        return shape.high().clone();
    }

    /**
     * Tells whether a particle can start at a point. Walls count as inside. For a disk, ball or polygon, so does
     * anything within 10⁻¹² of its size from a wall, since few points of such a wall are doubles.
     *
     * @param point finite coordinates, one for each axis
     * @return whether the point is inside or on a wall
     */
    public boolean contains(double[] point) {
        return shape.contains(Checks.point("point", point, dimension()));
    }

    /**
     * Returns the names of all walls.
     *
     * @return an unmodifiable list, with the edges of a polygon in the order of their vertices
     */
    public List<String> wallNames() {
        return shape.wallNames();
    }

    /**
     * Returns the type of a wall.
     *
     * @param name one of {@link #wallNames()}
     * @return the type
     * @throws IllegalArgumentException for an unknown name
     */
    public Wall wall(String name) {
        return absorbing[indexOf(name)] ? Wall.ABSORBING : Wall.REFLECTING;
    }

    /** The walls that a name stands for: one, or the edges of a hole. */
    List<String> wallNames(String name) {
        return wallIndex.containsKey(name + "-edge-1")
                ? wallNames().stream()
                        .filter(wall -> wall.startsWith(name + "-"))
                        .toList()
                : List.of(wallNames().get(indexOf(name)));
    }

    Shape shape() {
        return shape;
    }

    /** The kinds of the walls, in the order of their names. */
    List<Wall> walls() {
        return wallNames().stream().map(this::wall).toList();
    }

    boolean hasExit() {
        for (int wall = 0; wall < absorbing.length; wall++) {
            if (absorbing[wall] && shape.canBeReached(wall)) {
                return true;
            }
        }
        return false;
    }

    DoubleFunction<Mover> movers(double diffusion) {
        return shape.movers(absorbing, diffusion);
    }

    private int indexOf(String name) {
        Integer index = wallIndex.get(name);
        if (index == null) {
            List<String> all = shape.wallNames();
            String known = all.size() <= 8 ? String.join(", ", all) : all.get(0) + " to " + all.get(all.size() - 1);
            throw new IllegalArgumentException("unknown wall \"" + name + "\"; the walls are " + known);
        }
        return index;
    }
}
