/**
 * Starts from a density formula, drawn exactly by rejection.
 *
 * <p>{@code DensityStart} draws under an {@code Envelope}: pieces of space, each with a rigorous bound on the density. A
 * {@code Piece} is a {@code BoxPiece}, or a {@code ShellPiece} for a formula in r alone. {@code CutDensity} is the
 * formula cut off at the domain.
 */
@NullMarked
package org.firstpassage.scenario.start;

import org.jspecify.annotations.NullMarked;
