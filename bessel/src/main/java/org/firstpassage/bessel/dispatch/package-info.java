/** The choice of a method for each function. */
@NullMarked
package org.firstpassage.bessel.dispatch;

import org.jspecify.annotations.NullMarked;
