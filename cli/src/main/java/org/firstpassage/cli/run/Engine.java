package org.firstpassage.cli.run;

import java.io.IOException;
import java.util.OptionalInt;
import org.firstpassage.kmc.Tally;
import org.firstpassage.scenario.Scenario;

/** What draws the samples: the threads of this process, or a cluster. Thread-safe. */
public interface Engine extends AutoCloseable {
    /** Makes an engine, given the value of --threads. */
    interface Factory {
        Engine open(OptionalInt threads);
    }

    /** The machines have failed, through no fault of the input or of this program. What was saved is sound. */
    final class Failure extends RuntimeException {
        private static final long serialVersionUID = 1;

        public Failure(String problem, Throwable cause) {
            super(problem + "\nWhen that is mended, repeat the command with --resume.", cause);
        }
    }

    /** The samples of a scenario with the indices from {@code from} up to {@code to}, and perhaps their events. */
    record Order(Scenario scenario, long seed, long from, long to, boolean events) {}

    /** Takes the samples in order, on the thread that called {@link #draw}. */
    interface Receiver {
        /** Takes the next rows of events.csv. */
        void addEvents(byte[] rows) throws IOException;

        /** Takes the next samples, which are those of all the rows since the last call, and saves a checkpoint. */
        void save(Tally more) throws IOException;

        /** Takes the number of samples that are drawn but not yet saved, and tells whether to go on. */
        boolean goOn(long unsaved);
    }

    /** How many points of a sweep it takes to keep the engine busy just now. */
    int runsAtOnce();

    /**
     * Draws until the order is filled or the receiver says to stop.
     *
     * @throws IllegalArgumentException the refusal of the first sample that fails, or an InputException
     */
    void draw(Order order, Receiver receiver) throws IOException;

    @Override
    void close() throws IOException;
}
