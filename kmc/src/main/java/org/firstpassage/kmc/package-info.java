/**
 * Kinetic Monte Carlo for one diffusing particle with an annihilation rate that varies in space and time.
 *
 * <p>A {@link org.firstpassage.kmc.Geometry} and a {@link org.firstpassage.kmc.Rate} make a
 * {@link org.firstpassage.kmc.Simulation}, which draws one {@link org.firstpassage.kmc.Event} at a time. An
 * {@link org.firstpassage.kmc.Ensemble} draws many on all cores. A code with protective domains of its own uses
 * {@link org.firstpassage.kmc.ProtectiveDomain}. Bad input throws {@link java.lang.IllegalArgumentException}, also when
 * it comes to light during a run.
 */
@NullMarked
package org.firstpassage.kmc;

import org.jspecify.annotations.NullMarked;
