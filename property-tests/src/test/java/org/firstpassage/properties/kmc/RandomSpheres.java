package org.firstpassage.properties.kmc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.firstpassage.kmc.Geometry;
import org.firstpassage.kmc.Patch;
import org.firstpassage.kmc.Sphere;

/**
 * A geometry about the unit square or cube, with spheres that stand apart, touch or overlap. All its walls reflect. Its
 * tests of what is inside do not use the product's.
 */
record RandomSpheres(Kind kind, int dimension, List<Sphere> spheres, boolean patched, long seed) {
    private static final double ROUNDING = 1e-11;

    enum Kind {
        BOX,
        PERIODIC,
        ROUND,
        POLYGON,
        OPEN
    }

    static RandomSpheres any(Random random, int mostSpheres, Kind... kinds) {
        Kind kind = kinds[random.nextInt(kinds.length)];
        int dimension = kind == Kind.POLYGON ? 2 : 2 + random.nextInt(2);
        int count = random.nextInt(mostSpheres + 1);
        RandomSpheres scene =
                new RandomSpheres(kind, dimension, new ArrayList<>(), random.nextBoolean(), random.nextLong());
        while (scene.spheres.size() < count) {
            double radius = (0.05 + 0.25 * random.nextDouble()) / Math.sqrt(1 + count / 4.0);
            double[] centre =
                    random.doubles(dimension, kind == Kind.ROUND ? -1 : 0, 1).toArray();
            if (!scene.spheres.isEmpty() && random.nextInt(3) == 0) {
                touch(scene.spheres.get(scene.spheres.size() - 1), centre, radius);
            }
            if (scene.inOutline(centre)) {
                scene.spheres.add(Sphere.of(scene.spheres.size() % 2 == 0 ? "even" : "odd", centre, radius));
            }
        }
        return scene;
    }

    private static void touch(Sphere other, double[] centre, double radius) {
        double[] from = other.centre();
        double scale = (other.radius() + radius) / distance(centre, from, false);
        Arrays.setAll(centre, axis -> from[axis] + scale * (centre[axis] - from[axis]));
    }

    Geometry geometry() {
        double[] sides = new double[dimension];
        Arrays.fill(sides, 1);
        Geometry outline = switch (kind) {
            case BOX -> Geometry.box(sides);
            case PERIODIC -> Geometry.box(sides).withPeriodic("x-min", "x-max");
            case ROUND -> dimension == 2 ? Geometry.disk(1) : Geometry.ball(1);
            case POLYGON -> Geometry.polygon(new double[][] {{0, 0}, {1, 0}, {1, 0.6}, {0.6, 0.6}, {0.2, 1}, {0, 1}});
            case OPEN -> Geometry.open(dimension);
        };
        Geometry geometry = outline.withSpheres(spheres.toArray(Sphere[]::new));
        if (patched && kind == Kind.ROUND) {
            geometry = geometry.withPatches(Patch.of("patch", "rim", sides, 0.5));
        }
        return patched && !spheres.isEmpty() ? geometry.withPatches(Patch.of("patch", "even", sides, 1)) : geometry;
    }

    private boolean inOutline(double[] point) {
        boolean inCube = Arrays.stream(point).allMatch(x -> x >= 0 && x <= 1);
        return switch (kind) {
            case BOX, PERIODIC -> inCube;
            case ROUND -> distance(point, new double[dimension], false) <= 1 + ROUNDING;
            case POLYGON -> inCube && (point[1] <= 0.6 + ROUNDING || point[0] + point[1] <= 1.2 + ROUNDING);
            case OPEN -> true;
        };
    }

    boolean holds(double[] point) {
        return inOutline(point) && gap(point) >= -ROUNDING;
    }

    /** The distance to the nearest sphere, or 1 if that is less. */
    double gap(double[] point) {
        double gap = 1;
        for (Sphere sphere : spheres) {
            gap = Math.min(gap, distance(point, sphere.centre(), kind == Kind.PERIODIC) - sphere.radius());
        }
        return gap;
    }

    /** Uniform in the geometry, or within the unit cube of open space. */
    double[] uniformPoint(Random random) {
        while (true) {
            double[] point =
                    random.doubles(dimension, kind == Kind.ROUND ? -1 : 0, 1).toArray();
            if (inOutline(point) && gap(point) > 0) {
                return point;
            }
        }
    }

    private static double distance(double[] a, double[] b, boolean periodic) {
        double square = 0;
        for (int axis = 0; axis < a.length; axis++) {
            double way = a[axis] - b[axis];
            way -= periodic && axis == 0 ? Math.rint(way) : 0;
            square += way * way;
        }
        return Math.sqrt(square);
    }
}
