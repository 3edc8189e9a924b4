/**
 * The commands run and merge. A {@code Study} is a scenario at each point of a sweep, or at one point if there is no
 * sweep. {@code Runner} takes a {@code Run} for each point to its end, an {@code Engine} draws the samples, and
 * {@code Publisher} writes the results. {@code Parts} checks the folders of a job array, which {@code MergeCommand}
 * adds up. {@code ToleranceHint} advises a faster setting.
 */
@NullMarked
package org.firstpassage.cli.run;

import org.jspecify.annotations.NullMarked;
