package org.firstpassage.series.layer.angle;

import org.firstpassage.series.math.Complex;

/**
 * I_μ(z) and K_μ(z) at z = q·r, for entry j of a list of {@link Orders}. Only ratios are given, so nothing overflows.
 * Those of I follow from the Wronskian I·K = 1/(rise + fall).
 *
 * @param <W> the class itself
 */
interface BesselWaves<W extends BesselWaves<W>> {
    /** z·I′/I. */
    Complex rise(int j);

    /** −z·K′/K. */
    Complex fall(int j);

    /** For each order, e^(q·gap) times K at a radius further out over K here. */
    Complex[] decayTo(W outer, double gap);
}
