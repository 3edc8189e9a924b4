/** Numbers as text, for messages and result files. */
@NullMarked
package org.firstpassage.scenario.text;

import org.jspecify.annotations.NullMarked;
