package org.firstpassage.scenario;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.firstpassage.kmc.Geometry;
import org.firstpassage.kmc.Patch;
import org.firstpassage.kmc.Sphere;
import org.firstpassage.scenario.input.Location;
import org.firstpassage.scenario.input.Names;
import org.firstpassage.scenario.input.Typography;
import org.firstpassage.scenario.table.SphereList;
import org.firstpassage.scenario.text.Decimals;
import org.firstpassage.scenario.toml.Section;
import org.firstpassage.scenario.toml.Value;

/** Reads each [[sphere]], the file of spheres and each [[patch]]. */
final class Bodies {
    /** The name of a sphere of the file that has none of its own, and of all spheres of the file together. */
    private static final String FROM_FILE = "spheres";

    private static final String RIM = "rim";
    private static final int MAX_PATCHES = 10_000;

    private record Placed<T>(T body, Location place) {}

    private final int dimension;
    private final WallNames domainNames;
    private final List<Placed<Sphere>> spheres = new ArrayList<>();
    private final List<Placed<Patch>> patches = new ArrayList<>();
    private final List<String> namesInFile = new ArrayList<>();

    /** The first spelling of each name. */
    private final Map<String, String> spellings = new HashMap<>();

    Bodies(Section top, DomainSection domain) {
        dimension = domain.dimension();
        domainNames = new WallNames(domain.wallNames());
        List<Section> sphereTables = top.tables("sphere");
        for (Section table : sphereTables) {
            requireRoom(table.location());
            Sphere sphere = Sphere.of(
                    name(table, "sphere-" + (spheres.size() + 1)),
                    table.require("centre", example("0")).point(dimension),
                    table.require("radius", "0.2").positive());
            spheres.add(new Placed<>(sphere, table.location()));
        }
        top.table("domain").find("spheres").ifPresent(this::addFile);
        List<Section> patchTables = top.tables("patch");
        for (int i = 0; i < patchTables.size(); i++) {
            addPatches(
                    patchTables.get(i), "patch-" + (i + 1), domain.wallNames().equals(List.of(RIM)));
        }
    }

    private String example(String first) {
        return "[" + first + ", 0".repeat(dimension - 1) + "]";
    }

    private void requireRoom(Location place) {
        if (dimension == 1) {
            throw place.error("spheres need two or three dimensions; in one, shorten the interval instead");
        }
    }

    private String name(Section table, String otherwise) {
        return table.find("name")
                .map(value -> spelling(value.text(), value.location()))
                .orElseGet(() -> spelling(otherwise, table.location()));
    }

    private String spelling(String name, Location place) {
        if (Names.normal(name).isEmpty() || domainNames.takes(name)) {
            throw place.error("a sphere or patch cannot be called " + Typography.quote(name)
                    + "; give it a name that is not default, nor that of a wall of the domain");
        }
        return spellings.computeIfAbsent(Names.normal(name), unused -> name.strip());
    }

    private void addFile(Value file) {
        requireRoom(file.location());
        if (!file.isText()) {
            throw file.error("must be the name of a file; for a single sphere, write a table [[sphere]]");
        }
        file.sibling("scale").ifPresent(scale -> scale.note("applies to the outlines, and not to the file of spheres"));
        for (SphereList.Row row : SphereList.read(file, dimension).rows()) {
            String name = spelling(row.name().isEmpty() ? FROM_FILE : row.name(), row.line());
            spheres.add(new Placed<>(Sphere.of(name, row.centre(), row.radius()), row.line()));
            namesInFile.add(name);
        }
    }

    private void addPatches(Section table, String defaultName, boolean hasRim) {
        Value on = table.require("on", hasRim ? "\"rim\"" : "\"nucleus\"");
        List<String> bearers = Stream.concat(
                        hasRim ? Stream.of(RIM) : Stream.empty(),
                        spheres.stream().map(sphere -> sphere.body.name()))
                .distinct()
                .toList();
        String bearer = bearers.stream()
                .filter(known -> Names.normal(known).equals(Names.normal(on.text())))
                .findFirst()
                .orElseThrow(() -> on.error("cannot be " + Typography.quote(on.text())
                        + ": a patch lies on the rim of a disk or ball, or on a sphere; "
                        + (bearers.isEmpty() ? "this scenario has neither" : Names.hint(on.text(), bearers))));
        Value angle = table.require("half_angle", "0.1");
        if (angle.positive() > Math.PI) {
            throw angle.error("is in radians and at most pi, but is " + Decimals.exact(angle.number())
                    + "; for degrees, write \"" + Decimals.exact(angle.number()) + " * pi / 180\"");
        }
        String name = name(table, defaultName);
        Value aim = table.find("count").orElseGet(() -> table.require("direction", example("1")));
        for (double[] direction :
                table.find("count").isPresent() ? spread(aim, table) : List.of(aim.point(dimension))) {
            patches.add(new Placed<>(
                    aim.locating(() -> Patch.of(name, bearer, direction, angle.number())), table.location()));
        }
    }

    /** Directions at equal angles around a circle, or on the Fibonacci lattice of a sphere. */
    private List<double[]> spread(Value value, Section table) {
        table.forbid("cannot stand beside count, which spreads the patches evenly", "direction");
        long count = value.count();
        if (patches.size() + count > MAX_PATCHES || count > MAX_PATCHES) {
            throw value.error("goes past the limit of " + MAX_PATCHES + " patches in all");
        }
        return IntStream.range(0, (int) count)
                .mapToObj(i -> {
                    double turn = i * (dimension == 2 ? 2 * Math.PI / count : Math.PI * (3 - Math.sqrt(5)));
                    double z = 1 - (2 * i + 1.0) / count;
                    double ring = Math.sqrt(1 - z * z);
                    return dimension == 2
                            ? new double[] {StrictMath.cos(turn), StrictMath.sin(turn)}
                            : new double[] {ring * StrictMath.cos(turn), ring * StrictMath.sin(turn), z};
                })
                .toList();
    }

    /** The names of the domain's walls, and then those of the spheres and patches. */
    WallNames wallNames(DomainSection domain) {
        WallNames names = new WallNames(Stream.of(
                        domain.wallNames().stream(),
                        spheres.stream().map(sphere -> sphere.body.name()),
                        patches.stream().map(patch -> patch.body.name()))
                .flatMap(some -> some)
                .distinct()
                .toList());
        if (!namesInFile.isEmpty()) {
            names.addGroup(FROM_FILE, namesInFile.stream().distinct().toList());
        }
        return names;
    }

    Geometry placeIn(Geometry outer, Fingerprint fingerprint) {
        for (Placed<Sphere> sphere : spheres) {
            fingerprint.add("[[sphere]]", sphere.body.name());
            fingerprint.add("[[sphere]]", sphere.body.centre());
            fingerprint.add("[[sphere]]", sphere.body.radius());
        }
        for (Placed<Patch> patch : patches) {
            fingerprint.add("[[patch]]", patch.body.name() + "\n" + patch.body.on());
            fingerprint.add("[[patch]]", patch.body.direction());
            fingerprint.add("[[patch]]", patch.body.halfAngle());
        }
        Geometry furnished =
                added(outer, spheres, (geometry, some) -> geometry.withSpheres(some.toArray(Sphere[]::new)));
        return added(furnished, patches, (geometry, some) -> geometry.withPatches(some.toArray(Patch[]::new)));
    }

    /** Adds all at once. If the library refuses, halving the list finds the line to blame. */
    private static <T> Geometry added(
            Geometry geometry, List<Placed<T>> bodies, BiFunction<Geometry, List<T>, Geometry> adder) {
        try {
            return bodies.isEmpty()
                    ? geometry
                    : adder.apply(geometry, bodies.stream().map(Placed::body).toList());
        } catch (IllegalArgumentException e) {
            if (bodies.size() == 1) {
                throw bodies.get(0).place.error(e.getMessage() + "; check it against [domain], and check its units");
            }
            int half = bodies.size() / 2;
            return added(added(geometry, bodies.subList(0, half), adder), bodies.subList(half, bodies.size()), adder);
        }
    }
}
