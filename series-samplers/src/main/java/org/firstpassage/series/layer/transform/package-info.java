/**
 * A layer in the Laplace domain. Every transform is made of two solutions, each meeting one wall, and their Wronskian.
 *
 * <ul>
 *   <li>{@code Wave} is a point of the Laplace domain, and {@code Solution} carries a value and a slope across the layer.
 *       {@code CylinderStep} and {@code CylinderFunctions} do that in two dimensions.
 *   <li>{@code Resolvent} joins the solutions to the transforms of passage times and densities.
 *   <li>{@code ExitChances} is the same at s = 0, in logarithms.
 *   <li>{@code DecayRates} finds the poles, each a {@code DecayRate}.
 * </ul>
 */
@NullMarked
package org.firstpassage.series.layer.transform;

import org.jspecify.annotations.NullMarked;
