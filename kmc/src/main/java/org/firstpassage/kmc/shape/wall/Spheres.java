package org.firstpassage.kmc.shape.wall;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The spheres of a geometry and, in a periodic box, their images around it. Immutable. */
public final class Spheres {
    /** The spheres and their images. */
    final Surface[] all;

    public final BallIndex index;

    /** Images are known up to this distance from the box. Infinite if no axis is periodic. */
    public final double margin;

    /** The period is 0 along an axis that has none. There must be at least one sphere. */
    public Spheres(List<Surface> spheres, double[] periods) {
        double shortest = Double.POSITIVE_INFINITY;
        for (double period : periods) {
            shortest = period > 0 ? Math.min(shortest, period) : shortest;
        }
        // Hops are seldom longer than the spacing of the spheres.
        margin = shortest * Math.min(1, 2 / StrictMath.pow(spheres.size(), 1.0 / periods.length));
        List<Surface> images = spheres;
        for (int axis = 0; axis < periods.length; axis++) {
            images = periods[axis] > 0 ? repeat(images, axis, periods[axis]) : images;
        }
        all = images.toArray(Surface[]::new);
        index = new BallIndex(
                images.stream().map(sphere -> sphere.centre).toList(),
                images.stream().mapToDouble(sphere -> sphere.radius).toArray());
    }

    private List<Surface> repeat(List<Surface> spheres, int axis, double period) {
        List<Surface> images = new ArrayList<>();
        for (Surface sphere : spheres) {
            double reach = sphere.radius + margin;
            long first = (long) Math.ceil((-reach - sphere.centre[axis]) / period);
            for (long shift = first; sphere.centre[axis] + shift * period <= period + reach; shift++) {
                double[] centre = sphere.centre.clone();
                centre[axis] += shift * period;
                images.add(Surface.sphere(centre, sphere.radius, sphere.coat));
            }
        }
        return images;
    }

    /** Whether a larger sphere holds all of this one. */
    public boolean bury(Surface sphere) {
        return Arrays.stream(all)
                .anyMatch(other -> other.radius > sphere.radius && other.gap(sphere.centre) <= -sphere.radius);
    }

    /** A sphere that holds the point by more than rounding. */
    public @Nullable Surface around(double[] point) {
        for (int i : index.leafAt(point).balls) {
            if (all[i].gap(point) < -all[i].contact) {
                return all[i];
            }
        }
        return null;
    }
}
