package org.firstpassage.kmc;

import org.firstpassage.kmc.walk.Fate;

/** How the run of one particle ended. */
public enum Outcome {
    /** The particle vanished in the interior, at the {@link Rate}. */
    ANNIHILATED,

    /** An absorbing or reactive wall took the particle. */
    ABSORBED,

    /** Neither had happened by {@code tMax}. This includes a particle that {@link Event#escaped() escaped} for good. */
    ALIVE;

    static Outcome of(Fate fate) {
        return switch (fate) {
            case ANNIHILATED -> ANNIHILATED;
            case ABSORBED -> ABSORBED;
            case ALIVE -> ALIVE;
        };
    }

    Fate fate() {
        return switch (this) {
            case ANNIHILATED -> Fate.ANNIHILATED;
            case ABSORBED -> Fate.ABSORBED;
            case ALIVE -> Fate.ALIVE;
        };
    }
}
