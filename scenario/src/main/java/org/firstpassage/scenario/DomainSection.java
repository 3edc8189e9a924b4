package org.firstpassage.scenario;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.firstpassage.kmc.Geometry;
import org.firstpassage.scenario.formula.FormulaDomain;
import org.firstpassage.scenario.input.Location;
import org.firstpassage.scenario.outline.PolygonKeys;
import org.firstpassage.scenario.outline.Ring;
import org.firstpassage.scenario.toml.Section;
import org.firstpassage.scenario.toml.Value;

/**
 * What [domain] describes.
 *
 * @param geometry with every wall reflecting
 */
record DomainSection(Geometry geometry, FormulaDomain region, Silhouette outline) {
    private static final String PART = "[domain]";
    private static final Pattern HOLE = Pattern.compile("hole[- ]([0-9]{1,9})");
    private static final Pattern VERTEX =
            Pattern.compile("(?:hole[- ]([0-9]{1,9})[- ])?(?:vertex|edge)[- ]([0-9]{1,9})");

    static DomainSection read(Section section, Fingerprint fingerprint) {
        String shape = section.require("shape", "\"box\"").word("box", "disk", "ball", "polygon");
        fingerprint.add(PART, shape);
        String misplaced = "does not apply to a " + shape;
        if (shape.equals("polygon")) {
            section.forbid(misplaced + ", which takes vertices and holes", "size", "radius");
            return polygon(section, fingerprint);
        }
        section.forbid("applies only to a polygon", "outline", "scale", "resolution");
        if (shape.equals("box")) {
            section.forbid(misplaced + ", which takes size", "radius", "vertices", "holes");
            return box(section.require("size", "[10, 5]"), fingerprint);
        }
        section.forbid(misplaced + ", which takes radius", "size", "vertices", "holes");
        Value value = section.require("radius", "1");
        double radius = value.positive();
        fingerprint.add(PART, radius);
        Geometry geometry = value.locating(() -> shape.equals("disk") ? Geometry.disk(radius) : Geometry.ball(radius));
        return new DomainSection(geometry, GeometryDomain.round(geometry, radius), Silhouette.circle(radius));
    }

    private static DomainSection box(Value value, Fingerprint fingerprint) {
        double[] size = value.items().stream().mapToDouble(Value::positive).toArray();
        if (size.length < 1 || size.length > 3) {
            throw value.error("needs one to three lengths, but has " + size.length + "; write decimals with a point");
        }
        fingerprint.add(PART, size);
        Geometry geometry = value.locating(() -> Geometry.box(size));
        return new DomainSection(geometry, GeometryDomain.box(geometry), Silhouette.box(size));
    }

    private static DomainSection polygon(Section section, Fingerprint fingerprint) {
        List<Ring> lists = PolygonKeys.read(section);
        List<double[][]> rings = lists.stream().map(Ring::vertices).toList();
        rings.forEach(ring -> fingerprint.add(
                PART, Arrays.stream(ring).flatMapToDouble(Arrays::stream).toArray()));
        try {
            Geometry geometry =
                    Geometry.polygon(rings.get(0), rings.stream().skip(1).toArray(double[][][]::new));
            return new DomainSection(geometry, GeometryDomain.polygon(geometry, rings), Silhouette.polygon(rings));
        } catch (IllegalArgumentException e) {
            String problem = String.valueOf(e.getMessage());
            throw culprit(problem, lists)
                    .error(problem + "; list the vertices in order along each boundary, with every"
                            + " hole inside the outline and apart from the others");
        }
    }

    /** The line of the first vertex, edge or hole that the library's message names. */
    private static Location culprit(String problem, List<Ring> lists) {
        Matcher vertex = VERTEX.matcher(problem);
        Matcher hole = HOLE.matcher(problem);
        if (vertex.find()) {
            Ring ring = lists.get(vertex.group(1) == null ? 0 : Integer.parseInt(vertex.group(1)));
            return ring.place(Math.min(Integer.parseInt(vertex.group(2)), ring.size()) - 1);
        }
        return lists.get(hole.find() ? Integer.parseInt(hole.group(1)) : 0).place(0);
    }
}
