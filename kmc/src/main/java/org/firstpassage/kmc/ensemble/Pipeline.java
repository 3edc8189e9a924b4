package org.firstpassage.kmc.ensemble;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/**
 * Has batches simulated by workers, and hands them back in order. Only a few are under way at once, which bounds the
 * memory. Their sizes follow the measured speed; that is safe because no result depends on them.
 */
public final class Pipeline implements AutoCloseable {
    /** Long enough to hide the handover, short enough for an even finish. */
    private static final double BATCH_NANOSECONDS = 8e6;

    /** Lets the other workers go on while one is held up by a long sample. */
    private static final int BATCHES_PER_THREAD = 8;

    /** A worker stuck in a caller's function is not waited for longer than this. */
    private static final long CLOSING_SECONDS = 5;

    private final ExecutorService workers;
    private final Deque<Future<Batch>> underWay = new ArrayDeque<>();
    private final Tasks tasks;
    private final int threads;
    private final int largestBatch;
    private final long end;
    private long next;
    private int batchSize = 1;

    /** Makes the work for a range of samples. */
    public interface Tasks {
        Callable<Batch> of(long first, int size);
    }

    /** No more than about the given number of samples are under way at once. */
    public Pipeline(Tasks tasks, long from, long to, int threads, int samplesUnderWay) {
        this.tasks = tasks;
        this.threads = threads;
        largestBatch = Math.max(1, samplesUnderWay / (BATCHES_PER_THREAD * threads));
        next = from;
        end = to;
        workers = Executors.newFixedThreadPool(threads, work -> {
            Thread thread = new Thread(work, "firstpassage-worker");
            thread.setDaemon(true);
            return thread;
        });
    }

    public boolean hasMore() {
        return next < end || !underWay.isEmpty();
    }

    /** The next batch, or null if it is not ready in time. What its samples threw is thrown here. */
    public @Nullable Batch poll(long nanoseconds) {
        while (next < end && underWay.size() < BATCHES_PER_THREAD * threads) {
            int size = (int) Math.min(batchSize, 1 + (end - next - 1) / (2L * threads));
            underWay.add(workers.submit(tasks.of(next, size)));
            next += size;
        }
        try {
            Batch batch = underWay.element().get(nanoseconds, TimeUnit.NANOSECONDS);
            underWay.remove();
            double fitting = batch.size * BATCH_NANOSECONDS / Math.max(1, batch.nanoseconds);
            batchSize = (int) Math.max(1, Math.min(fitting, Math.min(2.0 * batchSize, largestBatch)));
            return batch;
        } catch (TimeoutException e) {
            return null;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("the run was interrupted");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(e);
        }
    }

    @Override
    public void close() {
        workers.shutdownNow();
        try {
            workers.awaitTermination(CLOSING_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
