/**
 * Bounds on the rate that are the same in all places, and the inversion of their integrals over time.
 *
 * <p>{@code ConstantBound} needs no inversion. A {@code TimeRate} is inverted by {@code KnownIntegral} or
 * {@code NumericIntegral}. {@code WindowBounds} applies a {@code LocalBound} to one fixed region. {@code RateGrid}
 * interpolates a table, and bounds it.
 */
@NullMarked
package org.firstpassage.kmc.rate;

import org.jspecify.annotations.NullMarked;
