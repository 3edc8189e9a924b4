/**
 * The infinite wedge with reflecting sides: {@code WedgeRadius}, and {@code WedgeAngle}, which sums modes or
 * {@code WedgeImages}.
 */
@NullMarked
package org.firstpassage.series.wedge;

import org.jspecify.annotations.NullMarked;
