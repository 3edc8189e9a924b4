/**
 * Running many particles on several threads, and counting what becomes of them.
 *
 * <p>A {@code Pipeline} has each {@code Batch} simulated by a worker. A {@code Counter} adds batches up to
 * {@code Totals}: counts in the order of a {@code TallyIndex}, and times in an {@code ExactSum}. {@code TallyFormat}
 * stores them.
 */
@NullMarked
package org.firstpassage.kmc.ensemble;

import org.jspecify.annotations.NullMarked;
