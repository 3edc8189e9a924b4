/**
 * Spheres, rims and the sides of boxes, as boundaries that offer protective domains.
 *
 * <ul>
 *   <li>A {@code Surface} wears a {@code Coat} of {@code Cap}s, and a {@code Finish} adds their kinds. {@code Spheres} holds many surfaces. A {@code BallIndex} finds near spheres or caps.
 *   <li>{@code SphereBoundary} and {@code RimBoundary} find a particle's {@code Foot}. As {@code RoundBoundary} they offer a shell or a {@code StandingBox}, which {@code BoxBoundary} offers too.
 *   <li>{@code Mirror} folds a hop at one reflecting surface, and {@code FoldRule} limits a billiard among any walls.
 * </ul>
 */
@NullMarked
package org.firstpassage.kmc.shape.wall;

import org.jspecify.annotations.NullMarked;
