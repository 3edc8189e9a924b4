/**
 * Running many particles on several threads, and counting what becomes of them.
 *
 * <ul>
 *   <li>What is observed: a {@code TallyIndex}, with its {@code Targets} and a {@code CellGrid} for snapshots and maps.
 *   <li>Running: a {@code Pipeline} has each {@code Batch} simulated by a worker, and a {@code Counter} adds them up.
 *   <li>The numbers: {@code Totals}, with {@code Details} that hold the maps and a {@code Channel} for each kind of
 *       event. Those are made of sparse {@code Counts}, binned at each {@code TimeEdge}, and of {@code TimeSums} from an
 *       {@code ExactSum}. {@code TallyFormat} stores them.
 * </ul>
 */
@NullMarked
package org.firstpassage.kmc.ensemble;

import org.jspecify.annotations.NullMarked;
