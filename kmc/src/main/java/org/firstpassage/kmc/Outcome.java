package org.firstpassage.kmc;

import org.firstpassage.kmc.walk.Fate;

/** How the run of one particle ended. */
public enum Outcome {
    /** The rate removed the particle. */
    ANNIHILATED,

    /** The particle reached an absorbing wall. */
    ABSORBED,

    /** Nothing had happened by {@code tMax}. */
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
