package org.firstpassage.kmc.rate.tree;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.firstpassage.kmc.shape.BoxShape;
import org.firstpassage.kmc.shape.OpenShape;
import org.firstpassage.kmc.shape.RoundShape;
import org.firstpassage.kmc.shape.Scene;
import org.firstpassage.kmc.shape.wall.Coat;
import org.firstpassage.kmc.shape.wall.Surface;
import org.firstpassage.kmc.walk.Accuracy;
import org.firstpassage.kmc.walk.Carrier;
import org.firstpassage.kmc.walk.Majorant;
import org.firstpassage.kmc.walk.Medium;
import org.firstpassage.kmc.walk.Mover;
import org.firstpassage.kmc.walk.Reaction;
import org.firstpassage.kmc.walk.Shape;
import org.firstpassage.kmc.walk.Walk;
import org.firstpassage.kmc.walk.WalkEnd;
import org.firstpassage.kmc.walk.WalkFactory;
import org.firstpassage.series.Wall;
import org.firstpassage.series.random.RoundDirections;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A cache that is dropped again and again, also in the middle of other threads' runs, changes no result. */
class CacheTest {
    private static final double T_MAX = 0.3;

    /** A spot of width 0.1 that moves along y = 0.5. */
    private static double bound(double[] low, double[] high, double from, double to) {
        double x = Math.max(0, Math.max(low[0] - 0.6 - to, 0.6 + from - high[0]));
        double y = Math.max(0, Math.max(low[1] - 0.5, 0.5 - high[1]));
        return 2000 * Math.exp(-100 * (x * x + y * y));
    }

    private static final class Spot implements Reaction {
        @Override
        public boolean isExact() {
            return false;
        }

        @Override
        public double checked(double[] position, double t, double limit) {
            double k = bound(position, position, t, t);
            assertTrue(k <= limit * (1 + 1e-9) + Double.MIN_NORMAL);
            return k;
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"box", "periodic", "disk", "open"})
    void evictionChangesNoEvent(String kind) {
        Cache small = new Cache(60_000);
        AtomicInteger drops = new AtomicInteger();
        small.onFull(drops::incrementAndGet);
        List<WalkEnd> evicted = ends(kind, small);
        List<WalkEnd> kept = ends(kind, new Cache(Cache.USUAL_BYTES));
        assertTrue(drops.get() > 3, "the cache was dropped " + drops + " times");
        for (int i = 0; i < kept.size(); i++) {
            assertEquals(kept.get(i).hops, evicted.get(i).hops);
            assertArrayEquals(kept.get(i).position, evicted.get(i).position);
        }
    }

    private static List<WalkEnd> ends(String kind, Cache cache) {
        Shape shape = switch (kind) {
            case "box" -> new BoxShape(new double[] {1, 1});
            case "periodic" -> new BoxShape(new double[] {1, 1}).withPeriodic(0);
            case "disk" -> new RoundShape(2, 1);
            default -> new OpenShape(2);
        };
        Surface rim = shape instanceof RoundShape ? Surface.rim(2, 1, new Coat(0, List.of())) : null;
        Scene scene = new Scene(shape, shape.wallNames(), rim, List.of());
        BoundTree.Source source = new BoundTree.Source(new Spot(), CacheTest::bound, false, 1, cache);
        Majorant majorant = switch (kind) {
            case "periodic" -> PeriodicBound.majorant(source, scene, scene.periods(), T_MAX);
            case "open" -> new OpenBounds(source, scene, scene.middle(), T_MAX, 1e-12);
            default -> new BoundTree(source, scene, T_MAX);
        };
        Function<Accuracy, Mover> movers =
                scene.movers(new Medium(Collections.nCopies(4, Wall.REFLECTING), 1, List.of()));
        Carrier carrier = new Carrier(20, 50, (position, t, rng, out) -> RoundDirections.uniform(1, rng, out));
        WalkFactory walks = new WalkFactory(
                () -> movers.apply(new Accuracy(10.6, 1e-12, 0)), source.rate(), majorant, carrier, true);
        return IntStream.range(0, 30)
                .parallel()
                .mapToObj(seed -> {
                    Walk walk = walks.begin(walks.newMover(), new double[] {0.5, 0.5}, 0, new SplitMix64(seed));
                    return walk.end(walk.advance(T_MAX));
                })
                .toList();
    }
}
