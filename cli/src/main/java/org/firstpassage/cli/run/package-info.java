/** The run command: its folder, checkpoints and results. */
@NullMarked
package org.firstpassage.cli.run;

import org.jspecify.annotations.NullMarked;
