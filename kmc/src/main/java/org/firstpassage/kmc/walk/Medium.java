package org.firstpassage.kmc.walk;

import java.util.List;
import org.firstpassage.series.Interval;
import org.firstpassage.series.Wall;

/**
 * What a shape needs to know to move a particle.
 *
 * @param walls the kind of each wall, by its index; a shape's own come first, and others may follow
 * @param drift the velocity along each axis, or an empty list for none
 */
public record Medium(List<Wall> walls, double diffusion, List<Double> drift) {
    public Wall wall(int index) {
        return walls.get(index);
    }

    /** An interval along an axis, with the drift. */
    public Interval interval(int axis, double length, Wall lower, Wall upper) {
        Interval still = Interval.of(length, diffusion, lower, upper);
        return velocity(axis) == 0 ? still : still.withDrift(velocity(axis));
    }

    public double velocity(int axis) {
        return drift.isEmpty() ? 0 : drift.get(axis);
    }
}
