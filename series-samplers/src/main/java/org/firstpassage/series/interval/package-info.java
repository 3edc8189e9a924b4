/**
 * The interval whose walls absorb or reflect. {@code IdealInterval} maps it to the absorbing unit interval, which has
 * an exit time and a sampler. A position is a {@code SegmentLaw}: an {@code ImageLaw} early, a {@code ModeLaw} late.
 */
@NullMarked
package org.firstpassage.series.interval;

import org.jspecify.annotations.NullMarked;
