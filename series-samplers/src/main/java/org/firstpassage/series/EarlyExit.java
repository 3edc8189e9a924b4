package org.firstpassage.series;

/** The short-time forms of the exit time from the unit disk or ball. With x = gap/2√τ, two leave out e^(−x²). */
interface EarlyExit {
    /** The density times e^(x²). */
    double scaledDensity(Shell start, double tau);

    /** The distribution function times e^(x²). */
    double scaledProbability(Shell start, double tau);

    /** The survival for x &lt; 1, where it is of the order of the gap. */
    double survivalNearWall(Shell start, double tau);
}
