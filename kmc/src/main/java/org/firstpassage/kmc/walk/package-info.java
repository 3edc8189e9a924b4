/**
 * The event loop of one particle, and the interfaces through which it sees the rest of the module.
 *
 * <p>A {@code WalkFactory} begins a {@code Walk}, which ends in a {@code WalkEnd} with a {@code Fate}. The walk asks a
 * {@code Majorant} for a {@code Zone}, in which the rate is bounded, and the zone for a {@code Candidate} time. The
 * {@code Mover} of a {@code Shape} hops to that time, and a {@code Reaction} gives the true rate there. A
 * {@code Carrier} moves the particle while it is attached. Neither movers nor majorants know of each other.
 *
 * <p>A mover is made for a {@code Medium} and an {@code Accuracy}. Where a {@code Region} has several kinds of wall, each is a {@code Boundary}, and a ray finds its {@code Hit}.
 * A {@code Trial} compares the cost of two accuracies.
 */
@NullMarked
package org.firstpassage.kmc.walk;

import org.jspecify.annotations.NullMarked;
