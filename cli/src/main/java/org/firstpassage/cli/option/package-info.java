/** Converters for values on the command line. */
@NullMarked
package org.firstpassage.cli.option;

import org.jspecify.annotations.NullMarked;
