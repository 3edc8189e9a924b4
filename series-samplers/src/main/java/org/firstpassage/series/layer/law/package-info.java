/**
 * The laws of the exit time and of the position in a layer.
 */
@NullMarked
package org.firstpassage.series.layer.law;

import org.jspecify.annotations.NullMarked;
