package org.firstpassage.scenario;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.firstpassage.kmc.Geometry;
import org.firstpassage.scenario.formula.FormulaDomain;
import org.firstpassage.scenario.input.Names;
import org.firstpassage.scenario.input.Typography;
import org.firstpassage.scenario.toml.Section;
import org.firstpassage.scenario.toml.Value;

/** Where the particles move: the domain with its spheres, its patches and the kinds of all walls. */
final class Space {
    private final OuterShape outer;
    private final WallNames names;
    private final Geometry geometry;
    private final FormulaDomain region;
    private final Map<String, List<String>> targets;

    Space(Section top, Fingerprint fingerprint) {
        Optional<double[]> start =
                top.find("start").filter(value -> value.items().size() == 2).map(value -> value.point(2));
        DomainSection domain = DomainSection.read(top.table("domain"), start, fingerprint);
        Bodies bodies = new Bodies(top, domain);
        names = bodies.wallNames(domain);
        WallsSection walls = new WallsSection(top.table("walls"), names);
        outer = domain.finish(walls::targetOf, fingerprint);
        Geometry furnished = bodies.placeIn(walls.joinSides(outer.geometry(), fingerprint), fingerprint);
        geometry = walls.apply(furnished, this::asWritten);
        List<String> ofBodies = geometry.wallNames()
                .subList(outer.wallNames().size(), geometry.wallNames().size());
        walls.addTo(
                fingerprint,
                Stream.concat(domain.wallNames().stream(), ofBodies.stream()).toList());
        region = new GeometryDomain(geometry, outer);
        targets = walls.targets(geometry, this::asWritten);
        if (domain instanceof PolygonDomain polygon && polygon.keepsPixels()) {
            top.table("accuracy")
                    .find("tolerance")
                    .filter(value -> value.number() > 0)
                    .ifPresent(value -> value.note("gains little on the steps of a pixel outline; set resolution under"
                            + " [domain] to the size of a pixel"));
        }
    }

    Geometry geometry() {
        return geometry;
    }

    /** The geometry as a formula sees it. */
    FormulaDomain region() {
        return region;
    }

    Silhouette outline() {
        return outer.outline();
    }

    Map<String, List<String>> targets() {
        return targets;
    }

    /** The scenario's name for a wall of the geometry. Repair and smoothing give a polygon other edges. */
    String asWritten(String wall) {
        return outer.writtenNames().getOrDefault(wall, wall);
    }

    /** The scenario's walls that a value names, in any way that a key of [walls] can. */
    List<String> writtenWalls(Value value) {
        return names.find(value.text(), value)
                .orElseThrow(() -> value.error("cannot be " + Typography.quote(value.text()) + ", which is no wall; "
                        + Names.hint(value.text(), names.known())));
    }

    /** The walls of the geometry that those have become. */
    List<String> wallsNamed(Value value) {
        Set<String> written = Set.copyOf(writtenWalls(value));
        List<String> walls = geometry.wallNames().stream()
                .filter(wall -> written.contains(asWritten(wall)))
                .toList();
        if (walls.isEmpty()) {
            throw value.error("names a wall of which nothing is left after the outline's repair or smoothing");
        }
        return walls;
    }
}
