package org.firstpassage.kmc;

/** How the run of one particle ended. */
public enum Outcome {
    /** The rate removed the particle. */
    ANNIHILATED,

    /** The particle reached an absorbing wall. */
    ABSORBED,

    /** Nothing had happened by {@code tMax}. */
    ALIVE
}
