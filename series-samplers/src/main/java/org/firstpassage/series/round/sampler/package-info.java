/**
 * Draws in the disk and ball. {@code RoundWalk} hops to the wall, {@code RoundCentre} places a survivor that began at
 * the centre, and {@code RoundPosition} any other, with {@code RoundSqueeze} early and {@code RoundLateSeries} late.
 */
@NullMarked
package org.firstpassage.series.round.sampler;

import org.jspecify.annotations.NullMarked;
