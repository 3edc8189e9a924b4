package org.firstpassage.series;

/** What a boundary does to a particle. This is not an enum, so that more kinds can follow. */
public final class Wall {
    /** The particle ends at its first contact. */
    public static final Wall ABSORBING = new Wall("absorbing");

    /** No flux crosses the wall. */
    public static final Wall REFLECTING = new Wall("reflecting");

    private final String name;

    private Wall(String name) {
        this.name = name;
    }

    /** Returns the kind in lower case: "absorbing" or "reflecting". */
    @Override
    public String toString() {
        return name;
    }
}
