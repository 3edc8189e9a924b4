/**
 * Rates from files.
 */
@NullMarked
package org.firstpassage.scenario.grid;

import org.jspecify.annotations.NullMarked;
