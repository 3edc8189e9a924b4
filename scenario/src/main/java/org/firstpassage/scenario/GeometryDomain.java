package org.firstpassage.scenario;

import java.util.Arrays;
import java.util.List;
import org.firstpassage.kmc.Geometry;
import org.firstpassage.kmc.Sphere;
import org.firstpassage.scenario.formula.FormulaDomain;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/** A geometry as the domain of a formula, which may then be singular or undefined in a hole, a sphere or past a wall. */
final class GeometryDomain implements FormulaDomain {
    /** Rounding can put a particle this far, relatively, inside a sphere. */
    private static final double SPHERE_SLACK = 1e-9;

    private final Geometry geometry;
    private final OuterShape outer;
    private final double minRadius;

    /** The spheres, by their extent in x and y. */
    private final STRtree spheres = new STRtree();

    GeometryDomain(Geometry geometry, OuterShape outer) {
        this.geometry = geometry;
        this.outer = outer;
        for (Sphere sphere : geometry.spheres()) {
            double[] centre = sphere.centre();
            Envelope extent = new Envelope(centre[0], centre[0], centre[1], centre[1]);
            extent.expandBy(sphere.radius());
            spheres.insert(extent, sphere);
        }
        spheres.build();
        minRadius = geometry.spheres().stream()
                .mapToDouble(sphere -> (1 - SPHERE_SLACK) * sphere.radius()
                        - Math.sqrt(
                                Arrays.stream(sphere.centre()).map(x -> x * x).sum()))
                .reduce(0, Math::max);
    }

    @Override
    public double[] low() {
        return geometry.low();
    }

    @Override
    public double[] high() {
        return geometry.high();
    }

    @Override
    public boolean meets(double[] low, double[] high) {
        if (!outer.meetsBox().test(low, high)) {
            return false;
        }
        List<?> near = spheres.isEmpty() ? List.of() : spheres.query(new Envelope(low[0], low[0], low[1], low[1]));
        return near.stream().noneMatch(sphere -> holds((Sphere) sphere, low, high));
    }

    private static boolean holds(Sphere sphere, double[] low, double[] high) {
        double[] centre = sphere.centre();
        double squares = 0;
        for (int axis = 0; axis < centre.length; axis++) {
            double furthest = Math.max(high[axis] - centre[axis], centre[axis] - low[axis]) / sphere.radius();
            squares += furthest * furthest;
        }
        return squares < 1 - SPHERE_SLACK;
    }

    @Override
    public boolean contains(double[] point) {
        return geometry.contains(Arrays.copyOf(point, geometry.dimension()));
    }

    @Override
    public double minRadius() {
        return minRadius;
    }

    @Override
    public double maxRadius() {
        return outer.maxRadius();
    }
}
