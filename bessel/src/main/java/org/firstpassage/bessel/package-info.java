/**
 * Bessel functions of real order and their zeros.
 *
 * <p>Each function has a class of static methods, such as {@link org.firstpassage.bessel.BesselJ} and
 * {@link org.firstpassage.bessel.SphericalBesselY}. {@link org.firstpassage.bessel.BesselFunction} applies any of them
 * to an array, and {@link org.firstpassage.bessel.BesselZeros} finds zeros. The packages below this one are no API.
 */
@NullMarked
package org.firstpassage.bessel;

import org.jspecify.annotations.NullMarked;
