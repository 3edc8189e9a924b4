package org.firstpassage.kmc;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.firstpassage.kmc.check.Checks;
import org.firstpassage.kmc.shape.BoxShape;
import org.firstpassage.kmc.shape.OpenShape;
import org.firstpassage.kmc.shape.RoundShape;
import org.firstpassage.kmc.shape.Scene;
import org.firstpassage.kmc.shape.WallPoints;
import org.firstpassage.kmc.shape.polygon.PolygonShape;
import org.firstpassage.kmc.walk.Shape;
import org.firstpassage.series.Wall;

/**
 * The region in which a particle diffuses, with named walls. Spheres and patches add walls of their own. Every wall
 * reflects until it is made absorbing, reactive or periodic. Immutable and thread-safe.
 *
 * <pre>{@code
 * Geometry channel = Geometry.box(10, 5).with(Wall.ABSORBING, "x-max");
 * }</pre>
 */
public final class Geometry {
    private final Scene scene;
    private final List<Sphere> spheres;
    private final List<Patch> patches;
    private final Map<String, Integer> wallIndex;

    /** The kinds of the walls, in the order of their names. */
    private final Wall[] walls;

    private Geometry(Geometry layout, Wall[] walls) {
        scene = layout.scene;
        spheres = layout.spheres;
        patches = layout.patches;
        wallIndex = layout.wallIndex;
        this.walls = walls;
    }

    private Geometry(Shape shape, List<Sphere> spheres, List<Patch> patches, Function<String, Wall> kinds) {
        scene = Furnishing.scene(shape, spheres, patches);
        this.spheres = spheres;
        this.patches = patches;
        wallIndex = new HashMap<>();
        for (String name : scene.wallNames()) {
            wallIndex.put(name, wallIndex.size());
        }
        walls = scene.wallNames().stream().map(kinds).toArray(Wall[]::new);
    }

    private static Geometry reflecting(Shape shape) {
        return new Geometry(shape, List.of(), List.of(), name -> Wall.REFLECTING);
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
     * Returns all of the plane or of space, to which {@link #withSpheres spheres} can be added.
     *
     * @param dimension 2 or 3
     * @return open space
     * @since 1.1
     */
    public static Geometry open(int dimension) {
        return reflecting(new OpenShape(dimension));
    }

    /**
     * Returns this geometry with more spheres, or disks in two dimensions. They may touch or overlap each other and the
     * geometry's walls. One that crosses a periodic side comes back in through the opposite side.
     *
     * @param added the spheres; one with a new name reflects until it is changed
     * @return the changed copy
     * @throws IllegalArgumentException for a sphere that lies wholly outside, or has the name of another kind of wall
     * @since 1.1
     */
    public Geometry withSpheres(Sphere... added) {
        return new Geometry(scene.outer, joined(spheres, added), patches, this::kindSoFar);
    }

    /**
     * Returns this geometry with more arcs or caps on its rim or its spheres. Where patches overlap, the later counts.
     *
     * @param added the patches; one with a new name reflects until it is changed
     * @return the changed copy
     * @throws IllegalArgumentException for a patch on any other wall, or with the name of another kind of wall
     * @since 1.1
     */
    public Geometry withPatches(Patch... added) {
        return new Geometry(scene.outer, spheres, joined(patches, added), this::kindSoFar);
    }

    private static <T> List<T> joined(List<T> first, T[] second) {
        return List.copyOf(Stream.concat(first.stream(), Arrays.stream(second)).toList());
    }

    private Wall kindSoFar(String name) {
        return wallIndex.containsKey(name) ? wall(name) : Wall.REFLECTING;
    }

    /**
     * Returns this box with opposite sides joined: a particle that leaves through one comes back through the other.
     * Positions are always given within the box.
     *
     * @param names pairs of opposite sides, such as {@code x-min} and {@code x-max}
     * @return the changed copy
     * @throws IllegalArgumentException if this is no box, or if a side comes without its partner
     * @since 1.1
     */
    public Geometry withPeriodic(String... names) {
        List<String> sides = List.of(names);
        Shape shape = scene.outer;
        for (String name : sides) {
            int wall = indexOf(name);
            if (!(shape instanceof BoxShape box) || wall >= 2 * dimension()) {
                throw new IllegalArgumentException(
                        "only the sides of a box can be periodic, and \"" + name + "\" is none");
            }
            String partner = wallNames().get(wall ^ 1);
            if (!sides.contains(partner)) {
                throw new IllegalArgumentException(name + " is periodic, so its partner " + partner + " must be too");
            }
            shape = box.withPeriodic(wall / 2);
        }
        return new Geometry(shape, spheres, patches, name -> sides.contains(name) ? Wall.REFLECTING : wall(name));
    }

    /**
     * Returns this geometry with every wall of one kind. Periodic sides stay periodic.
     *
     * @param wall the kind
     * @return the changed copy
     */
    public Geometry withAllWalls(Wall wall) {
        Objects.requireNonNull(wall, "wall");
        Wall[] changed = new Wall[walls.length];
        Arrays.setAll(changed, i -> isPeriodic(i) ? Wall.REFLECTING : wall);
        return new Geometry(this, changed);
    }

    /**
     * Returns this geometry with some walls changed.
     *
     * @param wall the kind: reflecting, absorbing or {@link Wall#reactive reactive}
     * @param names names from {@link #wallNames()}, or of whole holes
     * @return the changed copy
     * @throws IllegalArgumentException for an unknown name or a periodic side
     */
    public Geometry with(Wall wall, String... names) {
        Objects.requireNonNull(wall, "wall");
        Wall[] changed = walls.clone();
        for (String name : names) {
            indicesOf(name).forEach(i -> {
                if (isPeriodic(i)) {
                    throw new IllegalArgumentException(name + " is periodic, so it cannot also be " + wall);
                }
                changed[i] = wall;
            });
        }
        return new Geometry(this, changed);
    }

    /**
     * Returns the spheres.
     *
     * @return an unmodifiable list, in the order in which they were added
     * @since 1.1
     */
    public List<Sphere> spheres() {
        return spheres;
    }

    /**
     * Returns the arcs or caps.
     *
     * @return an unmodifiable list, in the order in which they were added
     * @since 1.1
     */
    public List<Patch> patches() {
        return patches;
    }

    /**
     * Tells whether the geometry is anything but open space.
     *
     * @return whether its bounding box is finite
     * @since 1.1
     */
    public boolean isBounded() {
        return scene.isBounded();
    }

    /**
     * Tells whether a side of a box is joined to the opposite one.
     *
     * @param name one of {@link #wallNames()}
     * @return whether it is periodic
     * @throws IllegalArgumentException for an unknown name
     * @since 1.1
     */
    public boolean isPeriodic(String name) {
        return isPeriodic(indexOf(name));
    }

    private boolean isPeriodic(int wall) {
        return scene.outer instanceof BoxShape && !scene.canBeReached(wall);
    }

    /**
     * Returns the number of coordinates of a point.
     *
     * @return 1, 2 or 3
     */
    public int dimension() {
        return scene.low().length;
    }

    /**
     * Returns the lowest corner of the bounding box.
     *
     * @return a new array; infinite for open space
     */
    public double[] low() {
        return scene.low().clone();
    }

    /**
     * Returns the highest corner of the bounding box.
     *
     * @return a new array; infinite for open space
     */
    public double[] high() {
        return scene.high().clone();
    }

    /**
     * Tells whether a particle can start at a point. Walls count as inside, and the insides of spheres do not. For a disk, ball, sphere or polygon, so does
     * anything within 10⁻¹² of its size from a wall, since few points of such a wall are doubles.
     *
     * @param point finite coordinates, one for each axis
     * @return whether the point is inside or on a wall
     */
    public boolean contains(double[] point) {
        return scene.contains(Checks.point("point", point, dimension()));
    }

    /**
     * Returns the names of all walls.
     *
     * @return an unmodifiable list, with the edges of a polygon in the order of their vertices, then spheres, then patches
     */
    public List<String> wallNames() {
        return scene.wallNames();
    }

    /** Returns the walls that a name stands for: that wall, or the edges of a hole. An unknown name is refused. */
    List<String> wallNames(String name) {
        return indicesOf(name).mapToObj(wallNames()::get).toList();
    }

    /**
     * Returns the kind of a wall.
     *
     * @param name one of {@link #wallNames()}
     * @return the kind; a periodic side takes no particle, and so is given as reflecting
     * @throws IllegalArgumentException for an unknown name
     */
    public Wall wall(String name) {
        return walls[indexOf(name)];
    }

    Scene shape() {
        return scene;
    }

    /** The kinds of the walls, in the order of their names. */
    List<Wall> walls() {
        return List.of(walls);
    }

    /** Whether some wall would take particles, even if it is covered. */
    boolean hasTarget() {
        return IntStream.range(0, walls.length).anyMatch(i -> walls[i].reactivity() > 0 && scene.canBeReached(i));
    }

    /** Whether some wall takes particles. */
    boolean hasExit() {
        return scene.exposedWalls().anyMatch(i -> walls[i].reactivity() > 0);
    }

    /** A uniform point outside all spheres. */
    double[] samplePoint(UniformRandomProvider rng) {
        if (!isBounded()) {
            throw new IllegalArgumentException("open space has no uniform start");
        }
        return scene.samplePoint(rng);
    }

    /** Draws uniform points from the parts of some walls that border the region. */
    Function<UniformRandomProvider, double[]> wallPoints(String... names) {
        BitSet chosen = new BitSet();
        Arrays.stream(names).flatMapToInt(this::indicesOf).forEach(chosen::set);
        if (scene.outer instanceof BoxShape) {
            chosen.stream().filter(this::isPeriodic).findFirst().ifPresent(side -> {
                throw new IllegalArgumentException(
                        wallNames().get(side) + " is periodic, so it is no wall to start on");
            });
        }
        return new WallPoints(scene, chosen, String.join(", ", names))::sample;
    }

    private IntStream indicesOf(String name) {
        List<String> own = scene.outer.wallNames();
        int firstOfHole = wallIndex.getOrDefault(name + "-edge-1", own.size());
        return firstOfHole < own.size()
                ? IntStream.range(firstOfHole, own.size())
                        .takeWhile(i -> own.get(i).startsWith(name + "-"))
                : IntStream.of(indexOf(name));
    }

    private int indexOf(String name) {
        Integer index = wallIndex.get(name);
        if (index == null) {
            List<String> all = scene.wallNames();
            String known = all.size() <= 8 ? String.join(", ", all) : all.get(0) + " to " + all.get(all.size() - 1);
            throw new IllegalArgumentException("unknown wall \"" + name + "\"; "
                    + (all.isEmpty() ? "open space has none" : "the walls are " + known));
        }
        return index;
    }
}
