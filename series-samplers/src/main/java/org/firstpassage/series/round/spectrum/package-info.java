/**
 * The eigenfunctions of the disk and ball whose wall absorbs or reflects: one {@code RoundMode}, their sums in
 * {@code RoundSpectrum}, and a {@code Radius} that keeps its distance from the wall exact.
 */
@NullMarked
package org.firstpassage.series.round.spectrum;

import org.jspecify.annotations.NullMarked;
