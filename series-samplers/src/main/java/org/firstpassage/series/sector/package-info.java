/**
 * The sector with reflecting sides and an absorbing arc. Its radius moves as in the disk, and its angle is the winding
 * angle of a path in the disk, folded between the {@code Sides}.
 *
 * <p>{@code SectorWalk} draws such paths. {@code SectorAngle} chooses the series for the angle's law: {@code
 * SectorImages} of the disk's kernel, or {@code SectorModes}, whose orders are not whole and need {@code
 * RealOrderBessel}.
 */
@NullMarked
package org.firstpassage.series.sector;

import org.jspecify.annotations.NullMarked;
