package org.firstpassage.series.law;

import java.util.Objects;
import org.firstpassage.series.Wall;

/** The two kinds of wall that images and tabulated roots can serve. Code that takes one cannot be handed a third. */
public enum IdealWall {
    ABSORBING,
    REFLECTING;

    /** Whether the wall is one of these kinds. */
    public static boolean includes(String name, Wall wall) {
        double reactivity = Objects.requireNonNull(wall, name).reactivity();
        return reactivity == 0 || reactivity == Double.POSITIVE_INFINITY;
    }

    /** The kind of a wall; any other kind is refused. */
    public static IdealWall of(String name, Wall wall) {
        if (!includes(name, wall)) {
            throw new IllegalArgumentException(name + " must absorb or reflect, but is " + wall);
        }
        return wall.reactivity() == 0 ? REFLECTING : ABSORBING;
    }

    public boolean absorbs() {
        return this == ABSORBING;
    }
}
