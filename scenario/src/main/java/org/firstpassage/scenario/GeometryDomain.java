package org.firstpassage.scenario;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiPredicate;
import org.firstpassage.kmc.Geometry;
import org.firstpassage.scenario.formula.FormulaDomain;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;

/** A geometry as the domain of a formula, which may then be singular or undefined in a hole or past a wall. */
final class GeometryDomain implements FormulaDomain {
    /** Rounding can put a particle this far, relatively, outside a round wall. */
    private static final double RIM_SLACK = 1e-14;

    private final Geometry geometry;
    private final BiPredicate<double[], double[]> meetsBox;
    private final double maxRadius;

    private GeometryDomain(Geometry geometry, BiPredicate<double[], double[]> meetsBox, double maxRadius) {
        this.geometry = geometry;
        this.meetsBox = meetsBox;
        this.maxRadius = maxRadius;
    }

    static FormulaDomain box(Geometry geometry) {
        return new GeometryDomain(geometry, (low, high) -> true, Double.POSITIVE_INFINITY);
    }

    static FormulaDomain round(Geometry geometry, double radius) {
        double reach = radius * (1 + RIM_SLACK);
        BiPredicate<double[], double[]> meets = (low, high) -> {
            double squares = 0;
            for (int axis = 0; axis < geometry.dimension(); axis++) {
                double nearest = Math.max(low[axis], Math.min(0, high[axis])) / reach;
                squares += nearest * nearest;
            }
            return squares <= 1;
        };
        return new GeometryDomain(geometry, meets, reach);
    }

    static FormulaDomain polygon(Geometry geometry, List<double[][]> rings) {
        GeometryFactory factory = new GeometryFactory();
        LinearRing[] holes =
                rings.stream().skip(1).map(hole -> closed(hole, factory)).toArray(LinearRing[]::new);
        PreparedGeometry area =
                PreparedGeometryFactory.prepare(factory.createPolygon(closed(rings.get(0), factory), holes));
        return new GeometryDomain(
                geometry,
                (low, high) -> area.intersects(factory.toGeometry(new Envelope(low[0], high[0], low[1], high[1]))),
                Double.POSITIVE_INFINITY);
    }

    private static LinearRing closed(double[][] vertices, GeometryFactory factory) {
        Coordinate[] ring = new Coordinate[vertices.length + 1];
        Arrays.setAll(ring, i -> new Coordinate(vertices[i % vertices.length][0], vertices[i % vertices.length][1]));
        return factory.createLinearRing(ring);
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
        return meetsBox.test(low, high);
    }

    @Override
    public boolean contains(double[] point) {
        return geometry.contains(Arrays.copyOf(point, geometry.dimension()));
    }

    @Override
    public double maxRadius() {
        return maxRadius;
    }
}
