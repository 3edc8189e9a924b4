/**
 * The cache of local bounds on the rate.
 *
 * <p>{@code BoundTree} holds one {@code WindowTree}, a k-d tree of {@code BoundNode}s, for each window of time. A node
 * covers a {@code SpaceTimeBox}, and has a {@code StepBound} in time. {@code Refinement} decides where to divide,
 * and a {@code Cache} when to drop all nodes. {@code PeriodicBound} and {@code OpenBounds} lay trees over a wider {@code Frame} where the
 * geometry has no walls.
 */
@NullMarked
package org.firstpassage.kmc.rate.tree;

import org.jspecify.annotations.NullMarked;
