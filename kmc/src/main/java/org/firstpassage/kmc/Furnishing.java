package org.firstpassage.kmc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.firstpassage.kmc.check.Checks;
import org.firstpassage.kmc.shape.BoxShape;
import org.firstpassage.kmc.shape.RoundShape;
import org.firstpassage.kmc.shape.Scene;
import org.firstpassage.kmc.shape.wall.Cap;
import org.firstpassage.kmc.shape.wall.Coat;
import org.firstpassage.kmc.shape.wall.Surface;
import org.firstpassage.kmc.walk.Shape;

/** Checks the spheres and patches of a geometry against its shape, numbers their walls, and makes the scene. */
final class Furnishing {
    private static final String RIM = "rim";

    private final Shape shape;
    private final Map<String, Integer> walls = new LinkedHashMap<>();

    /** The caps on each wall that can bear them. */
    private final Map<String, List<Cap>> caps = new HashMap<>();

    /** A sphere's radius, and its centre in whole steps of the distance at which surfaces touch. */
    private record Place(double radius, double x, double y, double z) {}

    private Furnishing(Shape shape) {
        this.shape = shape;
        shape.wallNames().forEach(this::number);
    }

    static Scene scene(Shape shape, List<Sphere> spheres, List<Patch> patches) {
        Furnishing furnishing = new Furnishing(shape);
        spheres.forEach(furnishing::add);
        if (shape instanceof RoundShape) {
            furnishing.caps.put(RIM, new ArrayList<>());
        }
        patches.forEach(furnishing::add);
        return furnishing.scene(spheres);
    }

    private int number(String name) {
        walls.putIfAbsent(name, walls.size());
        return walls.getOrDefault(name, 0);
    }

    private void add(Sphere sphere) {
        int dimension = shape.low().length;
        if (dimension == 1) {
            throw new IllegalArgumentException("an interval cannot hold " + sphere + ": shorten the interval instead");
        }
        double[] centre = Checks.point("the centre of \"" + sphere.name() + "\"", sphere.centre(), dimension);
        requireFree(sphere.name(), sphere);
        if (!shape.contains(centre) && !(distanceFromOutside(centre) < sphere.radius())) {
            throw new IllegalArgumentException(sphere + " lies outside the domain");
        }
        if (covers(centre, sphere.radius())) {
            throw new IllegalArgumentException(sphere + " covers the whole domain");
        }
        number(sphere.name());
        caps.putIfAbsent(sphere.name(), new ArrayList<>());
    }

    private double distanceFromOutside(double[] point) {
        return shape instanceof BoxShape box ? box.distanceFromOutside(point) : shape.distanceToWalls(point);
    }

    private boolean covers(double[] centre, double radius) {
        if (shape instanceof RoundShape) {
            return Math.sqrt(Arrays.stream(centre).map(x -> x * x).sum()) + shape.high()[0] <= radius;
        }
        double square = 0;
        for (int axis = 0; axis < centre.length; axis++) {
            double furthest = shape instanceof BoxShape box && box.isPeriodic(axis)
                    ? shape.high()[axis] / 2
                    : Math.max(centre[axis] - shape.low()[axis], shape.high()[axis] - centre[axis]);
            square += furthest * furthest;
        }
        return Math.sqrt(square) <= radius;
    }

    private void add(Patch patch) {
        double[] pole =
                Checks.point("the direction of \"" + patch.name() + "\"", patch.direction(), shape.low().length);
        List<Cap> bearer = caps.get(patch.on());
        if (bearer == null) {
            throw new IllegalArgumentException("the patch \"" + patch.name()
                    + "\" must be on the rim of a disk or ball," + " or on a sphere, but is on \"" + patch.on() + "\"");
        }
        requireFree(patch.name(), patch);
        if (caps.containsKey(patch.name())) {
            throw new IllegalArgumentException(patch + " has the name of a sphere");
        }
        bearer.add(new Cap(number(patch.name()), pole, patch.halfAngle()));
    }

    private void requireFree(String name, Object bearer) {
        int own = shape.wallNames().size();
        if (walls.getOrDefault(name, own) < own || walls.getOrDefault(name + "-edge-1", own) < own) {
            throw new IllegalArgumentException(bearer + " has the name of one of the domain's walls");
        }
    }

    private Scene scene(List<Sphere> spheres) {
        Map<String, Coat> coats = new HashMap<>();
        List<Surface> surfaces = uncovered(spheres).stream()
                .map(sphere -> Surface.sphere(
                        sphere.centre(), sphere.radius(), coats.computeIfAbsent(sphere.name(), this::coat)))
                .toList();
        Surface rim = shape instanceof RoundShape ? Surface.rim(shape.low().length, shape.high()[0], coat(RIM)) : null;
        return new Scene(shape, List.copyOf(walls.keySet()), rim, surfaces);
    }

    /** Of spheres that coincide, across periodic sides too, the last lies on top. No domain would fit between them. */
    private Collection<Sphere> uncovered(List<Sphere> spheres) {
        Map<Place, Sphere> byPlace = new LinkedHashMap<>();
        for (Sphere sphere : spheres) {
            double grain = Surface.ON_WALL * sphere.radius();
            double[] centre = sphere.centre();
            double[] grains = new double[3];
            for (int axis = 0; axis < centre.length; axis++) {
                boolean wraps = shape instanceof BoxShape box && box.isPeriodic(axis);
                double period = shape.high()[axis];
                double x = wraps ? centre[axis] - period * Math.floor(centre[axis] / period) : centre[axis];
                grains[axis] = Math.rint(x / grain) + 0.0;
            }
            byPlace.put(new Place(sphere.radius(), grains[0], grains[1], grains[2]), sphere);
        }
        return byPlace.values();
    }

    private Coat coat(String name) {
        return new Coat(number(name), caps.getOrDefault(name, List.of()));
    }
}
