/**
 * The laws of the disk and ball: {@code RadialLaw}, {@code AngularLaw} and {@code RoundExitTime}. The last reads
 * {@code RoundExitPatches} or {@code RoundExitSeries}, which sums modes or a {@code ShortTimeExit}. The angle
 * falls by an {@code AngularDecay} and is drawn by {@code AngularStrips}; round layers share all three.
 */
@NullMarked
package org.firstpassage.series.round.law;

import org.jspecify.annotations.NullMarked;
