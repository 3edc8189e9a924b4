/** Recurrences across orders. */
@NullMarked
package org.firstpassage.bessel.recurrence;

import org.jspecify.annotations.NullMarked;
