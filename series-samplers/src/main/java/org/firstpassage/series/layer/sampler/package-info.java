/**
 * Exact draws in a round layer.
 */
@NullMarked
package org.firstpassage.series.layer.sampler;

import org.jspecify.annotations.NullMarked;
