/** Reading the files that users supply, and naming their mistakes. */
@NullMarked
package org.firstpassage.scenario.input;

import org.jspecify.annotations.NullMarked;
