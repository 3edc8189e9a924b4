/** The law command. */
@NullMarked
package org.firstpassage.cli.law;

import org.jspecify.annotations.NullMarked;
