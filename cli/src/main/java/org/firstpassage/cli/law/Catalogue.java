package org.firstpassage.cli.law;

import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.firstpassage.scenario.input.InputException;
import org.firstpassage.scenario.input.Names;
import org.firstpassage.scenario.input.Typography;
import org.firstpassage.series.Ball;
import org.firstpassage.series.Disk;
import org.firstpassage.series.Law;
import org.firstpassage.series.RoundDomain;
import org.firstpassage.series.Wedge;

/** Every law of every shape, by the names on the command line. */
final class Catalogue {
    /** The side of an exit is a probability for each time, and so no {@link Law}. */
    static final String EXIT_SIDE = "exit-side";

    /** A law, with the name of its variable. */
    record Entry(String shape, String name, String variable, Function<Setting, Law> law) {}

    private static final List<Entry> ENTRIES = Stream.of(
                    flat(),
                    round("disk", s -> Disk.of(s.size(), s.diffusion(), s.wall())),
                    round("ball", s -> Ball.of(s.size(), s.diffusion(), s.wall())),
                    wedges())
            .flatMap(List::stream)
            .toList();

    /** For the help and for shell completion. */
    static final class Shapes implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return shapes().iterator();
        }
    }

    /** For shell completion. */
    static final class Laws implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Stream.concat(ENTRIES.stream().map(Entry::name), Stream.of(EXIT_SIDE))
                    .distinct()
                    .iterator();
        }
    }

    private Catalogue() {}

    private static List<Entry> flat() {
        return List.of(
                new Entry("interval", "exit-time", "t", s -> s.interval().exitTime(s.start(s.size() / 2))),
                new Entry("interval", "position", "x", s -> s.interval().position(s.start(s.size() / 2), s.time())),
                new Entry("box", "exit-time", "t", s -> s.box().exitTime(s.boxStart())));
    }

    private static List<Entry> round(String shape, Function<Setting, RoundDomain> domain) {
        return List.of(
                new Entry(shape, "exit-time", "t", s -> domain.apply(s).exitTime(s.start(0))),
                new Entry(shape, "radius", "r", s -> domain.apply(s).radius(s.start(0), s.time())),
                new Entry(shape, "angle", "angle", s -> domain.apply(s).angle(s.start(0), s.time(), s.endRadius())),
                new Entry(shape, "exit-angle", "angle", s -> domain.apply(s).exitAngle(s.start(0), s.time())));
    }

    private static List<Entry> wedges() {
        return List.of(
                new Entry("wedge", "radius", "r", s -> wedge(s).radius(s.start(), s.time())),
                new Entry(
                        "wedge",
                        "angle",
                        "angle",
                        s -> wedge(s).angle(s.start(), s.startAngle(), s.time(), s.endRadius())));
    }

    private static Wedge wedge(Setting setting) {
        return Wedge.of(setting.opening(), setting.diffusion());
    }

    private static List<String> shapes() {
        return ENTRIES.stream().map(Entry::shape).distinct().toList();
    }

    static Entry find(String shape, String name) {
        List<Entry> laws =
                ENTRIES.stream().filter(entry -> entry.shape.equals(shape)).toList();
        if (laws.isEmpty()) {
            throw new InputException("unknown shape " + Typography.quote(shape) + "; " + Names.hint(shape, shapes()));
        }
        List<String> names = Stream.concat(
                        laws.stream().map(Entry::name),
                        shape.equals("interval") ? Stream.of(EXIT_SIDE) : Stream.empty())
                .toList();
        return laws.stream()
                .filter(entry -> entry.name.equals(name))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "the " + shape + " has no law " + Typography.quote(name) + "; " + Names.hint(name, names)));
    }
}
