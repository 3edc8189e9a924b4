/**
 * The laws of the angle in a round layer. {@code LayerAngle} picks the regime of a {@code Passage} between two radii and
 * sums its angular modes. {@code AngularModes} finds each by inverting its {@code ModeTransform}, which carries
 * {@code Solutions} of the radial equation from each wall: by {@code RadialTaylor} over short ways, and else as a mixture
 * of {@code BesselWaves}, which are {@code WholeOrderWaves} or {@code DebyeWaves}. {@code SlowestMode} gives the
 * orders' decay rates in a thin layer.
 */
@NullMarked
package org.firstpassage.series.layer.angle;

import org.jspecify.annotations.NullMarked;
