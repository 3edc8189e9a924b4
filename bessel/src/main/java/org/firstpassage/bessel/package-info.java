/** Bessel functions of real order and their zeros. */
@NullMarked
package org.firstpassage.bessel;

import org.jspecify.annotations.NullMarked;
