/** Debye's expansions for large orders. series-samplers shares their polynomials. */
@NullMarked
package org.firstpassage.bessel.debye;

import org.jspecify.annotations.NullMarked;
