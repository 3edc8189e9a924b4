/**
 * The outlines of cells as imaging tools save them. {@code OutlineFile} tells the format from the content, and picks an
 * {@code Outline}, which is made of {@code Ring}s. Each format has a reader: {@code TableOutlines} (plain tables,
 * napari, Xenium, Cellpose), {@code GeoJsonOutlines}, {@code WktOutlines} and {@code RoiOutlines} (ImageJ).
 * {@code PolygonKeys} gathers the rings that a scenario asks for.
 */
@NullMarked
package org.firstpassage.scenario.outline;

import org.jspecify.annotations.NullMarked;
