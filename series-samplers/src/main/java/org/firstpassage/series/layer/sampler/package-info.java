/**
 * Exact draws in a round layer. {@code RoundLayerDomain} checks the arguments and converts units. {@code LayerWalk}
 * follows a path by centred hops, and near a wall by a {@code WallStep}, which reweights a {@code FlatPath}. What would
 * take a walk too long, {@code LawDraws} takes from the laws.
 */
@NullMarked
package org.firstpassage.series.layer.sampler;

import org.jspecify.annotations.NullMarked;
