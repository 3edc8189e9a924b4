package org.firstpassage.kmc.shape.wall;

import java.util.List;
import org.firstpassage.kmc.walk.Medium;
import org.firstpassage.series.Wall;

/** A {@link Coat} with the kinds of its walls. Immutable. */
public final class Finish {
    /** The kind where no cap lies. */
    final Wall bare;

    /** Whether all caps are of that kind too, so that their edges do not matter to a hop. */
    final boolean uniform;

    /** Whether any part absorbs. */
    final boolean absorbs;

    /** The largest κ/D of the parts that do not. */
    final double steepest;

    /** For each cap, whether an absorbing part may begin at its edge. */
    final boolean[] hardEdges;

    public Finish(Coat coat, Medium medium) {
        bare = medium.wall(coat.bare);
        List<Cap> absorbing = coat.caps.stream()
                .filter(cap -> medium.wall(cap.wall).equals(Wall.ABSORBING))
                .toList();
        absorbs = bare.equals(Wall.ABSORBING) || !absorbing.isEmpty();
        hardEdges = new boolean[coat.caps.size()];
        boolean same = true;
        double largest = finitePart(bare);
        for (int i = 0; i < hardEdges.length; i++) {
            Cap cap = coat.caps.get(i);
            Wall kind = medium.wall(cap.wall);
            same &= kind.equals(bare);
            largest = Math.max(largest, finitePart(kind));
            hardEdges[i] = bare.equals(Wall.ABSORBING)
                    || kind.equals(Wall.ABSORBING)
                    || absorbing.stream().anyMatch(cap::overlaps);
        }
        uniform = same;
        steepest = largest / medium.diffusion();
    }

    private static double finitePart(Wall wall) {
        return wall.equals(Wall.ABSORBING) ? 0 : wall.reactivity();
    }
}
