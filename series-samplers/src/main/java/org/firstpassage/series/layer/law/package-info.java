/**
 * The laws of the exit time and of the position in a layer, by inversion of the transforms in {@code layer.transform}.
 *
 * <ul>
 *   <li>{@code LayerLaws} is the entry, in the caller's units. It makes a {@code LayerExitTime} or a {@code LayerPosition},
 *       or for drift between two absorbing walls the faster {@code DriftExitTime}.
 *   <li>{@code Propagator} divides the paths between two points into a few {@code Route}s, none of which cancels.
 *   <li>A route is inverted on a {@code Parabola}. A {@code Frame} takes a common exponent out of the logarithms.
 * </ul>
 */
@NullMarked
package org.firstpassage.series.layer.law;

import org.jspecify.annotations.NullMarked;
