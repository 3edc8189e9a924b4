package org.firstpassage.series;

import static org.firstpassage.series.Wall.ABSORBING;
import static org.firstpassage.series.Wall.REFLECTING;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.junit.jupiter.api.Test;

/** The draws of an inner loop make no garbage, even before they are compiled. */
class AllocationTest {
    private static final int DRAWS = 20_000;
    private static final Interval OPEN = Interval.of(1, 1, ABSORBING, ABSORBING);

    private final UniformRandomProvider rng = RandomSource.XO_SHI_RO_256_PP.create(1L);

    @Test
    void centredExitTimes() {
        double[] middle = {0.5};
        assertNoGarbage(() -> OPEN.sampleExitTime(middle, rng), "interval");
        for (Domain domain : new Domain[] {Disk.of(1, 1, ABSORBING), Ball.of(1, 1, ABSORBING)}) {
            double[] centre = new double[domain.dimension()];
            assertNoGarbage(() -> domain.sampleExitTime(centre, rng), domain.toString());
        }
    }

    @Test
    void hopsBetweenFlatWalls() {
        Interval halfOpen = Interval.of(1, 1, REFLECTING, ABSORBING);
        for (Domain domain : new Domain[] {OPEN, Box.of(OPEN, halfOpen, OPEN), Wedge.of(2, 1)}) {
            double[] point = new double[domain.dimension()];
            Runnable draws = () -> {
                Arrays.fill(point, rng.nextDouble());
                domain.samplePosition(point, 0.2 * rng.nextDouble(), rng, point);
                domain.hop(point, 0.2 * rng.nextDouble(), rng);
            };
            assertNoGarbage(draws, domain.getClass().getSimpleName());
        }
    }

    /** Loading classes allocates a little once; an object for each draw would take 16 bytes or more. */
    private static void assertNoGarbage(Runnable draw, String name) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long bytes = Long.MAX_VALUE;
        for (int pass = 0; pass < 3; pass++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            for (int i = 0; i < DRAWS; i++) {
                draw.run();
            }
            bytes = Math.min(bytes, threads.getCurrentThreadAllocatedBytes() - before);
        }
        assertEquals(0, bytes / DRAWS, name);
    }
}
