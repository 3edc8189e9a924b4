package org.firstpassage.kmc.shape.wall;

import java.util.function.Function;
import org.firstpassage.kmc.walk.Accuracy;
import org.firstpassage.kmc.walk.Boundary;
import org.firstpassage.kmc.walk.Hit;
import org.firstpassage.kmc.walk.Medium;
import org.firstpassage.kmc.walk.Mover;
import org.firstpassage.kmc.walk.Zone;
import org.jspecify.annotations.Nullable;

/** The rim of a disk or ball about the origin, with its patches. */
public final class RimBoundary extends RoundBoundary {
    private final Surface rim;

    /** The distance from the rim to the nearest sphere. */
    private final double clear;

    private RimBoundary(Surface rim, double clear, Medium medium, Finish[] finishes, Accuracy accuracy) {
        super(rim, medium, finishes, accuracy, 2 * rim.radius);
        this.rim = rim;
        this.clear = clear;
    }

    public static Function<Accuracy, Boundary> maker(Surface rim, @Nullable Spheres spheres, Medium medium) {
        double clear = rim.radius;
        for (Surface sphere : spheres == null ? new Surface[0] : spheres.all) {
            clear = Math.min(clear, rim.gap(sphere.centre) - sphere.radius);
        }
        double thickness = clear;
        Finish[] finishes = {new Finish(rim.coat, medium)};
        return accuracy -> new RimBoundary(rim, thickness, medium, finishes, accuracy);
    }

    @Override
    public int absorberAt(double[] point) {
        foot.find(rim, point);
        return foot.isAbsorbed() ? foot.wall : Mover.NO_WALL;
    }

    @Override
    public void survey(double[] point) {
        stepTo(rim, point);
        distance = foot.gap;
        exactReach = distance;
    }

    @Override
    public double foldReach(double feature, double spread) {
        return foot.foldReach(rule, feature, spread);
    }

    @Override
    double clearShell(Zone zone) {
        return zone.isEverywhere() ? clear : 0;
    }

    @Override
    public void cast(double[] from, double[] direction, Hit hit) {
        double outward = Vectors.dot(from, direction);
        double room = Vectors.larger(0, rim.radius * rim.radius - Vectors.dot(from, from));
        double root = Math.sqrt(outward * outward + room);
        double way = outward > 0 ? room / (root + outward) : root - outward;
        if (way < hit.distance) {
            rim.record(from, direction, way, hit);
        }
    }
}
