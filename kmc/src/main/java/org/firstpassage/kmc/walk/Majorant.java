package org.firstpassage.kmc.walk;

import org.jspecify.annotations.Nullable;

/**
 * Bounds a rate up to one {@code tMax}, zone by zone. It is shared by threads and may cache, but what it returns
 * depends on the arguments alone, so that results never depend on which samples ran before.
 */
public interface Majorant {
    /** A zone that suits the point at a time before tMax. The previous zone is null on the first hop of a run. */
    Zone zoneAt(@Nullable Zone previous, double[] position, double t);

    /** Asked after many rejections in a row: a zone with a much lower bound around the point, or the same zone. */
    default Zone tighten(Zone zone, double[] position, double t) {
        return zone;
    }

    /** Whether a run between these times may use this majorant. */
    boolean serves(double t0, double tMax);
}
