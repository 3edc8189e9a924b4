/** Arithmetic beyond double precision: rounding errors of sums and products, and sines of large phases. */
@NullMarked
package org.firstpassage.bessel.precision;

import org.jspecify.annotations.NullMarked;
