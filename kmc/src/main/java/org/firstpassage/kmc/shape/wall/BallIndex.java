package org.firstpassage.kmc.shape.wall;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the balls near a point, at a cost that hardly depends on their number. It is a quadtree or an octree whose
 * leaves list the nearest balls and know how far all others are. A cube is made when a particle first needs it and is a
 * function of its place alone, so threads need no lock.
 */
public final class BallIndex {
    /** The balls that a leaf lists, unless more of them meet there. */
    private static final int LISTED = 10;

    /** A cube knows all balls within this many half-diagonals of its centre, and so its parts know theirs. */
    private static final double KNOWN = 1.5;

    /** A cube this much smaller than each of its balls is not divided: they meet there. */
    private static final double FINEST = 1.0 / 16;

    private final double[][] centres;
    private final double[] radii;
    private final double[] middle;
    private final double radius;
    private final Cube root;
    private final Cube outside;

    /** A node of the tree. */
    public static final class Cube {
        /** The indices of the listed balls. */
        public final int[] balls;

        /** For each listed ball its centre's three coordinates and its radius, side by side for the cache's sake. */
        final double[] packed;

        private final double[] centre;
        private final double half;

        /** No ball that is not listed comes this near to the centre. Negative for the space around all balls. */
        private final double reach;

        /** Null for a leaf. Threads may race to set the parts, to equal cubes whose state is in final fields. */
        private final @Nullable Cube @Nullable [] parts;

        private Cube(int[] balls, double[] packed, double[] centre, double half, double reach, boolean divided) {
            this.balls = balls;
            this.packed = packed;
            this.centre = centre;
            this.half = half;
            this.reach = reach;
            parts = divided ? new Cube[1 << centre.length] : null;
        }

        /** No ball that is not listed is nearer to the point than this. */
        public double reachFrom(double[] point) {
            if (reach == Double.POSITIVE_INFINITY) {
                return reach;
            }
            double offset = Vectors.distance(point, centre);
            return reach < 0 ? offset + reach : reach - offset;
        }
    }

    /** There must be at least one ball. */
    public BallIndex(List<double[]> centres, double[] radii) {
        this.centres = centres.toArray(double[][]::new);
        this.radii = radii;
        middle = new double[this.centres[0].length];
        for (int axis = 0; axis < middle.length; axis++) {
            double low = Double.POSITIVE_INFINITY;
            double high = Double.NEGATIVE_INFINITY;
            for (int i = 0; i < radii.length; i++) {
                low = Math.min(low, this.centres[i][axis] - radii[i]);
                high = Math.max(high, this.centres[i][axis] + radii[i]);
            }
            middle[axis] = radii.length == 1 ? this.centres[0][axis] : low / 2 + high / 2;
        }
        int[] all = IntStream.range(0, radii.length).toArray();
        radius = Arrays.stream(all)
                .mapToDouble(i -> Vectors.distance(this.centres[i], middle) + radii[i])
                .max()
                .orElseThrow();
        root = cube(all, middle, 2 * radius, Double.POSITIVE_INFINITY);
        outside = root.parts == null ? root : new Cube(new int[0], new double[0], middle, 0, -radius, false);
    }

    /** The centre of a ball that holds all the others. */
    public double[] middle() {
        return middle;
    }

    /** The radius of that ball. */
    public double radius() {
        return radius;
    }

    public Cube leafAt(double[] point) {
        Cube cube = root;
        if (cube.parts != null && !(Vectors.distance(point, middle) < root.half)) {
            return outside;
        }
        for (@Nullable Cube[] parts = cube.parts; parts != null; parts = cube.parts) {
            int part = side(point, cube, 0) | side(point, cube, 1) | (point.length == 3 ? side(point, cube, 2) : 0);
            Cube next = parts[part];
            if (next == null) {
                next = part(cube, part);
                parts[part] = next;
            }
            cube = next;
        }
        return cube;
    }

    /** The axis's bit if the point lies in the upper half, without a branch to mispredict. */
    private static int side(double[] point, Cube cube, int axis) {
        return (int) (Double.doubleToRawLongBits(cube.centre[axis] - point[axis]) >>> 63) << axis;
    }

    private Cube part(Cube whole, int part) {
        double half = whole.half / 2;
        double[] centre = whole.centre.clone();
        Arrays.setAll(centre, axis -> centre[axis] + ((part >> axis & 1) == 1 ? half : -half));
        return cube(whole.balls, centre, half, whole.reachFrom(centre));
    }

    /** The candidates hold every ball within the reach of the centre. */
    private Cube cube(int[] candidates, double[] centre, double half, double reach) {
        double diagonal = half * Math.sqrt(centre.length);
        int[] near = Arrays.stream(candidates)
                .filter(i -> gap(i, centre) < KNOWN * diagonal)
                .toArray();
        if (near.length > LISTED) {
            boolean divided = Arrays.stream(near).anyMatch(i -> FINEST * radii[i] < half)
                    && half > 0x1p-44 * Vectors.magnitude(centre);
            return new Cube(near, divided ? new double[0] : pack(near), centre, half, KNOWN * diagonal, divided);
        }
        int[] nearest = Arrays.stream(candidates)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> gap(i, centre)))
                .limit(LISTED + 1)
                .mapToInt(Integer::intValue)
                .toArray();
        double known = nearest.length > LISTED ? Math.min(reach, gap(nearest[LISTED], centre)) : reach;
        int[] listed =
                Arrays.stream(nearest).filter(i -> gap(i, centre) < known).toArray();
        return new Cube(listed, pack(listed), centre, half, known, false);
    }

    private double gap(int ball, double[] point) {
        return Vectors.distance(centres[ball], point) - radii[ball];
    }

    private double[] pack(int[] balls) {
        double[] packed = new double[4 * balls.length];
        for (int i = 0; i < balls.length; i++) {
            System.arraycopy(centres[balls[i]], 0, packed, 4 * i, middle.length);
            packed[4 * i + 3] = radii[balls[i]];
        }
        return packed;
    }
}
