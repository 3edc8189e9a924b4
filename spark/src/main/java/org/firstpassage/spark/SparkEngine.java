package org.firstpassage.spark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.IntStream;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.firstpassage.cli.run.Engine;
import org.firstpassage.cli.store.ScenarioArchive;
import org.firstpassage.kmc.Ensemble;
import org.firstpassage.scenario.Scenario;
import org.firstpassage.scenario.input.InputException;
import org.jspecify.annotations.Nullable;

/**
 * Draws a run as a chain of Spark jobs, with a checkpoint after each. A job has a task for each core, and adds their
 * tallies in a tree on the executors. The cluster is not asked before the input has been checked.
 */
final class SparkEngine implements Engine {
    /** The driver holds a scenario and a tally for each point of a sweep that is under way. */
    static final int MOST_RUNS = 64;

    /** The next jobs fill the cores that the first leaves idle while it waits for its slowest task. */
    private static final int JOBS_UNDER_WAY = 3;

    private static final long POLL_MILLISECONDS = 100;

    private record Job(long samples, int tasks, Future<Harvest> harvest) {}

    private final SparkConf settings;
    private final ExecutorService waiters = Executors.newCachedThreadPool();

    /** The archive for each set of files that a point reads. */
    private final Map<List<String>, Path> archives = new HashMap<>();

    private @Nullable JavaSparkContext context;

    private SparkEngine(SparkConf settings) {
        this.settings = settings;
    }

    static SparkEngine of(SparkConf settings, OptionalInt threads) {
        if (threads.isPresent()) {
            throw new InputException("--threads has no meaning on Spark; give spark-submit --total-executor-cores");
        }
        // Spark's default logs several lines for each task, which would bury the results.
        return new SparkEngine(
                settings.setIfMissing("spark.app.name", "firstpassage").setIfMissing("spark.log.level", "WARN"));
    }

    private synchronized JavaSparkContext context() {
        if (context == null) {
            try {
                context = new JavaSparkContext(settings);
            } catch (Exception e) {
                // Scala throws checked exceptions without declaring them.
                throw new Failure("Spark did not start: " + e, e);
            }
        }
        return context;
    }

    /** Sends a scenario's text and files to the executors, once, and returns the name by which they find it. */
    private synchronized String share(Scenario scenario) throws IOException {
        Path archive = archives.get(scenario.files());
        if (archive == null) {
            archive = Files.createTempDirectory("firstpassage").resolve("scenario-" + UUID.randomUUID() + ".zip");
            archives.put(scenario.files(), archive);
            ScenarioArchive.write(archive, scenario.source(), scenario.files());
            context().addFile(archive.toUri().toString());
        }
        return String.valueOf(archive.getFileName());
    }

    /** It grows as executors join. */
    private int cores() {
        return context().defaultParallelism();
    }

    @Override
    public synchronized int runsAtOnce() {
        return context == null || context.sc().isStopped() ? 2 : Math.max(2, Math.min(cores() / 2, MOST_RUNS));
    }

    @Override
    public void draw(Order order, Receiver receiver) throws IOException {
        Draw draw = new Draw(share(order.scenario()), order);
        Ensemble ensemble = order.scenario().ensemble(order.seed());
        Pace pace = new Pace(order.events());
        Deque<Job> jobs = new ArrayDeque<>();
        long next = order.from();
        // Until the speed is known, more jobs would only be more small ones.
        for (int allowed = 1; (next < order.to() || !jobs.isEmpty()) && receiver.goOn(0); ) {
            while (next < order.to() && jobs.size() < allowed) {
                long[] bounds = pace.nextJob(next, order.to(), cores());
                int tasks = bounds.length - 1;
                jobs.add(new Job(bounds[tasks] - next, tasks, waiters.submit(() -> run(draw, bounds))));
                next = bounds[tasks];
            }
            Harvest harvest = poll(jobs.element(), receiver);
            if (harvest != null) {
                Job job = jobs.remove();
                harvest.check();
                pace.measure(job.samples, job.tasks, harvest.nanoseconds());
                for (byte[] rows : harvest.events()) {
                    receiver.addEvents(rows);
                }
                receiver.save(harvest.tally(ensemble));
                allowed = Math.min(allowed + 1, JOBS_UNDER_WAY);
            }
        }
    }

    private Harvest run(Draw draw, long[] bounds) {
        List<long[]> ranges = IntStream.range(1, bounds.length)
                .mapToObj(task -> new long[] {bounds[task - 1], bounds[task]})
                .toList();
        return context()
                .parallelize(ranges, ranges.size())
                .map(range -> draw.range(range[0], range[1]))
                .treeReduce(draw::sum);
    }

    /** Returns null if the job is not done yet. */
    private static @Nullable Harvest poll(Job job, Receiver receiver) {
        try {
            return job.harvest.get(POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
        } catch (TimeoutException notYet) {
            return null;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("the run was interrupted");
        } catch (ExecutionException e) {
            if (!receiver.goOn(0)) {
                // On Ctrl-C, Spark stops too, and fails its jobs.
                return null;
            }
            throw new Failure("Spark gave up: " + e.getCause(), e);
        }
    }

    @Override
    public synchronized void close() throws IOException {
        if (context != null) {
            context.close();
        }
        waiters.shutdownNow();
        for (Path archive : archives.values()) {
            Files.deleteIfExists(archive);
            Files.deleteIfExists(archive.getParent());
        }
    }
}
