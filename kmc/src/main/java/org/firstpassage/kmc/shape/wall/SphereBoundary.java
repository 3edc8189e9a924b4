package org.firstpassage.kmc.shape.wall;

import static org.firstpassage.kmc.shape.wall.Vectors.larger;
import static org.firstpassage.kmc.shape.wall.Vectors.smaller;

import java.util.function.Function;
import org.firstpassage.kmc.walk.Accuracy;
import org.firstpassage.kmc.walk.Boundary;
import org.firstpassage.kmc.walk.Hit;
import org.firstpassage.kmc.walk.Medium;
import org.firstpassage.kmc.walk.Mover;
import org.firstpassage.kmc.walk.Shape;
import org.firstpassage.kmc.walk.Zone;

/** All spheres of a geometry, with their patches. */
public final class SphereBoundary extends RoundBoundary {
    private final Spheres spheres;
    private final Shape outer;

    /**
     * For each sphere, its distance to all other walls once that is known, and until then 0. It is shared: threads may
     * race to set a float, to equal values.
     */
    private final float[] isolation;

    /** For the spheres beside the nearest. */
    private final Foot other;

    private final double[] surveyed;
    private final double[] probe;
    private BallIndex.Cube leaf;

    /** The distance to the spheres that the leaf does not list. */
    private double reach;

    /** The index of the nearest sphere, or −1 if it is not listed. */
    private int nearest;

    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Shared(Spheres spheres, Shape outer, double extent, Medium medium, Finish[] finishes) {}

    private SphereBoundary(Shared shared, float[] isolation, Accuracy accuracy) {
        super(shared.spheres.all[0], shared.medium, shared.finishes, accuracy, shared.extent);
        spheres = shared.spheres;
        outer = shared.outer;
        this.isolation = isolation;
        other = new Foot(spheres.all[0], shared.medium, shared.finishes);
        surveyed = new double[outer.low().length];
        probe = new double[surveyed.length];
        leaf = spheres.index.leafAt(spheres.index.middle());
    }

    public static Function<Accuracy, Boundary> maker(Spheres spheres, Shape outer, double extent, Medium medium) {
        Finish[] finishes = new Finish[medium.walls().size()];
        for (Surface sphere : spheres.all) {
            if (finishes[sphere.coat.bare] == null) {
                finishes[sphere.coat.bare] = new Finish(sphere.coat, medium);
            }
        }
        Shared shared = new Shared(spheres, outer, extent, medium, finishes);
        float[] isolation = new float[spheres.all.length];
        return accuracy -> new SphereBoundary(shared, isolation, accuracy);
    }

    @Override
    public int absorberAt(double[] point) {
        for (int i : spheres.index.leafAt(point).balls) {
            if (spheres.all[i].gap(point) <= spheres.all[i].contact) {
                other.find(spheres.all[i], point);
                if (other.isAbsorbed()) {
                    return other.wall;
                }
            }
        }
        return Mover.NO_WALL;
    }

    @Override
    public void survey(double[] point) {
        leaf = spheres.index.leafAt(point);
        reach = smaller(leaf.reachFrom(point), spheres.margin);
        double[] packed = leaf.packed;
        double z = point.length == 3 ? point[2] : 0;
        double first = reach;
        double second = reach;
        int found = -1;
        for (int i = 0; i < packed.length; i += 4) {
            double dx = point[0] - packed[i];
            double dy = point[1] - packed[i + 1];
            double dz = z - packed[i + 2];
            double gap = Math.sqrt(dx * dx + dy * dy + dz * dz) - packed[i + 3];
            second = Math.min(second, Math.max(gap, first));
            found = gap < first ? i : found;
            first = Math.min(first, gap);
        }
        distance = larger(0, first);
        exactReach = distance;
        next = larger(0, second);
        // No hop is folded, and no domain offered, from more than a radius away.
        nearest = found >= 0 && first < packed[found + 3] ? leaf.balls[found / 4] : -1;
        if (nearest >= 0) {
            stepTo(spheres.all[nearest], point);
            System.arraycopy(point, 0, surveyed, 0, point.length);
        }
    }

    @Override
    public double foldReach(double feature, double spread) {
        if (nearest < 0) {
            return distance;
        }
        double ball = smaller(reach, foot.foldReach(rule, feature, spread));
        for (int i = 0; i < leaf.balls.length && ball > next; i++) {
            Surface sphere = spheres.all[leaf.balls[i]];
            if (leaf.balls[i] != nearest && sphere.gap(surveyed) < ball) {
                other.find(sphere, surveyed);
                ball = smaller(ball, other.foldReach(rule, feature, spread));
            }
        }
        return ball;
    }

    @Override
    public double mirrorReach(double room, double feature, double spread) {
        return nearest < 0 ? 0 : super.mirrorReach(room, feature, spread);
    }

    @Override
    public boolean offer(double[] point, double room, double ball, Zone zone) {
        return nearest >= 0 && super.offer(point, room, ball, zone);
    }

    @Override
    double clearShell(Zone zone) {
        Surface sphere = foot.surface;
        if (isolation[nearest] == 0) {
            isolation[nearest] = Math.nextDown((float) Math.max(0, isolation(sphere) / sphere.radius - 1));
        }
        return smaller(isolation[nearest] * sphere.radius, zone.clearance(sphere.centre) - sphere.radius);
    }

    /** The distance from a sphere's centre to other walls, up to two radii. */
    private double isolation(Surface sphere) {
        if (!outer.contains(sphere.centre)) {
            return 0;
        }
        double clear = Math.min(2 * sphere.radius, outer.distanceToWalls(sphere.centre));
        BallIndex.Cube around = spheres.index.leafAt(sphere.centre);
        for (int i : around.balls) {
            clear = i == nearest ? clear : Math.min(clear, spheres.all[i].gap(sphere.centre));
        }
        return Math.min(clear, Math.min(around.reachFrom(sphere.centre), spheres.margin));
    }

    @Override
    public void cast(double[] from, double[] direction, Hit hit) {
        System.arraycopy(from, 0, probe, 0, probe.length);
        BallIndex.Cube cube = leaf.reachFrom(from) >= hit.distance ? leaf : spheres.index.leafAt(from);
        for (double way = 0; ; cube = spheres.index.leafAt(probe)) {
            for (int i : cube.balls) {
                cast(spheres.all[i], from, direction, hit);
            }
            double step = cube.reachFrom(probe);
            way += step;
            if (way >= hit.distance) {
                return;
            }
            Vectors.add(probe, step, direction);
            double[] middle = spheres.index.middle();
            if (Vectors.distance(probe, middle) > spheres.index.radius()
                    && Vectors.dot(probe, direction) > Vectors.dot(middle, direction)) {
                return;
            }
        }
    }

    private static void cast(Surface sphere, double[] from, double[] direction, Hit hit) {
        double x = sphere.centre[0] - from[0];
        double y = sphere.centre[1] - from[1];
        double z = from.length == 3 ? sphere.centre[2] - from[2] : 0;
        double directionZ = from.length == 3 ? direction[2] : 0;
        double ahead = x * direction[0] + y * direction[1] + z * directionZ;
        if (ahead <= 0 || ahead - sphere.radius >= hit.distance) {
            return;
        }
        x -= ahead * direction[0];
        y -= ahead * direction[1];
        z -= ahead * directionZ;
        double square = sphere.radius * sphere.radius - (x * x + y * y + z * z);
        if (square > 0) {
            double way = larger(0, ahead - Math.sqrt(square));
            if (way < hit.distance) {
                sphere.record(from, direction, way, hit);
            }
        }
    }
}
