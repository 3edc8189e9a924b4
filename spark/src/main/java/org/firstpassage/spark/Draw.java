package org.firstpassage.spark;

import java.io.Serializable;
import java.util.LinkedHashMap;
import org.apache.spark.TaskContext;
import org.apache.spark.TaskKilledException;
import org.firstpassage.cli.run.Engine;
import org.firstpassage.cli.store.EventRows;
import org.firstpassage.kmc.Ensemble;
import org.firstpassage.kmc.Tally;
import org.firstpassage.scenario.input.InputException;

/** All that an executor needs to draw any range of a run's samples. A task that is run again gives the same ones. */
final class Draw implements Serializable {
    private static final long serialVersionUID = 1;

    private final String archive;
    private final LinkedHashMap<String, String> overrides;
    private final long seed;
    private final boolean events;

    /** The archive is the name under which Spark hands out the scenario and its files. */
    Draw(String archive, Engine.Order order) {
        this.archive = archive;
        overrides = new LinkedHashMap<>(order.scenario().overrides());
        seed = order.seed();
        events = order.events();
    }

    private Ensemble ensemble() {
        return Scenarios.read(archive, overrides).ensemble(seed);
    }

    @SuppressWarnings("deprecation") // Threads are whole, and Spark 4.1 has only cpus().
    Harvest range(long from, long to) {
        TaskContext task = TaskContext.get();
        EventRows rows = new EventRows(Scenarios.read(archive, overrides));
        Ensemble ensemble = ensemble().withThreads(task.cpus()).withProgress(done -> !task.isInterrupted());
        long began = System.nanoTime();
        try {
            Tally tally = (events ? ensemble.withEvents(rows::add) : ensemble).run(from, to);
            if (tally.samples() < to - from) {
                throw new TaskKilledException();
            }
            return Harvest.of(from, tally, rows.take(), System.nanoTime() - began);
        } catch (IllegalArgumentException | InputException refusal) {
            return Harvest.refused(from, ensemble, refusal);
        }
    }

    Harvest sum(Harvest first, Harvest second) {
        return first.plus(second, ensemble());
    }
}
