/** Generators of the precomputed resources. Not exported: no part of the API. */
@NullMarked
package org.firstpassage.bessel.tables;

import org.jspecify.annotations.NullMarked;
