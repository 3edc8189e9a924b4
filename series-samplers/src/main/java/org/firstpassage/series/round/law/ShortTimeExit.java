package org.firstpassage.series.round.law;

import org.firstpassage.series.round.spectrum.Radius;

/** The short-time forms of the exit time from the unit disk or ball. With x = gap/2√τ, two leave out e^(−x²). */
interface ShortTimeExit {
    /** The density times e^(x²). */
    double scaledDensity(Radius start, double tau);

    /** The distribution function times e^(x²). */
    double scaledProbability(Radius start, double tau);

    /** The survival for x &lt; 1, where it is of the order of the gap. */
    double survivalNearWall(Radius start, double tau);
}
