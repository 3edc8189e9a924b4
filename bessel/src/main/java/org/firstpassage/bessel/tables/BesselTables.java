package org.firstpassage.bessel.tables;

import java.util.Map;

/** Builds every precomputed resource of this module. */
public final class BesselTables {
    private BesselTables() {}

    /** Returns the bytes of each resource by its path, which has no leading slash. */
    public static Map<String, byte[]> generate() {
        return Map.of();
    }
}
