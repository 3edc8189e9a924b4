package org.firstpassage.cli.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.OptionalInt;
import java.util.concurrent.TimeUnit;
import org.firstpassage.cli.store.EventRows;
import org.firstpassage.kmc.Ensemble;
import org.firstpassage.kmc.Tally;

/** Draws on the threads of this process, in stretches with a checkpoint after each. */
public final class LocalEngine implements Engine {
    private static final long FIRST_STRETCH = TimeUnit.SECONDS.toNanos(1);
    private static final long LONGEST_STRETCH = TimeUnit.SECONDS.toNanos(10);

    /** A stretch lasts at least this many times as long as the checkpoint before it took. */
    private static final int WORK_PER_SAVE = 20;

    private static final int BUFFERED_CHARACTERS = 1 << 16;

    private final OptionalInt threads;

    public LocalEngine(OptionalInt threads) {
        this.threads = threads;
    }

    @Override
    public int runsAtOnce() {
        return 1;
    }

    @Override
    public void draw(Order order, Receiver receiver) throws IOException {
        EventRows rows = new EventRows(order.scenario());
        Ensemble ensemble = ensemble(order, rows, receiver);
        long stretch = FIRST_STRETCH;
        long saving = 0;
        for (long next = order.from(); next < order.to() && receiver.goOn(0); ) {
            long deadline = System.nanoTime() + Math.max(stretch, WORK_PER_SAVE * saving);
            Tally more = ensemble.withProgress(
                            done -> receiver.goOn(done) && (done == 0 || System.nanoTime() - deadline < 0))
                    .run(next, order.to());
            next += more.samples();
            receiver.addEvents(rows.take());
            long began = System.nanoTime();
            receiver.save(more);
            saving = System.nanoTime() - began;
            stretch = Math.min(2 * stretch, LONGEST_STRETCH);
        }
    }

    private Ensemble ensemble(Order order, EventRows rows, Receiver receiver) {
        Ensemble plain = order.scenario().ensemble(order.seed());
        Ensemble ensemble = threads.isPresent() ? plain.withThreads(threads.getAsInt()) : plain;
        if (!order.events()) {
            return ensemble;
        }
        return ensemble.withEvents((event, index) -> {
            rows.add(event, index);
            if (rows.length() >= BUFFERED_CHARACTERS) {
                try {
                    receiver.addEvents(rows.take());
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            }
        });
    }

    @Override
    public void close() {}
}
