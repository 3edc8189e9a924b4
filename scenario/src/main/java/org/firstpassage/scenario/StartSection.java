package org.firstpassage.scenario;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.firstpassage.kmc.Ensemble;
import org.firstpassage.kmc.Geometry;
import org.firstpassage.kmc.Simulation;
import org.firstpassage.kmc.Sphere;
import org.firstpassage.kmc.Start;
import org.firstpassage.scenario.formula.Formula;
import org.firstpassage.scenario.input.Location;
import org.firstpassage.scenario.input.Names;
import org.firstpassage.scenario.input.Typography;
import org.firstpassage.scenario.start.DensityStart;
import org.firstpassage.scenario.table.PointList;
import org.firstpassage.scenario.text.Decimals;
import org.firstpassage.scenario.toml.Section;
import org.firstpassage.scenario.toml.Value;
import org.firstpassage.series.Wall;

/** What start describes: where the particles set out. */
public final class StartSection {
    private static final String PART = "start";
    private static final List<String> KINDS = List.of("wall", "density", "points");
    private static final String FORMS = "write a point, \"uniform\", or a table [start] with wall, density or points";

    private final Start sampler;
    private final String description;
    private final boolean isPoint;

    private StartSection(Start sampler, String description, boolean isPoint) {
        this.sampler = sampler;
        this.description = description;
        this.isPoint = isPoint;
    }

    static StartSection read(Section top, Space space, Fingerprint fingerprint) {
        Geometry geometry = space.geometry();
        Value value = top.require(PART, Arrays.toString(new int[geometry.dimension()]));
        if (value.isTable()) {
            return table(top.table(PART), space, fingerprint);
        }
        if (value.isText()
                && Names.normal(value.text()).equals("uniform")
                && (geometry.dimension() > 1 || isWord(value))) {
            if (!geometry.isBounded()) {
                throw value.error("cannot be uniform in open space, which has no end; give a point, or a table [start]"
                        + " with a density such as \"r < 5\"");
            }
            fingerprint.add(PART, "uniform");
            return drawn(value, value.locating(() -> Start.uniform(geometry)), "uniformly over the domain");
        }
        if (value.isText() && (geometry.dimension() > 1 || isWord(value))) {
            throw value.error("cannot be " + Typography.quote(value.text()) + "; " + FORMS);
        }
        double[] point = value.point(geometry.dimension());
        requireInside(point, geometry, value.location(), value.key());
        fingerprint.add(PART, point);
        return new StartSection(rng -> point.clone(), "at " + Decimals.point(point), true);
    }

    /** In one dimension, text may also be a number or a parameter. */
    private static boolean isWord(Value value) {
        String text = value.text().strip();
        return text.matches("[A-Za-z]{3,}")
                && value.parameters().keySet().stream().noneMatch(text::equalsIgnoreCase);
    }

    private static StartSection table(Section section, Space space, Fingerprint fingerprint) {
        List<String> given =
                KINDS.stream().filter(kind -> section.find(kind).isPresent()).toList();
        if (given.isEmpty()) {
            throw section.location().error("[start] needs one of wall, density and points");
        }
        String kind = given.get(0);
        section.forbid(
                "cannot stand beside " + kind, given.subList(1, given.size()).toArray(String[]::new));
        Value value = section.find(kind).orElseThrow();
        if (!kind.equals("points") || !value.isText()) {
            section.forbid("applies only to a file of points", "header");
        }
        fingerprint.add(PART, kind);
        return switch (kind) {
            case "wall" -> onWall(value, space, fingerprint);
            case "density" -> density(value, space, fingerprint);
            default -> points(value, space.geometry(), fingerprint);
        };
    }

    private static StartSection onWall(Value value, Space space, Fingerprint fingerprint) {
        Geometry geometry = space.geometry();
        String[] walls = value.items().stream()
                .flatMap(name -> space.wallsNamed(name).stream())
                .distinct()
                .sorted()
                .toArray(String[]::new);
        if (walls.length == 0) {
            throw value.error("names no wall");
        }
        if (Arrays.stream(walls).allMatch(wall -> geometry.wall(wall).equals(Wall.ABSORBING))) {
            value.note("absorbs, so every particle is absorbed at time 0; start on a reflecting or reactive wall");
        }
        fingerprint.add(
                PART,
                value.items().stream()
                        .flatMap(name -> space.writtenWalls(name).stream())
                        .distinct()
                        .sorted()
                        .collect(Collectors.joining(" ")));
        String names = value.items().stream().map(Value::text).collect(Collectors.joining(", "));
        return drawn(value, value.locating(() -> Start.onWall(geometry, walls)), "uniformly on " + names);
    }

    private static StartSection density(Value value, Space space, Fingerprint fingerprint) {
        String text = value.isText() ? value.text() : Decimals.exact(value.number());
        Geometry geometry = space.geometry();
        Formula formula = value.locating(() -> Formula.parse(text, geometry.dimension(), value.parameters()));
        if (formula.dependsOnTime()) {
            throw value.error("cannot depend on t, since all particles start at time 0");
        }
        fingerprint.add(PART, formula.canonical());
        Start start = value.locating(() -> new DensityStart(formula, geometry, space.region()));
        return drawn(value, start, "with a density proportional to " + text.strip());
    }

    private static StartSection points(Value value, Geometry geometry, Fingerprint fingerprint) {
        int dimension = geometry.dimension();
        PointList list = value.isText() ? PointList.read(value, dimension) : inline(value, dimension);
        List<double[]> points = list.points();
        for (int i = 0; i < points.size(); i++) {
            if (!geometry.contains(points.get(i))) {
                long outside = points.stream()
                        .filter(point -> !geometry.contains(point))
                        .count();
                String which = outside == 1 ? "the start" : outside + " of " + points.size() + " starts are misplaced:";
                requireInside(points.get(i), geometry, list.lines().get(i), which);
            }
        }
        fingerprint.add(PART, points.stream().flatMapToDouble(Arrays::stream).toArray());
        String description = "at one of " + points.size() + " points" + (value.isText() ? " from " + value.text() : "");
        return drawn(value, Start.among(points.toArray(double[][]::new)), description);
    }

    private static PointList inline(Value value, int dimension) {
        List<Value> items = value.items();
        if (items.isEmpty() || (dimension > 1 && !items.stream().allMatch(Value::isList))) {
            throw value.error("must be a file name, or a list of points such as [[0, 1], [2, 1]]");
        }
        return new PointList(
                items.stream().map(item -> item.point(dimension)).toList(),
                items.stream().map(Value::location).toList());
    }

    private static void requireInside(double[] point, Geometry geometry, Location place, String subject) {
        if (geometry.contains(point)) {
            return;
        }
        String problem = geometry.spheres().stream()
                .filter(sphere -> holds(sphere, point, geometry))
                .findFirst()
                .map(sphere -> " is inside the sphere " + Typography.quote(sphere.name()) + " of radius "
                        + Decimals.exact(sphere.radius()) + " at " + Decimals.point(sphere.centre()) + "; move it out")
                .orElseGet(() -> geometry.isBounded()
                        ? " is outside the domain, whose bounding box runs from " + Decimals.point(geometry.low())
                                + " to " + Decimals.point(geometry.high()) + "; move it inside"
                        : " is inside a sphere; move it out");
        throw place.error(subject + " " + Decimals.point(point) + problem);
    }

    /** Along a periodic axis, the sphere's nearest image counts. */
    private static boolean holds(Sphere sphere, double[] point, Geometry geometry) {
        double[] centre = sphere.centre();
        double distance = 0;
        for (int axis = 0; axis < point.length; axis++) {
            String side = "xyz".charAt(axis) + "-min";
            boolean wraps = geometry.wallNames().contains(side) && geometry.isPeriodic(side);
            double offset = point[axis] - centre[axis];
            distance = Math.hypot(distance, wraps ? Math.IEEEremainder(offset, geometry.high()[axis]) : offset);
        }
        return distance < sphere.radius();
    }

    /** A fault that shows only in mid-run still names the line. One draw is tried at once. */
    private static StartSection drawn(Value source, Start start, String description) {
        Start located = rng -> {
            try {
                return start.draw(rng);
            } catch (IllegalArgumentException e) {
                throw source.location().error(String.valueOf(e.getMessage()));
            }
        };
        located.draw(fixedGenerator());
        return new StartSection(located, description, false);
    }

    private static UniformRandomProvider fixedGenerator() {
        return new SplittableRandom(1)::nextLong;
    }

    Ensemble ensemble(Simulation simulation) {
        return isPoint ? Ensemble.of(simulation, point()) : Ensemble.of(simulation, sampler);
    }

    public Start sampler() {
        return sampler;
    }

    /** Whether all particles start at the same point. */
    public boolean isPoint() {
        return isPoint;
    }

    /** That point, or else a typical one. */
    public double[] point() {
        return examples(1).get(0);
    }

    /** Some starts, which are the same in every run. */
    public List<double[]> examples(int count) {
        UniformRandomProvider rng = fixedGenerator();
        return Stream.generate(() -> sampler.draw(rng)).limit(count).toList();
    }

    /** The words that complete "Particles start". */
    public String description() {
        return description;
    }
}
