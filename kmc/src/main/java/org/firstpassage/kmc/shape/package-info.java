/**
 * Boxes, disks and balls: for each a shape, which knows its walls, and a mover, which chooses protective domains.
 *
 * <p>{@code BoxMover} hops in a {@code SubBox} of a {@code BoxShape}, and {@code RoundMover} in a {@code RoundShape}.
 */
@NullMarked
package org.firstpassage.kmc.shape;

import org.jspecify.annotations.NullMarked;
