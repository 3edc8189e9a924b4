package org.firstpassage.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.concurrent.atomic.AtomicLong;
import org.firstpassage.cli.run.Engine;
import org.firstpassage.cli.run.LocalEngine;

/** An engine that breaks where a test wants it to. */
record FaultyEngine(Drawing drawing) implements Engine {
    interface Drawing {
        void draw(Order order, Receiver receiver) throws IOException;
    }

    /** Runs a command on a machine that fails after so many samples. */
    static void runUntil(long samples, Object... command) {
        AtomicLong left = new AtomicLong(samples);
        Factory failing = threads -> new FaultyEngine((order, receiver) -> {
            long to = Math.min(order.to(), order.from() + left.get());
            left.addAndGet(order.from() - to);
            new LocalEngine(threads)
                    .draw(new Order(order.scenario(), order.seed(), order.from(), to, order.events()), receiver);
            if (to < order.to()) {
                throw new Failure("the power is cut", new IOException());
            }
        });
        Invocation broken = Invocation.on(failing, command);
        assertEquals(1, broken.status(), broken.err());
    }

    @Override
    public int runsAtOnce() {
        return 1;
    }

    @Override
    public void draw(Order order, Receiver receiver) throws IOException {
        drawing.draw(order, receiver);
    }

    @Override
    public void close() {}
}
