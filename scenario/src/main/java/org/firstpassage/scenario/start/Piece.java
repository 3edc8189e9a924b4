package org.firstpassage.scenario.start;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.firstpassage.kmc.Sphere;

/** A part of space with a bound on the density. Immutable. */
interface Piece {
    /** Open space is cut off here, in the scenario's units. */
    double HORIZON = 0x1p70;

    /** A density that has weight past this distance has more past the horizon. */
    double FAR = 0x1p50;

    /** The width below which a piece at the origin counts as a point. Its powers down to −3 are far from overflow. */
    double POINT = 0x1p-150;

    /** At least the density anywhere in the piece; 0 or more, and perhaps infinite. */
    double bound();

    /** The logarithm of the volume, up to a constant that all pieces of a kind share. */
    double logVolume();

    double[] uniformPoint(UniformRandomProvider rng);

    /** The halves that may meet the domain. A piece that is cut by a wall may gain from a cut that leaves its bound. */
    List<Piece> halves(boolean cutByWall);

    /** The least width, in units of the rounding of its coordinates. */
    double resolution();

    boolean reachesFar();

    boolean liesIn(Sphere sphere);

    static double resolution(double low, double high) {
        return (high - low) / Math.max(POINT, Math.ulp(Math.max(-low, high)));
    }
}
