/**
 * Exact probability laws of diffusion in simple shapes, and samplers for them.
 *
 * <ul>
 *   <li>The shapes are {@link org.firstpassage.series.Interval}, {@link org.firstpassage.series.Box},
 *       {@link org.firstpassage.series.Disk}, {@link org.firstpassage.series.Ball},
 *       {@link org.firstpassage.series.Annulus}, {@link org.firstpassage.series.Shell},
 *       {@link org.firstpassage.series.Wedge} and {@link org.firstpassage.series.Sector}. A
 *       {@link org.firstpassage.series.Wall} absorbs, reflects or reacts.
 *   <li>A shape gives a {@link org.firstpassage.series.Law} for each time, position or angle.
 *       {@link org.firstpassage.series.ExitLaws} tells the ways out apart.
 *   <li>Every shape is a {@link org.firstpassage.series.Domain}, which moves a particle.
 *   <li>{@link org.firstpassage.series.Escape} gives the chance that a free particle gets far, and
 *       {@link org.firstpassage.series.ArrayForms} makes many calls in one.
 * </ul>
 *
 * <p>The packages below this one are no API.
 */
@NullMarked
package org.firstpassage.series;

import org.jspecify.annotations.NullMarked;
