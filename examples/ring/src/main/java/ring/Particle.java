package ring;

import org.jspecify.annotations.Nullable;

/** A link of the ring. Particles never pass each other, so their indices stay in order. */
final class Particle {
    final int index;

    /** The position when last known. It is not wrapped at the ring's length. */
    double x;

    Particle previous = this;
    Particle next = this;

    /** Null while the particle is bare, when its position is that of the present. */
    @Nullable
    Cell cell;

    Particle(int index, double x) {
        this.index = index;
        this.x = x;
    }
}
