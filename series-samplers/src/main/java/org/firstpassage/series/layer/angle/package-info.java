/**
 * The laws of the angle in a round layer.
 */
@NullMarked
package org.firstpassage.series.layer.angle;

import org.jspecify.annotations.NullMarked;
