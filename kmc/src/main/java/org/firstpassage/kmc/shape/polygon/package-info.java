/**
 * Polygons with holes.
 *
 * <ul>
 *   <li>{@code PolygonShape} checks the caller's {@code NamedSegment}s, in a {@code UnitFrame}.
 *   <li>{@code EdgeBuilder} turns them into {@code Edge}s, which {@code PolygonWalls} holds with their kinds.
 *   <li>{@code StretchBuilder} gathers edges into {@code Stretch}es. With a tolerance, {@code Bending} and {@code
 *       FeatureSize} give each a {@code FoldLimit}, and a {@code Ray} finds its edge through nested {@code Strip}s.
 *   <li>{@code StretchIndex} finds the stretches near a point, and {@code Surroundings} the disk that they allow.
 *   <li>{@code PolygonMover} hops in that disk, folded by {@code Billiard}, or in a {@code WallDomain}. Among
 *       spheres, {@code PolygonBoundary} offers both to a mover for all walls.
 * </ul>
 */
@NullMarked
package org.firstpassage.kmc.shape.polygon;

import org.jspecify.annotations.NullMarked;
