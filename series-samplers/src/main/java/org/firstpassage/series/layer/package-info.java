/**
 * A layer is the space between two walls, flat or round: an interval, half-line, disk, ball, annulus, shell or exterior.
 * {@code Layer} states that one problem with D = 1, and {@code LayerUnits} leads there from the units of the caller.
 * The packages below solve it.
 */
@NullMarked
package org.firstpassage.series.layer;

import org.jspecify.annotations.NullMarked;
