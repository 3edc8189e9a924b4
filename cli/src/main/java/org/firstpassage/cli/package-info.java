/** The firstpassage command. Its contract is the command line and the files; no class here is a library API. */
@NullMarked
package org.firstpassage.cli;

import org.jspecify.annotations.NullMarked;
