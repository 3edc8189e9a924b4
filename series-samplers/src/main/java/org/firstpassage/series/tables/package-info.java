/** The generator and the layout of this module's precomputed resources. Not part of the API. */
@NullMarked
package org.firstpassage.series.tables;

import org.jspecify.annotations.NullMarked;
