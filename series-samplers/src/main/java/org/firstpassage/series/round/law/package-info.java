/**
 * The laws of the disk and ball: {@code RadialLaw}, {@code AngularLaw} and {@code RoundExitTime}. The last reads
 * {@code RoundExitPatches} or {@code RoundExitSeries}, which sums modes or a {@code ShortTimeExit}.
 */
@NullMarked
package org.firstpassage.series.round.law;

import org.jspecify.annotations.NullMarked;
