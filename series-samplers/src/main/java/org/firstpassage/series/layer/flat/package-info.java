/**
 * Exact samplers for an interval or half-line with reactive walls, drift or a sink. {@code FlatWalk} joins the moves of
 * {@code FlatMoves} to a path, and {@code FlatCoordinate} offers that in the caller's units.
 */
@NullMarked
package org.firstpassage.series.layer.flat;

import org.jspecify.annotations.NullMarked;
