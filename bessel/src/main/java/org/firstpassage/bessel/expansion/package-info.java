/** The expansions that need no large order. */
@NullMarked
package org.firstpassage.bessel.expansion;

import org.jspecify.annotations.NullMarked;
