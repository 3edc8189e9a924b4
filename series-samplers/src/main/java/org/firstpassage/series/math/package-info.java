/**
 * Numerical tools that know nothing of shapes: complex arithmetic and Bessel functions, the {@code Contour} that
 * inverts Laplace transforms, quadrature, interpolation, and differences of {@code Exponentials}.
 */
@NullMarked
package org.firstpassage.series.math;

import org.jspecify.annotations.NullMarked;
