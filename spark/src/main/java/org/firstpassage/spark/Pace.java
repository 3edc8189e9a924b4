package org.firstpassage.spark;

/** Cuts jobs into tasks by the measured speed of the samples. No result depends on where the cuts fall. */
final class Pace {
    /** Long beside the cost of a task, some tens of milliseconds, and short beside the time between checkpoints. */
    private static final double TASK_SECONDS = 4;

    /** Tasks shrink to this towards the end of a run, so that the cores finish together. */
    private static final double LAST_TASK_SECONDS = 0.5;

    /** So many samples take a task's time if each takes 20 ms, as the slowest do. */
    private static final long FIRST_TASK = 200;

    /** A few samples can be far faster than the mean, so a task is at most this many times one that was measured. */
    private static final long GROWTH = 50;

    /** The driver holds a job's events in memory, at about 70 bytes each. */
    private static final long MOST_EVENTS = 500_000;

    private final boolean events;
    private double samplesPerSecond = FIRST_TASK / TASK_SECONDS;
    private double largestTask = FIRST_TASK;

    Pace(boolean events) {
        this.events = events;
    }

    void measure(long samples, int tasks, long nanoseconds) {
        samplesPerSecond = 1e9 * (double) samples / (double) Math.max(1, nanoseconds);
        largestTask = Math.max(largestTask, GROWTH * (double) samples / tasks);
    }

    /** The bounds of the next job's tasks: at most one for each core, from {@code from} and not past {@code to}. */
    long[] nextJob(long from, long to, int cores) {
        long left = to - from;
        double evenFinish = Math.max(LAST_TASK_SECONDS * samplesPerSecond, left / (3.0 * cores));
        double wanted = Math.min(Math.min(TASK_SECONDS * samplesPerSecond, evenFinish), largestTask);
        long size = Math.max(1, (long) (events ? Math.min(wanted, (double) MOST_EVENTS / cores) : wanted));
        long[] bounds = new long[1 + (int) Math.min(cores, 1 + (left - 1) / size)];
        bounds[0] = from;
        for (int i = 1; i < bounds.length; i++) {
            bounds[i] = bounds[i - 1] + Math.min(size, to - bounds[i - 1]);
        }
        return bounds;
    }
}
