package org.firstpassage.scenario.outline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.firstpassage.scenario.input.Location;
import org.firstpassage.scenario.input.Names;
import org.firstpassage.scenario.toml.Section;
import org.firstpassage.scenario.toml.Value;

/** Gathers the boundaries that the keys of a polygon name: vertices, holes, outline, scale and header. */
public final class PolygonKeys {
    private static final int MAX_VERTICES = 200_000;

    private final List<Ring> rings = new ArrayList<>();
    private final Optional<Boolean> header;
    private final double fileScale;

    /** Lists of points are in the scenario's units, unless the outer boundary is such a list. */
    private final double listScale;

    private int vertexCount;

    private PolygonKeys(Section domain, Value vertices) {
        header = domain.find("header").map(Value::truth);
        fileScale = domain.find("scale").map(Value::positive).orElse(1.0);
        listScale = vertices.isText() ? 1 : fileScale;
    }

    /** The outer boundary, then the holes of its file, then those of the key holes. */
    public static List<Ring> read(Section domain) {
        Value vertices = domain.require("vertices", "[[0, 0], [1, 0], [0, 1]]");
        PolygonKeys keys = new PolygonKeys(domain, vertices);
        if (vertices.isText()) {
            Optional<Value> choice = domain.find("outline");
            OutlineFile.read(vertices, keys.header, choice.isPresent())
                    .choose(choice, "outline = 1 under [domain]")
                    .rings()
                    .forEach(ring -> keys.add(ring.times(keys.fileScale), vertices));
        } else {
            domain.forbid("applies only where vertices names a file", "outline");
            keys.addList(vertices);
        }
        domain.find("holes").ifPresent(holes -> holes.items().forEach(keys::addHoles));
        return List.copyOf(keys.rings);
    }

    private void addHoles(Value hole) {
        if (!hole.isText() && !hole.isTable()) {
            if (listScale != fileScale) {
                hole.note("that are lists of points are in the units of the scenario; scale applies to the files");
            }
            addList(hole);
            return;
        }
        Optional<Section> keys = hole.isTable() ? Optional.of(Section.of("hole", hole)) : Optional.empty();
        Value name = keys.map(table -> table.require("file", "\"nucleus.csv\"")).orElse(hole);
        Optional<Value> choice = keys.flatMap(table -> table.find("outline"));
        boolean nucleus =
                keys.flatMap(table -> table.find("nucleus")).map(Value::truth).orElse(false);
        OutlineFile file = OutlineFile.read(
                name,
                keys.flatMap(table -> table.find("header")).map(Value::truth).or(() -> header),
                choice.isPresent());
        boolean takesAll = choice.filter(
                        value -> value.isText() && Names.normal(value.text()).equals("all"))
                .isPresent();
        String remedy = "holes = [{ file = \"" + name.text() + "\", outline = 1 }], or take all with outline = \"all\"";
        for (Outline outline : takesAll ? file.outlines() : List.of(file.choose(choice, remedy))) {
            if (nucleus && outline.nucleus().isEmpty()) {
                throw outline.place().error("this outline has no nucleusGeometry; remove nucleus = true");
            }
            // No particle can reach an island within a hole.
            List<Ring> outer = nucleus
                    ? outline.nucleus()
                    : OutlineFile.usable(outline).rings().subList(0, 1);
            outer.forEach(ring -> add(ring.times(fileScale), hole));
        }
    }

    private void addList(Value list) {
        List<Value> items = list.items();
        if (!items.stream().allMatch(Value::isList)) {
            throw list.error("must give each boundary as a file name or as a list of points, as in vertices ="
                    + " [[0, 0], [4, 0], [0, 4]] and holes = [[[1, 1], [2, 1], [1, 2]]]");
        }
        double[] coordinates = items.stream()
                .flatMapToDouble(item -> Arrays.stream(item.point(2)))
                .toArray();
        List<Location> places = items.stream().map(Value::location).toList();
        add(new Ring(coordinates, places::get).times(listScale), list);
    }

    private void add(Ring ring, Value source) {
        if (ring.size() < 3) {
            throw source.error("needs at least 3 vertices for a boundary, but has " + ring.size());
        }
        vertexCount += ring.size();
        if (vertexCount > MAX_VERTICES) {
            throw source.error("go past the limit of " + MAX_VERTICES + " vertices in all; simplify the outline");
        }
        if (!Arrays.stream(ring.vertices()).flatMapToDouble(Arrays::stream).allMatch(Double::isFinite)) {
            throw source.error("has a coordinate that is not a finite number");
        }
        rings.add(ring);
    }
}
