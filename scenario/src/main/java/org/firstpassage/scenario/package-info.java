/** Scenario files, and the files that they name. */
@NullMarked
package org.firstpassage.scenario;

import org.jspecify.annotations.NullMarked;
