/**
 * Turns traced rings into boundaries that can be simulated. Each result is a {@code Loop}, whose edges remember the
 * edges that the user wrote, and {@code WrittenEdges} names those.
 *
 * <p>{@code Repair} mends rings that touch: it cuts the plane into faces, keeps one, and {@code Pinches} opens the
 * points where that one still touches itself. {@code Smoothing} removes the steps of pixels: it divides each loop into
 * {@code Stretch}es between fixed vertices, fits each by a {@code SmoothingSpline}, and fixes more vertices wherever
 * {@code Narrows} finds that walls have come too close.
 *
 * <p>Only arithmetic and {@code StrictMath} are used, since a stored tally counts by the edges of the result, and every
 * machine must find the same ones.
 */
@NullMarked
package org.firstpassage.scenario.boundary;

import org.jspecify.annotations.NullMarked;
