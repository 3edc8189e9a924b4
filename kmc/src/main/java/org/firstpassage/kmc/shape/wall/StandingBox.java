package org.firstpassage.kmc.shape.wall;

import org.apache.commons.rng.UniformRandomProvider;
import org.firstpassage.kmc.walk.Mover;
import org.firstpassage.series.Box;
import org.firstpassage.series.Interval;
import org.firstpassage.series.Wall;

/** A protective box that stands on a plane below the particle. It is as high as it reaches to each side. */
final class StandingBox {
    /** Such a box serves better than a ball if the particle's height is below this share of its size (measured). */
    static final double USEFUL_BELOW = 0.2;

    private static final Interval ACROSS = Interval.of(2, 1, Wall.ABSORBING, Wall.ABSORBING);
    private static final Box[] ABSORBING = {unitBox(2, Wall.ABSORBING), unitBox(3, Wall.ABSORBING)};

    private final double diffusion;
    private final double[] local;

    /** The size of the largest box that fits in a ball of radius 1 about the particle. */
    final double sizePerRoom;

    /** Whether the last hop ended on the base, which then took the particle. */
    boolean landed;

    StandingBox(int dimension, double diffusion) {
        this.diffusion = diffusion;
        local = new double[dimension];
        sizePerRoom = 1 / Math.sqrt(dimension);
    }

    private static Box unitBox(int dimension, Wall base) {
        Interval up = Interval.of(1, 1, base, Wall.ABSORBING);
        return dimension == 2 ? Box.of(up, ACROSS) : Box.of(up, ACROSS, ACROSS);
    }

    /** Moves a point at a height above the base, whose unit normal points up. */
    double hop(
            double[] point,
            double[] up,
            double height,
            double size,
            Wall base,
            double horizon,
            UniformRandomProvider rng) {
        double unit = size / diffusion * size;
        Box box = base.equals(Wall.ABSORBING)
                ? ABSORBING[local.length - 2]
                : unitBox(local.length, Wall.reactive(base.reactivity() * size / diffusion));
        local[0] = height / size;
        local[1] = 1;
        local[local.length - 1] = 1;
        double exit = box.hop(local, horizon / unit, rng);
        landed = exit != Mover.NO_EXIT && local[0] == 0;
        Vectors.addInFrame(
                point, up, size * local[0] - height, size * (local[1] - 1), size * (local[local.length - 1] - 1));
        return exit * unit;
    }
}
