/**
 * What all laws share. {@code AbstractLaw} turns a density and two tails into a law, with {@code Inversion} for its
 * quantiles and {@code Moments}. {@code ScaledLaw}, {@code EarliestExit} and {@code PointMass} make laws from others.
 * {@code Units}, {@code Arguments} and {@code IdealWall} translate and check what the caller gives.
 */
@NullMarked
package org.firstpassage.series.law;

import org.jspecify.annotations.NullMarked;
