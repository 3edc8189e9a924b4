package org.firstpassage.cli.law;

import static org.firstpassage.cli.law.Parameter.DIFFUSION;
import static org.firstpassage.cli.law.Parameter.DRIFT;
import static org.firstpassage.cli.law.Parameter.INNER;
import static org.firstpassage.cli.law.Parameter.OPENING;
import static org.firstpassage.cli.law.Parameter.SINK;
import static org.firstpassage.cli.law.Parameter.SINK_REACTIVITY;
import static org.firstpassage.cli.law.Parameter.SIZE;
import static org.firstpassage.cli.law.Parameter.START;
import static org.firstpassage.cli.law.Parameter.START_ANGLE;
import static org.firstpassage.cli.law.Parameter.WALLS;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.firstpassage.scenario.input.InputException;
import org.firstpassage.scenario.input.Names;
import org.firstpassage.scenario.input.Typography;
import org.firstpassage.series.Annulus;
import org.firstpassage.series.Ball;
import org.firstpassage.series.Box;
import org.firstpassage.series.Disk;
import org.firstpassage.series.Domain;
import org.firstpassage.series.Exit;
import org.firstpassage.series.ExitLaws;
import org.firstpassage.series.HollowDomain;
import org.firstpassage.series.Interval;
import org.firstpassage.series.RoundDomain;
import org.firstpassage.series.Sector;
import org.firstpassage.series.Shell;
import org.firstpassage.series.Wall;
import org.firstpassage.series.Wedge;

/** The shapes on the command line, and how each is built from a problem. */
enum Shape {
    INTERVAL,
    HALF_LINE,
    BOX,
    DISK,
    BALL,
    ANNULUS,
    SHELL,
    OUTSIDE_DISK,
    OUTSIDE_BALL,
    WEDGE,
    SECTOR;

    /** For the help and for shell completion. */
    static final class Candidates implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return names().iterator();
        }
    }

    static Shape named(String typed) {
        int index = names().indexOf(Names.normal(typed)
                .replace("outside-circle", "outside-disk")
                .replace("outside-sphere", "outside-ball"));
        if (index < 0) {
            throw new InputException("unknown shape " + Typography.quote(typed) + "; " + Names.hint(typed, names()));
        }
        return values()[index];
    }

    private static List<String> names() {
        return Arrays.stream(values()).map(Shape::toString).toList();
    }

    Domain domain(Problem problem) {
        return switch (this) {
            case INTERVAL, HALF_LINE -> interval(problem);
            case BOX -> box(problem);
            case DISK, BALL -> round(problem);
            case ANNULUS, SHELL, OUTSIDE_DISK, OUTSIDE_BALL -> hollow(problem);
            case WEDGE -> wedge(problem);
            case SECTOR -> sector(problem);
        };
    }

    /** For a shape in which one number gives the start. A sector leaves as its disk does. */
    ExitLaws exitLaws(Problem problem) {
        return switch (this) {
            case INTERVAL, HALF_LINE -> interval(problem);
            case DISK, BALL -> round(problem);
            case ANNULUS, SHELL, OUTSIDE_DISK, OUTSIDE_BALL -> hollow(problem);
            case SECTOR -> {
                problem.list(OPENING);
                yield Disk.of(problem.number(SIZE, 1), problem.number(DIFFUSION, 1), Wall.ABSORBING);
            }
            case BOX -> throw new InputException("a box's rates are sums of those of its axes; ask for each interval");
            case WEDGE -> throw new InputException("a wedge is unbounded, and so has no decay rates");
        };
    }

    /** The ways out that the shape has, open or not. */
    List<Exit> ways(Problem problem) {
        List<Exit> walls = switch (this) {
            case INTERVAL, ANNULUS, SHELL -> List.of(Exit.LOWER, Exit.UPPER);
            case HALF_LINE, OUTSIDE_DISK, OUTSIDE_BALL -> List.of(Exit.LOWER);
            default -> List.of(Exit.UPPER);
        };
        return problem.has(SINK)
                ? Stream.concat(walls.stream(), Stream.of(Exit.SINK)).toList()
                : walls;
    }

    /** The place in an interval, or the distance from the centre or apex. */
    double start(Problem problem) {
        return switch (this) {
            case INTERVAL -> problem.number(START, problem.number(SIZE, 1) / 2);
            case DISK, BALL -> problem.number(START, 0);
            default -> problem.number(START);
        };
    }

    /** The coordinates of the start. A distance alone lies on the x axis, or at the start's angle. */
    double[] point(Problem problem, int dimension) {
        if (this == BOX) {
            return problem.list(
                    START, Arrays.stream(sides(problem)).map(side -> side / 2).toArray());
        }
        if (dimension > 1 && problem.list(START).length > 1) {
            return problem.each(START, dimension, 0);
        }
        double[] point = new double[dimension];
        point[0] = start(problem);
        if (this == WEDGE || this == SECTOR) {
            double angle = problem.number(START_ANGLE);
            point[1] = point[0] * Math.sin(angle);
            point[0] *= Math.cos(angle);
        }
        return point;
    }

    String sizeName() {
        return switch (this) {
            case INTERVAL -> "length";
            case BOX -> "size";
            case ANNULUS, SHELL -> "outer";
            default -> "radius";
        };
    }

    Interval interval(Problem problem) {
        double diffusion = problem.number(DIFFUSION, 1);
        Wall[] walls = walls(problem, this == HALF_LINE ? 1 : 2);
        Interval interval = this == HALF_LINE
                ? Interval.halfLine(diffusion, walls[0])
                : Interval.of(problem.number(SIZE, 1), diffusion, walls[0], walls[1]);
        if (problem.has(DRIFT)) {
            interval = interval.withDrift(problem.number(DRIFT));
        }
        if (!problem.has(SINK) && !problem.has(SINK_REACTIVITY)) {
            return interval;
        }
        try {
            return interval.withSink(problem.number(SINK), problem.number(SINK_REACTIVITY));
        } catch (IllegalArgumentException e) {
            throw new InputException(String.valueOf(e.getMessage())
                    .replaceFirst("^position", "--sink")
                    .replaceFirst("^reactivity", "--sink-reactivity"));
        }
    }

    static Box box(Problem problem) {
        double[] sides = sides(problem);
        Wall[] faces = walls(problem, 2 * sides.length);
        double[] drift = problem.list(DRIFT);
        if (drift.length > 0 && drift.length != sides.length) {
            throw new InputException(
                    "--drift needs a value for each of the box's " + sides.length + " axes, but has " + drift.length);
        }
        Interval[] axes = new Interval[sides.length];
        for (int i = 0; i < axes.length; i++) {
            Interval axis = Interval.of(sides[i], problem.number(DIFFUSION, 1), faces[2 * i], faces[2 * i + 1]);
            axes[i] = drift.length > 0 ? axis.withDrift(drift[i]) : axis;
        }
        return Box.of(axes);
    }

    RoundDomain round(Problem problem) {
        double radius = problem.number(SIZE, 1);
        double diffusion = problem.number(DIFFUSION, 1);
        Wall wall = walls(problem, 1)[0];
        return this == DISK ? Disk.of(radius, diffusion, wall) : Ball.of(radius, diffusion, wall);
    }

    HollowDomain hollow(Problem problem) {
        double radius = problem.number(SIZE, 1);
        double diffusion = problem.number(DIFFUSION, 1);
        if (this == OUTSIDE_DISK || this == OUTSIDE_BALL) {
            Wall wall = walls(problem, 1)[0];
            return this == OUTSIDE_DISK
                    ? Annulus.outside(radius, diffusion, wall)
                    : Shell.outside(radius, diffusion, wall);
        }
        if (radius == Double.POSITIVE_INFINITY) {
            throw new InputException(
                    "--outer must be finite; the shapes without an outer wall are outside-disk and outside-ball");
        }
        double inner = problem.number(INNER);
        Wall[] walls = walls(problem, 2);
        return this == ANNULUS
                ? Annulus.of(inner, radius, diffusion, walls[0], walls[1])
                : Shell.of(inner, radius, diffusion, walls[0], walls[1]);
    }

    static Wedge wedge(Problem problem) {
        return Wedge.of(problem.number(OPENING), problem.number(DIFFUSION, 1));
    }

    static Sector sector(Problem problem) {
        return Sector.of(problem.number(OPENING), problem.number(SIZE, 1), problem.number(DIFFUSION, 1));
    }

    /** A single size serves every axis that the start has. */
    private static double[] sides(Problem problem) {
        if (!problem.has(SIZE) && !problem.has(START)) {
            throw new InputException("a box needs --size or --start, with one value for each axis, as in --size 2,1");
        }
        double[] sizes = problem.list(SIZE);
        return sizes.length > 1 || !problem.has(START) ? sizes : problem.each(SIZE, problem.list(START).length, 1);
    }

    private static Wall[] walls(Problem problem, int count) {
        double[] reactivities = problem.each(WALLS, count, Double.POSITIVE_INFINITY);
        Wall[] walls = new Wall[count];
        Arrays.setAll(walls, i -> Wall.reactive(reactivities[i]));
        return walls;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
