package reactions;

import org.jspecify.annotations.Nullable;

/** A particle is known to be within {@code reach} of the place where its present domain began. */
final class Particle {
    final boolean isA;
    final double[] position;
    double reach;

    /** Null while the position is exact and a new domain is due. */
    @Nullable
    Protection protection;

    Particle(boolean isA, double[] position) {
        this.isA = isA;
        this.position = position.clone();
    }

    void move(double share, double[] step) {
        for (int axis = 0; axis < position.length; axis++) {
            position[axis] += share * step[axis];
        }
    }
}
