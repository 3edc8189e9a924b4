/**
 * The boundaries of polygons.
 */
@NullMarked
package org.firstpassage.scenario.outline;

import org.jspecify.annotations.NullMarked;
