package org.firstpassage.scenario;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Function;
import org.firstpassage.kmc.Geometry;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;

/**
 * The domain without its spheres and patches, ready to be simulated.
 *
 * @param meetsBox whether the shape meets the box between two corners, which lies within its bounding box
 * @param maxRadius no point is further from the origin
 * @param writtenNames the scenario's name for each wall that the geometry calls otherwise
 */
record OuterShape(
        Geometry geometry,
        Silhouette outline,
        BiPredicate<double[], double[]> meetsBox,
        double maxRadius,
        Map<String, String> writtenNames)
        implements DomainSection {
    /** Rounding can put a particle this far, relatively, outside a round wall. */
    private static final double RIM_SLACK = 1e-14;

    /** A shape that fills its bounding box. */
    static OuterShape everywhere(Geometry geometry, Silhouette outline) {
        return new OuterShape(geometry, outline, (low, high) -> true, Double.POSITIVE_INFINITY, Map.of());
    }

    static OuterShape round(Geometry geometry, double radius) {
        double reach = radius * (1 + RIM_SLACK);
        BiPredicate<double[], double[]> meets = (low, high) -> {
            double squares = 0;
            for (int axis = 0; axis < geometry.dimension(); axis++) {
                double nearest = Math.max(low[axis], Math.min(0, high[axis])) / reach;
                squares += nearest * nearest;
            }
            return squares <= 1;
        };
        return new OuterShape(geometry, Silhouette.circle(radius), meets, reach, Map.of());
    }

    static OuterShape polygon(
            Geometry geometry, List<double[][]> rings, List<double[][]> traced, Map<String, String> writtenNames) {
        GeometryFactory factory = new GeometryFactory();
        LinearRing[] holes =
                rings.stream().skip(1).map(hole -> closed(hole, factory)).toArray(LinearRing[]::new);
        PreparedGeometry area =
                PreparedGeometryFactory.prepare(factory.createPolygon(closed(rings.get(0), factory), holes));
        return new OuterShape(
                geometry,
                Silhouette.polygon(rings, traced),
                (low, high) -> area.intersects(factory.toGeometry(new Envelope(low[0], high[0], low[1], high[1]))),
                Double.POSITIVE_INFINITY,
                writtenNames);
    }

    private static LinearRing closed(double[][] vertices, GeometryFactory factory) {
        Coordinate[] ring = new Coordinate[vertices.length + 1];
        Arrays.setAll(ring, i -> new Coordinate(vertices[i % vertices.length][0], vertices[i % vertices.length][1]));
        return factory.createLinearRing(ring);
    }

    @Override
    public List<String> wallNames() {
        return geometry.wallNames();
    }

    @Override
    public int dimension() {
        return geometry.dimension();
    }

    @Override
    public OuterShape finish(Function<String, ?> kindOf, Fingerprint fingerprint) {
        return this;
    }
}
