package org.firstpassage.kmc.walk;

/** The state in which a walk stops. */
public enum Fate {
    ANNIHILATED,
    ABSORBED,
    ALIVE
}
