package org.firstpassage.cli.law;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.firstpassage.cli.option.NumberOptions;
import org.firstpassage.scenario.input.InputException;
import org.firstpassage.scenario.input.Names;
import org.firstpassage.scenario.input.Typography;
import org.firstpassage.series.Box;
import org.firstpassage.series.Interval;
import org.firstpassage.series.Wall;
import picocli.CommandLine.Option;

/** The options that describe a shape and a start. It notes which ones a law reads, so that the rest can be refused. */
final class Setting {
    @Option(
            names = {"--size", "--length", "--radius"},
            paramLabel = "LIST",
            split = ",",
            hideParamSyntax = true,
            converter = NumberOptions.Real.class,
            description = "The length of an interval, the sides of a box, or the radius of a disk or ball. Default: 1.")
    private List<Double> size = new ArrayList<>();

    @Option(
            names = "--opening",
            paramLabel = "ANGLE",
            converter = NumberOptions.Real.class,
            description = "The opening of a wedge in radians, as in 1.2 or pi/3.")
    private List<Double> opening = new ArrayList<>();

    @Option(
            names = {"--walls", "--wall"},
            paramLabel = "LIST",
            split = ",",
            hideParamSyntax = true,
            description = "absorbing (default) or reflecting: one word for all walls, or one for each, in the order"
                    + " x-min, x-max, y-min ...")
    private List<String> walls = new ArrayList<>();

    @Option(
            names = "--diffusion",
            paramLabel = "D",
            converter = NumberOptions.Real.class,
            description = "The diffusion coefficient. Default: 1.")
    private double diffusion = 1;

    @Option(
            names = "--start",
            paramLabel = "LIST",
            split = ",",
            hideParamSyntax = true,
            converter = NumberOptions.Real.class,
            description = "The start: coordinates in an interval or box, else the distance from the centre or apex."
                    + " Default: the centre.")
    private List<Double> start = new ArrayList<>();

    @Option(
            names = "--start-angle",
            paramLabel = "ANGLE",
            converter = NumberOptions.Real.class,
            description = "The angle of the start in a wedge, from its first side.")
    private List<Double> startAngle = new ArrayList<>();

    @Option(
            names = "--time",
            paramLabel = "T",
            converter = NumberOptions.Real.class,
            description = "The time of a position, radius or angle.")
    private List<Double> time = new ArrayList<>();

    @Option(
            names = "--end-radius",
            paramLabel = "R",
            converter = NumberOptions.Real.class,
            description = "The radius at which the law of the angle is taken.")
    private List<Double> endRadius = new ArrayList<>();

    private final Set<String> unread = new TreeSet<>();

    /** Call before any value is read. */
    void noteGivenOptions() {
        List<List<?>> values = List.of(size, opening, walls, start, startAngle, time, endRadius);
        List<String> names =
                List.of("--size", "--opening", "--walls", "--start", "--start-angle", "--time", "--end-radius");
        IntStream.range(0, names.size()).filter(i -> !values.get(i).isEmpty()).forEach(i -> unread.add(names.get(i)));
    }

    void refuseUnread(String law) {
        if (!unread.isEmpty()) {
            throw new InputException("'law " + law + "' does not take " + String.join(" or ", unread));
        }
    }

    /** Reads the options, and puts their names in place of the library's in a refusal. */
    <T> T naming(Function<Setting, T> reader) {
        try {
            return reader.apply(this);
        } catch (IllegalArgumentException e) {
            String[] words = String.valueOf(e.getMessage()).split(" ", 2);
            String option = switch (words[0]) {
                case "x0", "r0" -> "--start";
                case "angle0" -> "--start-angle";
                case "t" -> "--time";
                case "r" -> "--end-radius";
                case "length", "radius", "opening", "diffusion" -> "--" + words[0];
                default -> throw e;
            };
            throw new InputException(option + " " + words[1]);
        }
    }

    double diffusion() {
        return diffusion;
    }

    double size() {
        return size.isEmpty() ? 1 : single("--size", size);
    }

    double opening() {
        return single("--opening", opening);
    }

    double start() {
        return single("--start", start);
    }

    double start(double centre) {
        return start.isEmpty() ? centre : start();
    }

    double startAngle() {
        return single("--start-angle", startAngle);
    }

    double time() {
        return single("--time", time);
    }

    double endRadius() {
        return single("--end-radius", endRadius);
    }

    Wall wall() {
        return walls(1).get(0);
    }

    Interval interval() {
        List<Wall> ends = walls(2);
        return Interval.of(size(), diffusion, ends.get(0), ends.get(1));
    }

    Box box() {
        double[] sides = boxSides();
        List<Wall> faces = walls(2 * sides.length);
        Interval[] axes = new Interval[sides.length];
        Arrays.setAll(axes, i -> Interval.of(sides[i], diffusion, faces.get(2 * i), faces.get(2 * i + 1)));
        return Box.of(axes);
    }

    double[] boxStart() {
        unread.remove("--start");
        return start.isEmpty()
                ? Arrays.stream(boxSides()).map(side -> side / 2).toArray()
                : start.stream().mapToDouble(Double::doubleValue).toArray();
    }

    /** A single size serves every axis that the start has. */
    private double[] boxSides() {
        if (size.isEmpty() && start.isEmpty()) {
            throw new InputException("a box needs --size or --start, with one value for each axis, as in --size 2,1");
        }
        unread.remove("--size");
        return size.size() > 1
                ? size.stream().mapToDouble(Double::doubleValue).toArray()
                : IntStream.range(0, Math.max(1, start.size()))
                        .mapToDouble(axis -> size())
                        .toArray();
    }

    private List<Wall> walls(int count) {
        unread.remove("--walls");
        if (walls.size() > 1 && walls.size() != count) {
            throw new InputException(
                    "--walls needs one word" + (count > 1 ? " or " + count : "") + ", but has " + walls.size());
        }
        return IntStream.range(0, count)
                .mapToObj(i -> walls.isEmpty() ? Wall.ABSORBING : wall(walls.get(i % walls.size())))
                .toList();
    }

    private static Wall wall(String word) {
        return switch (Names.normal(word)) {
            case "absorbing" -> Wall.ABSORBING;
            case "reflecting" -> Wall.REFLECTING;
            default ->
                throw new InputException("--walls cannot be " + Typography.quote(word) + "; "
                        + Names.hint(word, List.of("absorbing", "reflecting")));
        };
    }

    private double single(String option, List<Double> values) {
        unread.remove(option);
        if (values.size() != 1) {
            throw new InputException(
                    values.isEmpty()
                            ? "this law needs " + option
                            : option + " takes one value here, but has " + values.size()
                                    + "; write decimals with a point");
        }
        return values.get(0);
    }
}
