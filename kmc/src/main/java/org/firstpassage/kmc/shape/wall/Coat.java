package org.firstpassage.kmc.shape.wall;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The walls that cover a sphere or a rim: its own, and caps, of which a later lies on top of an earlier. Immutable. */
public final class Coat {
    /** The wall where no cap lies. */
    public final int bare;

    public final List<Cap> caps;

    /** A cap is the part of the unit sphere within a ball about its pole. Null if there are no caps. */
    final @Nullable BallIndex index;

    public Coat(int bare, List<Cap> caps) {
        this.bare = bare;
        this.caps = List.copyOf(caps);
        index = caps.isEmpty()
                ? null
                : new BallIndex(
                        caps.stream().map(cap -> cap.pole).toList(),
                        caps.stream().mapToDouble(cap -> cap.chord).toArray());
    }

    /** The number of the cap that lies on top in a direction from the centre, or −1. */
    public int capAt(double[] unit) {
        int top = -1;
        if (index != null) {
            for (int cap : index.leafAt(unit).balls) {
                if (cap > top && caps.get(cap).holds(unit)) {
                    top = cap;
                }
            }
        }
        return top;
    }

    /** Its walls, but for those under a cap that covers the whole surface. */
    public IntStream exposedWalls() {
        int lowest = caps.size() - 1;
        while (lowest >= 0 && caps.get(lowest).halfAngle < Math.PI) {
            lowest--;
        }
        return IntStream.range(lowest, caps.size()).map(cap -> cap < 0 ? bare : caps.get(cap).wall);
    }

    int wallAt(double[] unit) {
        int cap = capAt(unit);
        return cap < 0 ? bare : caps.get(cap).wall;
    }
}
