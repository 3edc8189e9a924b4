package org.firstpassage.spark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PaceTest {
    /** The clock is that of a model cluster, in which every sample takes the same time. */
    @ParameterizedTest
    @CsvSource({
        "1, 1000, 2, false, 1",
        "7, 60e9, 1000, false, 1",
        "100000000, 1500, 2, false, 40",
        "100000000000, 30000, 1000, false, 800",
        "10000000, 1500, 1000, true, 30"
    })
    void jobsCoverTheRangeInFewShortTasks(long samples, double nanoseconds, int cores, boolean events, int mostJobs) {
        Pace pace = new Pace(events);
        long end = Long.MAX_VALUE;
        int jobs = 0;
        for (long next = end - samples; next < end; jobs++) {
            long[] bounds = pace.nextJob(next, end, cores);
            int tasks = bounds.length - 1;
            assertEquals(next, bounds[0]);
            assertTrue(tasks >= 1 && tasks <= cores);
            for (int task = 0; task < tasks; task++) {
                long size = bounds[task + 1] - bounds[task];
                assertTrue(size > 0 && (jobs == 0 || size * nanoseconds <= 4.01e9), "a task of " + size);
            }
            long drawn = bounds[tasks] - next;
            assertTrue(!events || drawn <= 500_000);
            pace.measure(drawn, tasks, (long) (drawn * nanoseconds));
            next = bounds[tasks];
        }
        assertTrue(jobs <= mostJobs, jobs + " jobs");
    }
}
