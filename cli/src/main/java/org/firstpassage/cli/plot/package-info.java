/**
 * Charts and maps as PNG pictures, with no knowledge of what they show.
 *
 * <p>A {@code Chart} has two of {@code Axis}. A {@code DomainMap} offers a {@code Canvas}, to be drawn on with a
 * {@code Pen} or a {@code Ramp}. Both give a {@code Picture}, which may get a {@code Legend} and goes out through
 * {@code Png}. The {@code Palette} has the colours with a meaning.
 */
@NullMarked
package org.firstpassage.cli.plot;

import org.jspecify.annotations.NullMarked;
