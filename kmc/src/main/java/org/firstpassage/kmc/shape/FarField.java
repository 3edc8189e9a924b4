package org.firstpassage.kmc.shape;

import org.apache.commons.rng.UniformRandomProvider;
import org.firstpassage.kmc.shape.wall.Vectors;
import org.firstpassage.kmc.walk.Mover;
import org.firstpassage.series.random.Ziggurat;

/**
 * Space outside a ball that holds everything. From the distance r a particle ever reaches the ball with the probability
 * h = R/r. One that does is followed from tangent plane to tangent plane: its free passage to a plane is kept with the
 * probability h at the point of arrival, which is Doob's transform. The gap squares at each passage once it is small.
 */
final class FarField {
    /** A gap at the level of rounding, as a share of the radius. */
    private static final double CONTACT = 0x1p-48;

    private FarField() {}

    /** Moves the point onto the ball and returns the time taken, or {@link Mover#NO_EXIT} if it never gets there. */
    static double comeBack(
            double[] point, double[] centre, double radius, double diffusion, UniformRandomProvider rng) {
        double r = Vectors.distance(point, centre) / radius;
        if (!(rng.nextDouble() * r < 1)) {
            return Mover.NO_EXIT;
        }
        double[] unit = new double[3];
        Vectors.difference(point, centre, 1 / (r * radius), unit);
        double time = 0;
        while (r - 1 > CONTACT) {
            // A plane at the distance g is reached after t = g²/(2Z²), and the way across it has the variance 2t.
            double spread = (r - 1) / Ziggurat.gaussian(rng);
            double u = spread * Ziggurat.gaussian(rng);
            double v = spread * Ziggurat.gaussian(rng);
            double arrival = Math.sqrt(1 + u * u + v * v);
            if (rng.nextDouble() * arrival < 1) {
                time += spread * spread / 2;
                r = arrival;
                System.arraycopy(unit, 0, point, 0, 3);
                Vectors.addInFrame(/* point= */ unit, /* unit= */ point, 1 / r - 1, u / r, v / r);
            }
        }
        System.arraycopy(centre, 0, point, 0, 3);
        Vectors.add(point, radius / Math.sqrt(Vectors.dot(unit, unit)), unit);
        return time * radius / diffusion * radius;
    }
}
