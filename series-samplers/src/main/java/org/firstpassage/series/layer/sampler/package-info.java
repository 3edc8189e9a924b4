/**
 * Exact draws in a round layer.
 *
 * <ul>
 *   <li>{@code RoundLayerDomain} checks the arguments and converts units, and {@code LayerDraws} chooses the method.
 *   <li>{@code LayerWalk} follows a path by centred hops, and near a wall by a {@code WallStep}, which reweights a
 *       {@code FlatPath}.
 *   <li>Late times come from {@code ModeDraws}, which sums {@code RadialMode}s, and outside a circle from
 *       {@code CircleTail}.
 *   <li>{@code LawDraws} takes from the laws the angle at such times, and whatever is left.
 * </ul>
 */
@NullMarked
package org.firstpassage.series.layer.sampler;

import org.jspecify.annotations.NullMarked;
