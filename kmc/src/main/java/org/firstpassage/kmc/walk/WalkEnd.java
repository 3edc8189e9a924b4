package org.firstpassage.kmc.walk;

/** What a walk has come to, kept after its mover has gone on to the next. Immutable. */
public final class WalkEnd {
    public final Fate fate;
    public final double time;
    public final double[] position;
    public final int wall;
    public final long hops;
    public final long limitedHops;

    WalkEnd(Fate fate, Walk walk, Mover mover) {
        this.fate = fate;
        time = walk.time();
        position = mover.position.clone();
        wall = mover.wall;
        hops = walk.hops();
        limitedHops = walk.limitedHops();
    }
}
