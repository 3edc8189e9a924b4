/**
 * Kinetic Monte Carlo for one diffusing particle, which walls may absorb and a rate may annihilate.
 *
 * <ul>
 *   <li>A {@link org.firstpassage.kmc.Geometry}, with any {@link org.firstpassage.kmc.Sphere spheres} and
 *       {@link org.firstpassage.kmc.Patch patches}, and a {@link org.firstpassage.kmc.Rate} make a
 *       {@link org.firstpassage.kmc.Simulation}, which draws one {@link org.firstpassage.kmc.Event} at a time.
 *   <li>An {@link org.firstpassage.kmc.Ensemble} draws many on all cores, from a point or a
 *       {@link org.firstpassage.kmc.Start}, and counts them in a {@link org.firstpassage.kmc.Tally}.
 *   <li>A code with protective domains of its own uses {@link org.firstpassage.kmc.ProtectiveDomain}.
 * </ul>
 *
 * <p>Bad input throws {@link java.lang.IllegalArgumentException}, also when it comes to light during a run. The
 * packages below this one are no API.
 */
@NullMarked
package org.firstpassage.kmc;

import org.jspecify.annotations.NullMarked;
