package org.firstpassage.scenario;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.firstpassage.kmc.Geometry;
import org.firstpassage.scenario.formula.FormulaDomain;
import org.firstpassage.scenario.input.Names;
import org.firstpassage.scenario.input.Typography;
import org.firstpassage.scenario.toml.Section;
import org.firstpassage.scenario.toml.Value;

/** Where the particles move: the domain with its spheres, its patches and the kinds of all walls. */
final class Space {
    private final DomainSection domain;
    private final WallNames names;
    private final Geometry geometry;
    private final Map<String, List<String>> targets;

    Space(Section top, Fingerprint fingerprint) {
        domain = DomainSection.read(top.table("domain"), fingerprint);
        names = new WallNames(domain.geometry().wallNames());
        WallsSection walls = new WallsSection(top.table("walls"), names);
        geometry = walls.apply(domain.geometry(), this::asWritten, fingerprint);
        targets = walls.targets(geometry, this::asWritten);
    }

    Geometry geometry() {
        return geometry;
    }

    /** The geometry as a formula sees it. */
    FormulaDomain region() {
        return domain.region();
    }

    Silhouette outline() {
        return domain.outline();
    }

    Map<String, List<String>> targets() {
        return targets;
    }

    /** The scenario's name for a wall of the geometry. Repair and smoothing give a polygon other edges. */
    String asWritten(String wall) {
        return wall;
    }

    /** The walls of the geometry that a value names, in any way that a key of [walls] can. */
    List<String> wallsNamed(Value value) {
        Set<String> written = Set.copyOf(names.find(value.text(), value)
                .orElseThrow(() -> value.error("cannot be " + Typography.quote(value.text()) + ", which is no wall; "
                        + Names.hint(value.text(), names.known()))));
        List<String> walls = geometry.wallNames().stream()
                .filter(wall -> written.contains(asWritten(wall)))
                .toList();
        if (walls.isEmpty()) {
            throw value.error("names a wall of which nothing is left after the outline's repair or smoothing");
        }
        return walls;
    }
}
