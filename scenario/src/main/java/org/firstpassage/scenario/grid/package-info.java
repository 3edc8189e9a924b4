/**
 * Rates from files. {@code GridFile} chooses the reader and makes a {@code RateGrid}. A {@code NodeTable} has its own
 * coordinates. A {@code Raster} has none and is placed by the scenario. It comes from a {@code MatrixTable}, or from
 * the {@code Planes} of an {@code ImageFile}, which {@code PngPlanes} or {@code TiffPlanes} decodes.
 */
@NullMarked
package org.firstpassage.scenario.grid;

import org.jspecify.annotations.NullMarked;
