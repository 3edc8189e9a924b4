/**
 * Geometries, and the movers that choose protective domains in them.
 *
 * <ul>
 *   <li>A {@code Scene} is a {@code BoxShape}, {@code RoundShape}, {@code OpenShape} or polygon with its spheres and patches. It picks the mover. {@code WallPoints} draws starts on its walls.
 *   <li>{@code SceneMover} composes the domains that any boundaries offer. In open space it decides an escape through {@code FarField}.
 *   <li>A bare shape has a faster mover: {@code BoxMover} hops in a {@code SubBox}, {@code LooseMover} along axes without walls, and {@code RoundMover} in a disk or ball.
 * </ul>
 */
@NullMarked
package org.firstpassage.kmc.shape;

import org.jspecify.annotations.NullMarked;
