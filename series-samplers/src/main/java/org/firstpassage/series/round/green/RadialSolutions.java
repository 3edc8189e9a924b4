package org.firstpassage.series.round.green;

import org.firstpassage.series.math.Complex;

/**
 * The solutions u ∝ I_μ(qr)/r^ν and k ∝ K_μ(qr)/r^ν of the transformed radial equation for one angular mode, both 1 at
 * the rim, with their waves e^(∓q·gap) left out.
 *
 * @param inner u on the inner radius
 * @param regular u at the outer radius
 * @param singular k at the outer radius
 * @param growth u′(1)
 * @param decay −k′(1)
 */
record RadialSolutions(Complex inner, Complex regular, Complex singular, Complex growth, Complex decay) {}
