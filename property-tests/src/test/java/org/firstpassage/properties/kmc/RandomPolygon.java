package org.firstpassage.properties.kmc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.firstpassage.kmc.Geometry;
import org.firstpassage.series.Wall;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/**
 * A polygon of about unit size with holes, and a similarity that places it in the user's coordinates. JTS holds the
 * unit polygon, as the judge of what is inside.
 */
record RandomPolygon(List<List<Coordinate>> rings, double scale, double turn, double shift, long seed) {
    private static final GeometryFactory FACTORY = new GeometryFactory();

    /** A star about the origin, with spikes, slits, collinear vertices and slivers of holes. */
    static RandomPolygon star(Random random) {
        while (true) {
            List<List<Coordinate>> rings = new ArrayList<>();
            rings.add(ring(random, random.nextInt(3, random.nextBoolean() ? 8 : 60), 0, 0, 1, squash(random, 0.2)));
            for (int hole = random.nextInt(3); hole > 0; hole--) {
                double x = random.nextDouble(-0.4, 0.4);
                rings.add(
                        ring(random, random.nextInt(3, 7), x, random.nextDouble(-0.4, 0.4), 0.3, squash(random, 1e-5)));
            }
            RandomPolygon polygon = placed(random, rings);
            if (polygon.judge().isValid()) {
                return polygon;
            }
        }
    }

    /** A finely traced cell with lobes, kinks, cusps and noise, and perhaps a traced hole that comes close to it. */
    static RandomPolygon traced(Random random) {
        while (true) {
            List<List<Coordinate>> rings = new ArrayList<>();
            rings.add(tracedRing(random, 0, 0.75));
            if (random.nextBoolean()) {
                rings.add(tracedRing(random, random.nextDouble(0.6), random.nextDouble(0.02, 0.3)));
            }
            RandomPolygon polygon = placed(random, rings);
            if (polygon.judge().isValid()) {
                return polygon;
            }
        }
    }

    private static List<Coordinate> tracedRing(Random random, double x, double size) {
        int count = (int) Math.pow(10, random.nextDouble(1.5, 3.5));
        int lobes = random.nextInt(1, 12);
        double depth = random.nextDouble(0.25);
        double kink = random.nextBoolean() ? 0 : random.nextDouble(-0.05, 0.05);
        double noise = random.nextBoolean() ? 0 : random.nextDouble(0.5) / count;
        double unevenness = random.nextBoolean() ? 1 : random.nextDouble(1, 2);
        double squash = squash(random, 0.1);
        List<Coordinate> ring = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            double angle = 2 * Math.PI * Math.pow((i + random.nextDouble(0.9)) / count, unevenness);
            double shape = depth * Math.sin(lobes * angle) + kink * Math.abs(Math.cos(5 * angle));
            double radius = size * (1 + shape + noise * random.nextDouble(-1, 1));
            ring.add(new Coordinate(x + radius * Math.cos(angle), squash * radius * Math.sin(angle)));
        }
        return ring;
    }

    /** The square [−1, 1]², cut by a thin, finely traced hole that winds about x = 0 and passes through the origin. */
    static RandomPolygon withThinWindingWall(Random random) {
        double w = Math.pow(10, random.nextDouble(-10, -2));
        double waves = random.nextDouble(1, 30);
        double amplitude = random.nextDouble(-1, 1) / Math.max(waves, 3);
        int steps = (int) Math.pow(10, random.nextDouble(1, 3));
        List<Coordinate> hole = new ArrayList<>();
        for (int side : new int[] {1, -1}) {
            for (int i = -steps; i <= steps; i++) {
                double y = 0.9 * side * i / steps;
                hole.add(new Coordinate(side * w + amplitude * Math.sin(waves * y), y));
            }
        }
        return placed(random, List.of(points(1, -1, 1, 1, -1, 1, -1, -1), hole));
    }

    /** The square [−1, 1]², cut along x = 0 by a thin slit from below, or by a thin hole. */
    static RandomPolygon withThinWall(Random random) {
        double w = Math.pow(10, random.nextDouble(-10, -2));
        List<Coordinate> square = points(1, -1, 1, 1, -1, 1, -1, -1);
        if (random.nextBoolean()) {
            return placed(random, List.of(square, points(-w, -0.9, w, -0.9, w, 0.9, -w, 0.9)));
        }
        square.addAll(random.nextBoolean() ? points(-w, -1, 0, 0.9, w, -1) : points(-w, -1, -w, 0.9, w, 0.9, w, -1));
        return placed(random, List.of(square));
    }

    private static List<Coordinate> points(double... xy) {
        List<Coordinate> points = new ArrayList<>();
        for (int i = 0; i < xy.length; i += 2) {
            points.add(new Coordinate(xy[i], xy[i + 1]));
        }
        return points;
    }

    private static double squash(Random random, double least) {
        return random.nextInt(3) == 0 ? Math.pow(least, random.nextDouble()) : 1;
    }

    private static List<Coordinate> ring(Random random, int corners, double x, double y, double size, double squash) {
        List<Coordinate> ring = new ArrayList<>();
        for (double angle : random.doubles(corners, 0, 2 * Math.PI).sorted().toArray()) {
            double radius = size * random.nextDouble(0.3, 1);
            Coordinate corner = new Coordinate(x + radius * Math.cos(angle), y + squash * radius * Math.sin(angle));
            if (!ring.isEmpty() && random.nextInt(5) == 0) {
                Coordinate last = ring.get(ring.size() - 1);
                ring.add(new Coordinate((last.x + corner.x) / 2, (last.y + corner.y) / 2));
            }
            ring.add(corner);
        }
        return ring;
    }

    private static RandomPolygon placed(Random random, List<List<Coordinate>> rings) {
        rings.stream().filter(ring -> random.nextBoolean()).forEach(Collections::reverse);
        double scale = Math.pow(10, random.nextDouble(-7, 3));
        double turn = random.nextBoolean() ? 0 : random.nextDouble(2 * Math.PI);
        return new RandomPolygon(rings, scale, turn, random.nextBoolean() ? 0 : 30 * scale, random.nextLong());
    }

    Polygon judge() {
        LinearRing[] closed = rings.stream()
                .map(ring -> {
                    Coordinate[] points = ring.toArray(new Coordinate[ring.size() + 1]);
                    points[ring.size()] = points[0];
                    return FACTORY.createLinearRing(points);
                })
                .toArray(LinearRing[]::new);
        return FACTORY.createPolygon(closed[0], Arrays.copyOfRange(closed, 1, closed.length));
    }

    /** Each wall absorbs with the given chance. */
    Geometry geometry(double absorbing) {
        double[][][] placed = rings.stream()
                .map(ring -> ring.stream().map(this::toUser).toArray(double[][]::new))
                .toArray(double[][][]::new);
        Geometry geometry = Geometry.polygon(placed[0], Arrays.copyOfRange(placed, 1, placed.length));
        Random random = new Random(seed);
        return geometry.with(
                Wall.ABSORBING,
                geometry.wallNames().stream()
                        .filter(name -> random.nextDouble() < absorbing)
                        .toArray(String[]::new));
    }

    /** Walls of the three kinds in runs of random length, with reactivities from 0.01 to 100 in the unit polygon. */
    Geometry mixedGeometry() {
        Geometry geometry = geometry(0);
        List<String> names = geometry.wallNames();
        Random random = new Random(seed);
        for (int first = 0; first < names.size(); ) {
            int end = Math.min(names.size(), first + 1 + random.nextInt(1 + names.size() / 3));
            Wall wall = switch (random.nextInt(5)) {
                case 0 -> Wall.ABSORBING;
                case 1, 2 -> Wall.reactive(scale * Math.pow(10, random.nextDouble(-2, 2)));
                default -> Wall.REFLECTING;
            };
            geometry = geometry.with(wall, names.subList(first, end).toArray(String[]::new));
            first = end;
        }
        return geometry;
    }

    /** How many edges pass to the left of a point of the unit polygon. */
    int edgesLeftOf(Coordinate point) {
        int count = 0;
        for (List<Coordinate> ring : rings) {
            for (int i = 0; i < ring.size(); i++) {
                Coordinate a = ring.get(i);
                Coordinate b = ring.get((i + 1) % ring.size());
                if ((a.y > point.y) != (b.y > point.y) && a.x + (point.y - a.y) / (b.y - a.y) * (b.x - a.x) < point.x) {
                    count++;
                }
            }
        }
        return count;
    }

    /** With this diffusion coefficient, times are those of the unit polygon. */
    double diffusion() {
        return scale * scale;
    }

    double[] toUser(Coordinate point) {
        return new double[] {
            shift + scale * (point.x * Math.cos(turn) - point.y * Math.sin(turn)),
            -shift + scale * (point.x * Math.sin(turn) + point.y * Math.cos(turn))
        };
    }

    Coordinate toUnit(double[] point) {
        double x = (point[0] - shift) / scale;
        double y = (point[1] + shift) / scale;
        return new Coordinate(x * Math.cos(turn) + y * Math.sin(turn), y * Math.cos(turn) - x * Math.sin(turn));
    }
}
