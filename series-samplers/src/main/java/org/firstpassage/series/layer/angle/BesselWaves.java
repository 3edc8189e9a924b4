package org.firstpassage.series.layer.angle;

/**
 * I_μ(z) and K_μ(z) at z = q·r, for each of a list of {@link Orders}. Only ratios are given, so nothing overflows.
 * Those of I follow from the Wronskian I·K = 1/(rise + fall).
 *
 * @param <W> the class itself
 */
interface BesselWaves<W extends BesselWaves<W>> {
    /** z·I′/I. */
    ComplexArray rises();

    /** −z·K′/K. */
    ComplexArray falls();

    /** For each order, e^(q·gap) times K at a radius further out over K here. */
    ComplexArray decayTo(W outer, double gap);
}
