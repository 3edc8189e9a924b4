package org.firstpassage.kmc.rate.tree;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;

/** Counts the bytes that the trees of one majorant hold, and has them all dropped when there are too many. */
public final class Cache {
    public static final long USUAL_BYTES = 24L << 20;

    private final long capacity;
    private final AtomicLong bytes = new AtomicLong();
    private final List<Runnable> drops = new CopyOnWriteArrayList<>();

    public Cache(long capacity) {
        this.capacity = capacity;
    }

    void onFull(Runnable drop) {
        drops.add(drop);
    }

    void spend(int more) {
        if (bytes.addAndGet(more) > capacity) {
            bytes.set(0);
            drops.forEach(Runnable::run);
        }
    }
}
