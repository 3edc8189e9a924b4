/**
 * Polygons with holes.
 *
 * <p>{@code PolygonShape} checks the caller's {@code NamedSegment}s, in a {@code UnitFrame}. {@code EdgeBuilder} turns
 * them into {@code Edge}s, of which {@code EdgeIndex} finds those near a point. {@code PolygonMover} hops among them.
 */
@NullMarked
package org.firstpassage.kmc.shape.polygon;

import org.jspecify.annotations.NullMarked;
