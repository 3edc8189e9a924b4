/**
 * The Green's function of the disk and ball: its {@code RadialTransform} for each angular order, the modes in
 * {@code AngularSeries}, their {@code ModeSum}, and its ratio to the free Gaussian in {@code RoundWallFactor}.
 */
@NullMarked
package org.firstpassage.series.round.green;

import org.jspecify.annotations.NullMarked;
