package org.firstpassage.cli.law;

import static org.firstpassage.cli.law.Parameter.END_RADIUS;
import static org.firstpassage.cli.law.Parameter.EXIT;
import static org.firstpassage.cli.law.Parameter.START_ANGLE;
import static org.firstpassage.cli.law.Parameter.TIME;

import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import org.firstpassage.scenario.input.InputException;
import org.firstpassage.scenario.input.Names;
import org.firstpassage.scenario.input.Typography;
import org.firstpassage.series.Exit;
import org.firstpassage.series.Law;

/** Every law of every shape, by the names on the command line. */
final class Catalogue {
    /** For shell completion. */
    static final class Laws implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Arrays.stream(Shape.values())
                    .flatMap(shape -> of(shape).keySet().stream())
                    .distinct()
                    .iterator();
        }
    }

    private Catalogue() {}

    static Subject find(Shape shape, String name) {
        Map<String, Subject> subjects = of(shape);
        Subject subject = subjects.get(name);
        if (subject == null) {
            throw new InputException("the " + shape + " has no law " + Typography.quote(name) + "; "
                    + Names.hint(name, subjects.keySet()));
        }
        return subject;
    }

    private static Map<String, Subject> of(Shape shape) {
        Map<String, Subject> laws = new LinkedHashMap<>();
        switch (shape) {
            case INTERVAL, HALF_LINE -> addFlat(shape, laws);
            case BOX ->
                laws.put("exit-time", new Distribution("t", p -> Shape.box(p).exitTime(shape.point(p, 0))));
            case DISK, BALL -> addRound(shape, laws);
            case ANNULUS, SHELL, OUTSIDE_DISK, OUTSIDE_BALL -> addHollow(shape, laws);
            case WEDGE -> addWedge(shape, laws);
            case SECTOR -> addSector(shape, laws);
        }
        laws.put("hop", new Hop(shape));
        return laws;
    }

    private static void addExits(Shape shape, Map<String, Subject> laws) {
        laws.put(
                "exit-time",
                new Distribution(
                        "t",
                        p -> p.has(EXIT)
                                ? shape.exitLaws(p).exitTime(shape.start(p), p.exit())
                                : shape.exitLaws(p).exitTime(shape.start(p))));
        laws.put("exit-probability", new WaysOut(shape, WaysOut.Measure.PROBABILITY));
        laws.put("exit-share", new WaysOut(shape, WaysOut.Measure.SHARE));
        laws.put("flux", new WaysOut(shape, WaysOut.Measure.FLUX));
    }

    private static void addFlat(Shape shape, Map<String, Subject> laws) {
        addExits(shape, laws);
        laws.put("position", new Distribution("x", p -> shape.interval(p).position(shape.start(p), p.number(TIME))));
        if (shape == Shape.INTERVAL) {
            laws.put("exit-side", new WaysOut(shape, WaysOut.Measure.SIDE));
        }
    }

    private static void addRound(Shape shape, Map<String, Subject> laws) {
        addExits(shape, laws);
        laws.put("radius", new Distribution("r", p -> shape.round(p).radius(shape.start(p), p.number(TIME))));
        laws.put("angle", angle(p -> shape.round(p).angle(shape.start(p), p.number(TIME), p.number(END_RADIUS))));
        laws.put("exit-angle", angle(p -> shape.round(p).exitAngle(shape.start(p), p.number(TIME))));
    }

    private static void addHollow(Shape shape, Map<String, Subject> laws) {
        addExits(shape, laws);
        laws.put("radius", new Distribution("r", p -> shape.hollow(p).radius(shape.start(p), p.number(TIME))));
        laws.put("angle", angle(p -> shape.hollow(p).angle(shape.start(p), p.number(TIME), p.number(END_RADIUS))));
        laws.put("exit-angle", angle(p -> {
            Exit way = shape.ways(p).size() == 1 && !p.has(EXIT) ? Exit.LOWER : p.exit();
            return shape.hollow(p).exitAngle(shape.start(p), p.number(TIME), way);
        }));
    }

    private static void addWedge(Shape shape, Map<String, Subject> laws) {
        laws.put("radius", new Distribution("r", p -> Shape.wedge(p).radius(shape.start(p), p.number(TIME))));
        laws.put(
                "angle",
                angle(p -> Shape.wedge(p)
                        .angle(shape.start(p), p.number(START_ANGLE), p.number(TIME), p.number(END_RADIUS))));
    }

    private static void addSector(Shape shape, Map<String, Subject> laws) {
        laws.put("exit-time", new Distribution("t", p -> Shape.sector(p).exitTime(shape.start(p))));
        laws.put("radius", new Distribution("r", p -> Shape.sector(p).radius(shape.start(p), p.number(TIME))));
        laws.put(
                "angle",
                angle(p -> Shape.sector(p)
                        .angle(shape.start(p), p.number(START_ANGLE), p.number(TIME), p.number(END_RADIUS))));
        laws.put(
                "exit-angle",
                angle(p -> Shape.sector(p).exitAngle(shape.start(p), p.number(START_ANGLE), p.number(TIME))));
    }

    private static Distribution angle(Function<Problem, Law> law) {
        return new Distribution("angle", law);
    }
}
