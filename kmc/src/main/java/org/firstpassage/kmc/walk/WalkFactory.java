package org.firstpassage.kmc.walk;

import java.util.function.Supplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;

/** All that the walks of one run share. Sealed means that the geometry may have no way out. Thread-safe. */
public record WalkFactory(
        Supplier<Mover> movers,
        Reaction reaction,
        Majorant majorant,
        @Nullable Carrier carrier,
        boolean sealed) {
    /** A mover serves one walk after another, on one thread. */
    public Mover newMover() {
        return movers.get();
    }

    public Walk begin(Mover mover, double[] start, double t0, UniformRandomProvider rng) {
        mover.place(start);
        return new Walk(mover, this, t0, rng);
    }
}
