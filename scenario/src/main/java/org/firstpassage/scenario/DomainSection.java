package org.firstpassage.scenario;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.firstpassage.kmc.Geometry;
import org.firstpassage.scenario.toml.Section;
import org.firstpassage.scenario.toml.Value;

/** What [domain] describes: the outer shape, with every wall reflecting. */
interface DomainSection {
    String PART = "[domain]";

    /** The names that a scenario has for the shape's walls. */
    List<String> wallNames();

    int dimension();

    /** The shape to simulate. The function gives a value for each wall, which is equal for walls of one kind. */
    OuterShape finish(Function<String, ?> kindOf, Fingerprint fingerprint);

    /** The start is the scenario's, if that is a single point. */
    static DomainSection read(Section section, Optional<double[]> start, Fingerprint fingerprint) {
        String shape = section.require("shape", "\"box\"").word("box", "disk", "ball", "polygon", "open");
        fingerprint.add(PART, shape);
        List<String> own = switch (shape) {
            case "polygon" -> List.of("vertices", "holes", "outline", "scale", "resolution");
            case "box" -> List.of("size");
            case "open" -> List.of("dimension");
            default -> List.of("radius");
        };
        section.forbid(
                "does not apply to " + (shape.equals("open") ? "open space" : "a " + shape) + ", which takes "
                        + own.get(0),
                Stream.of("size", "radius", "vertices", "holes", "outline", "scale", "resolution")
                        .filter(key -> !own.contains(key))
                        .toArray(String[]::new));
        DomainSection domain = switch (shape) {
            case "polygon" -> new PolygonDomain(section, start);
            case "box" -> box(section.require("size", "[10, 5]"), fingerprint);
            case "open" -> open(section.require("dimension", "3"), fingerprint);
            default -> round(section.require("radius", "1"), shape.equals("disk"), fingerprint);
        };
        section.find("dimension")
                .filter(value -> value.whole() != domain.dimension())
                .ifPresent(value -> {
                    throw value.error("is " + value.whole() + ", but this " + shape + " has " + domain.dimension()
                            + "; remove it");
                });
        return domain;
    }

    private static DomainSection box(Value value, Fingerprint fingerprint) {
        double[] size = value.items().stream().mapToDouble(Value::positive).toArray();
        if (size.length < 1 || size.length > 3) {
            throw value.error("needs one to three lengths, but has " + size.length + "; write decimals with a point");
        }
        fingerprint.add(PART, size);
        return OuterShape.everywhere(value.locating(() -> Geometry.box(size)), Silhouette.box(size));
    }

    private static DomainSection open(Value value, Fingerprint fingerprint) {
        long dimension = value.whole();
        if (dimension != 2 && dimension != 3) {
            throw value.error("must be 2 or 3, but is " + dimension);
        }
        fingerprint.add(PART, (double) dimension);
        return OuterShape.everywhere(Geometry.open((int) dimension), Silhouette.NONE);
    }

    private static DomainSection round(Value value, boolean isDisk, Fingerprint fingerprint) {
        double radius = value.positive();
        fingerprint.add(PART, radius);
        return OuterShape.round(value.locating(() -> isDisk ? Geometry.disk(radius) : Geometry.ball(radius)), radius);
    }
}
